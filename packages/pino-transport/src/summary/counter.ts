import { copyString } from './safe-text.js';

/** Counts texts, up to a limit on how many different ones it keeps. */
export class Counter {
  /** Whether a text was dropped because the limit had been reached. */
  hasMore = false;
  readonly counts: Map<string, number> = new Map();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get size(): number {
    return this.counts.size;
  }

  /** The most frequent first. Ties are alphabetical, so that the order of the records does not matter. */
  get ranked(): [text: string, count: number][] {
    return [...this.counts].sort((one, other) => other[1] - one[1] || (one[0] < other[0] ? -1 : 1));
  }

  hasRoomFor(text: string): boolean {
    return this.counts.size < this.#limit || this.counts.has(text);
  }

  /** Ignores an empty text. */
  add(text: string, count: number = 1): void {
    if (!text) return;
    const known = this.counts.get(text);
    if (known !== undefined) this.counts.set(text, known + count);
    else if (this.hasRoomFor(text)) this.counts.set(copyString(text), count);
    else this.hasMore = true;
  }
}
