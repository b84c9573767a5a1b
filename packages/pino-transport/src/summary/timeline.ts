const MAX_BUCKETS = 256;

/** When the errors of one kind came. Its buckets widen as they fill, so its size is bounded. */
export class Timeline {
  first: number = Number.POSITIVE_INFINITY;
  last: number = Number.NEGATIVE_INFINITY;
  #width = 1;
  #buckets = new Map<number, number>();

  get isEmpty(): boolean {
    return this.#buckets.size === 0;
  }

  add(time: number): void {
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
    this.#count(Math.floor(time / this.#width), 1);
    while (this.#buckets.size > MAX_BUCKETS) this.#widen();
  }

  /** The counts in each of `length` equal parts of the time from `start` to `end`. */
  spread(start: number, end: number, length: number): number[] {
    const counts = new Array<number>(length).fill(0);
    for (const [bucket, count] of this.#buckets) {
      const time = Math.min(Math.max((bucket + 0.5) * this.#width, this.first), this.last);
      const part = Math.min(Math.floor(((time - start) / (end - start || 1)) * length), length - 1);
      counts[part] = (counts[part] ?? 0) + count;
    }
    return counts;
  }

  #widen(): void {
    const narrow = this.#buckets;
    this.#buckets = new Map();
    this.#width *= 2;
    for (const [bucket, count] of narrow) this.#count(Math.floor(bucket / 2), count);
  }

  #count(bucket: number, count: number): void {
    this.#buckets.set(bucket, (this.#buckets.get(bucket) ?? 0) + count);
  }
}
