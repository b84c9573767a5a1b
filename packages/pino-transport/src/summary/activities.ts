import { Counter } from './counter.js';
import { ANY, withoutIds } from './words.js';

const MAX_ACTIVITIES = 100;
// This many different segments in one place of a path are names, and not routes. The first segment is seldom a name.
const MANY_SEGMENTS = 5;
const MANY_FIRST_SEGMENTS = 30;
/** `GET /orders` */
export const ROUTE: RegExp = /^[A-Z]+ \//;

/** What the program was doing when a problem's errors came: the routes, else the log messages or the wrappers. */
export class Activities {
  #counter = new Counter(MAX_ACTIVITIES);
  /** The starts of paths after which a name has been seen to stand: `GET /products`. */
  readonly #beforeNames = new Set<string>();

  add(activity: string, count: number = 1): void {
    this.#counter.add(this.#withoutNames(withoutIds(activity)), count);
    if (this.#counter.isFull && !this.#counter.hasMore) this.#learnNames();
  }

  absorb(other: Activities): void {
    for (const start of other.#beforeNames) this.#noteNameAfter(start);
    for (const [activity, count] of other.#counter.counts) this.add(activity, count);
    this.#counter.hasMore ||= other.#counter.hasMore;
  }

  finish(): Counter {
    this.#learnNames();
    return this.#counter;
  }

  #learnNames(): void {
    // Each round can bring together routes whose later segments then show as names too.
    do this.#recount();
    while (this.#findNames());
  }

  /** Whether it found any. */
  #findNames(): boolean {
    const segmentsAfter = new Map<string, Set<string>>();
    for (const route of [...this.#counter.counts.keys()].filter((activity) => ROUTE.test(activity))) {
      let [start = '', ...segments] = route.split('/');
      for (const segment of segments) {
        segmentsAfter.set(start, (segmentsAfter.get(start) ?? new Set<string>()).add(segment));
        start += `/${segment}`;
      }
    }
    const known = this.#beforeNames.size;
    for (const [start, { size }] of segmentsAfter) {
      if (size >= (start.includes('/') ? MANY_SEGMENTS : MANY_FIRST_SEGMENTS)) this.#noteNameAfter(start);
    }
    return this.#beforeNames.size > known;
  }

  #noteNameAfter(start: string): void {
    if (this.#beforeNames.size < MAX_ACTIVITIES) this.#beforeNames.add(start);
  }

  #recount(): void {
    const { counts, hasMore } = this.#counter;
    this.#counter = Object.assign(new Counter(MAX_ACTIVITIES), { hasMore });
    for (const [activity, count] of counts) this.#counter.add(this.#withoutNames(activity), count);
  }

  #withoutNames(activity: string): string {
    if (this.#beforeNames.size === 0 || !ROUTE.test(activity)) return activity;
    return activity
      .split('/')
      .reduce((start, segment) => `${start}/${this.#beforeNames.has(start) ? ANY : segment}`);
  }
}
