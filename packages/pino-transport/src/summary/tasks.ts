// Counts the tasks in which one problem occurred. A task is a route, such as `GET /orders/…`, or a job, such as `job
// mail`.

import { Counter, groupBy } from './counter.js';

const MAX_TASKS = 100;
// When this many different segments follow the same start of a path, they are taken for names, such as slugs. A
// service has many top-level routes, so the limit is higher there.
const MANY_SEGMENTS = 5;
const MANY_TOP_SEGMENTS = 30;
// The method and any API prefix: `GET `, `GET /api/v2`
const ROUTE_ROOT = /^[A-Z]+ (?:\/(?:api|v\d+)(?=\/|$))*/;

/** Counts one problem's tasks in bounded memory. */
export class TaskCounter {
  readonly #exact = new Counter(MAX_TASKS);
  /** Once `#exact` is full, further routes are counted by their first segment, as `GET /items/…`. */
  readonly #prefixes = new Counter(MAX_TASKS);

  /** Whether some tasks were counted only by their first segment, or not at all. */
  get hasOverflowed(): boolean {
    return this.#prefixes.size > 0;
  }

  /** Whether some task occurred only once. */
  get hasSingletons(): boolean {
    return [...this.#exact.counts.values()].includes(1);
  }

  get names(): string[] {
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
    grouped.hasMore = this.#prefixes.hasMore;
    return grouped;
  }
}

/**
 * Returns a function that takes one of these tasks, and replaces each path segment that varies like a name among
 * them: `GET /items/mug` becomes `GET /items/…`.
 */
export function routeGeneralizer(tasks: readonly string[]): (task: string) => string {
  const routes = tasks.map((task) => task.split('/'));
  const depth = Math.max(0, ...routes.map(({ length }) => length));
  for (let position = 1; position < depth; position++) {
    const deepEnough = routes.filter(({ length }) => length > position);
    const siblings = groupBy(deepEnough, (segments) => segments.slice(0, position).join('/'));
    for (const [parent, members] of siblings) {
      const limit = ROUTE_ROOT.exec(parent)?.[0] === parent ? MANY_TOP_SEGMENTS : MANY_SEGMENTS;
      if (new Set(members.map((segments) => segments[position])).size < limit) continue;
      for (const segments of members) segments[position] = '…';
    }
  }
  const general = new Map(tasks.map((task, index) => [task, routes[index]?.join('/')]));
  return (task) => general.get(task) ?? task;
}

/**
 * Returns the route up to its first segment, so `GET /api/items/mug/reviews` gives `GET /api/items/…`. A job is
 * returned as it is.
 */
export function routePrefixOf(task: string): string {
  const root = ROUTE_ROOT.exec(task)?.[0];
  if (root === undefined) return task;
  return root + task.slice(root.length).replace(/^(\/[^/]+)\/.*/, '$1/…');
}
