/** The earliest and the latest of some times. */
export class Span {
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

  absorb({ first, last }: Span): void {
    this.first = Math.min(this.first, first);
    this.last = Math.max(this.last, last);
  }

  overlaps(other: Span): boolean {
    return this.first < other.last && other.first < this.last;
  }
}
