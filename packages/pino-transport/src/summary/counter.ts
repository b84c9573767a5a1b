/** Counts texts, up to a limit of different ones. */
export class Counter {
  /** Whether some text came after there was no room for it. */
  hasMore = false;
  readonly counts: Map<string, number> = new Map();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isFull(): boolean {
    return this.counts.size >= this.#limit;
  }

  /** The most frequent first. */
  get ranked(): [text: string, count: number][] {
    return [...this.counts].sort(([, one], [, other]) => other - one);
  }

  add(text: string, count: number = 1): void {
    const known = this.counts.get(text);
    if (known !== undefined) this.counts.set(text, known + count);
    else if (this.isFull) this.hasMore = true;
    else this.counts.set(detached(text), count);
  }

  absorb(other: Counter): void {
    for (const [text, count] of other.counts) this.add(text, count);
    this.hasMore ||= other.hasMore;
  }
}

/** A copy of a text that is to be kept. In V8 a slice would keep all of a long message in memory, and joining copies. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
