import { detachedCopy } from './safe-text.js';

export type TextCount = [text: string, count: number];

/** Counts how often each text occurs. It keeps at most `limit` different texts, and ignores any further ones. */
export class Counter {
  /** Whether a text was ignored because the limit had been reached. */
  isIncomplete = false;
  readonly counts: Map<string, number> = new Map();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get size(): number {
    return this.counts.size;
  }

  /** The texts with their counts, the most frequent first. */
  get ranked(): TextCount[] {
    return [...this.counts].sort(byCount);
  }

  hasRoomFor(text: string): boolean {
    return this.counts.size < this.#limit || this.counts.has(text);
  }

  /** Adds to the count of a text. An empty text is ignored. */
  add(text: string, count: number = 1): void {
    if (!text) return;
    const previousCount = this.counts.get(text);
    if (previousCount !== undefined) this.counts.set(text, previousCount + count);
    else if (this.hasRoomFor(text)) this.counts.set(detachedCopy(text), count);
    else this.isIncomplete = true;
  }
}

/** Sorts the highest count first. Ties are alphabetical, so that the order of adding the texts does not matter. */
export function byCount(one: TextCount, other: TextCount): number {
  return other[1] - one[1] || (one[0] < other[0] ? -1 : 1);
}

/** Returns the items grouped by key, as `Map.groupBy` does. Node 20 lacks that function. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
