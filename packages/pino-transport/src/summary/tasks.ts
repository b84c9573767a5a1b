// Counts the tasks in which a group of errors occurred. A task is a route, such as `GET /orders/…`, or a job, such as
// `job mail`.

import { Counter, groupBy } from './counter.js';

const MAX_TASKS = 100;
// When this many different segments follow the same start of a path, they are taken for values of a path parameter.
const MANY_SEGMENTS = 5;
// A path's first segment needs this many instead, because a service has many top-level routes.
const MANY_TOP_SEGMENTS = 30;
// Matches the method and any API prefix at the start of a route, such as `GET /api/v2` in `GET /api/v2/items`.
const ROUTE_BASE = /^[A-Z]+ (?:\/(?:api|v\d+)(?=\/|$))*/;

/** Counts how often each task occurs, in bounded memory. */
export class TaskCounter {
  readonly #exact = new Counter(MAX_TASKS);
  /** Once `#exact` is full, further routes are counted by their first segment, as `GET /items/…`. */
  readonly #prefixes = new Counter(MAX_TASKS);

  /** Whether some tasks were counted only by their first segment, or not at all. */
  get hasOverflowed(): boolean {
    return this.#prefixes.size > 0;
  }

  /** Whether some task occurred only once. */
  get hasOneOffTask(): boolean {
    return [...this.#exact.counts.values()].includes(1);
  }

  get distinctTasks(): string[] {
    return [...this.#exact.counts.keys(), ...this.#prefixes.counts.keys()];
  }

  add(task: string): void {
    if (this.#exact.hasRoomFor(task)) this.#exact.add(task);
    else this.#prefixes.add(routePrefixOf(task));
  }

  /** Returns the counts, added up under the name that `rename` gives each task. */
  groupedBy(rename: (task: string) => string): Counter {
    const grouped = new Counter(2 * MAX_TASKS);
    for (const [task, count] of [...this.#exact.counts, ...this.#prefixes.counts])
      grouped.add(rename(task), count);
    grouped.isIncomplete = this.#prefixes.isIncomplete;
    return grouped;
  }
}

/**
 * Returns a function that takes one of these tasks, and replaces its path parameters: `GET /items/mug` becomes
 * `GET /items/…` if `tasks` has `MANY_SEGMENTS` or more different segments after `GET /items/`.
 */
export function routeGeneralizer(tasks: readonly string[]): (task: string) => string {
  const routes = tasks.map((task) => task.split('/'));
  const depth = Math.max(0, ...routes.map(({ length }) => length));
  for (let position = 1; position < depth; position++) {
    const deepEnough = routes.filter(({ length }) => length > position);
    const siblings = groupBy(deepEnough, (segments) => segments.slice(0, position).join('/'));
    for (const [parent, members] of siblings) {
      const limit = ROUTE_BASE.exec(parent)?.[0] === parent ? MANY_TOP_SEGMENTS : MANY_SEGMENTS;
      if (new Set(members.map((segments) => segments[position])).size < limit) continue;
      for (const segments of members) segments[position] = '…';
    }
  }
  const general = new Map(tasks.map((task, index) => [task, routes[index]?.join('/')]));
  return (task) => general.get(task) ?? task;
}

/** Keeps one segment after any API prefix: `GET /api/items/mug` gives `GET /api/items/…`. A job is unchanged. */
export function routePrefixOf(task: string): string {
  const base = ROUTE_BASE.exec(task)?.[0];
  if (base === undefined) return task;
  return base + task.slice(base.length).replace(/^(\/[^/]+)\/.*/, '$1/…');
}
