/** The earliest and the latest of some times, in milliseconds since 1970. */
export class TimeSpan {
  first: number = Number.POSITIVE_INFINITY;
  last: number = Number.NEGATIVE_INFINITY;

  get isEmpty(): boolean {
    return this.first > this.last;
  }

  add(time: number | undefined): void {
    if (time === undefined) return;
    if (time < this.first) this.first = time;
    if (time > this.last) this.last = time;
  }

  /** Widens this span to cover another. */
  merge({ first, last }: TimeSpan): void {
    this.first = Math.min(this.first, first);
    this.last = Math.max(this.last, last);
  }
}
