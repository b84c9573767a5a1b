import { TimeSpan } from '../record/time-span.js';

const MAX_BUCKETS = 256;

/** Counts errors in buckets of time. When there are too many buckets, their width doubles, so the size is bounded. */
export class Timeline {
  readonly span: TimeSpan = new TimeSpan();
  /** A bucket's length in milliseconds. */
  #width = 1;
  /** The counts, keyed by the time divided by `#width`. */
  #buckets = new Map<number, number>();

  add(time: number, count: number = 1): void {
    this.span.add(time);
    this.#addToBucket(Math.floor(time / this.#width), count);
    while (this.#buckets.size > MAX_BUCKETS) this.#widen();
  }

  /** Adds the errors of another timeline to this one. */
  merge(other: Timeline): void {
    for (const [time, count] of other.#points()) this.add(time, count);
    this.span.merge(other.span);
  }

  /** The longest time in milliseconds between two consecutive errors, to within a bucket's width. */
  get longestGap(): number {
    const buckets = [...this.#buckets.keys()].sort((one, other) => one - other);
    const gaps = buckets.map((bucket, index) => bucket - (buckets[index - 1] ?? bucket));
    return Math.max(0, ...gaps) * this.#width;
  }

  /** Returns the number of errors in each of `partCount` equal parts of a span. */
  histogram({ first, last }: TimeSpan, partCount: number): number[] {
    const counts = new Array<number>(partCount).fill(0);
    for (const [time, count] of this.#points()) {
      const part = Math.min(Math.floor(((time - first) / (last - first || 1)) * partCount), partCount - 1);
      counts[part] = (counts[part] ?? 0) + count;
    }
    return counts;
  }

  /** Returns each bucket's count, with the time at the middle of that bucket. */
  #points(): [time: number, count: number][] {
    const { first, last } = this.span;
    return [...this.#buckets].map(([bucket, count]) => {
      const middle = Math.floor((bucket + 0.5) * this.#width);
      return [Math.min(Math.max(middle, first), last), count];
    });
  }

  #widen(): void {
    const narrow = this.#buckets;
    this.#buckets = new Map();
    this.#width *= 2;
    for (const [bucket, count] of narrow) this.#addToBucket(Math.floor(bucket / 2), count);
  }

  #addToBucket(bucket: number, count: number): void {
    this.#buckets.set(bucket, (this.#buckets.get(bucket) ?? 0) + count);
  }
}
