/**
 * Returns a function that calls `make` on first use and caches the result. Building a pattern at load time would slow
 * every start, and stop bundlers from dropping it.
 * @__NO_SIDE_EFFECTS__
 */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** Returns `(?:is|has been)` for the comma-separated list `'is, has been'`. Each item is regex source. */
export function anyOfList(list: string): string {
  return `(?:${list.trim().split(/,\s+/).join('|')})`;
}

/** Returns a regex that matches the parts one after another. Their own flags are ignored. */
export function sequence(parts: (RegExp | string)[], flags: string = ''): RegExp {
  return new RegExp(parts.map(sourceOf).join(''), flags);
}

/** Returns a regex that matches any one of the parts. Their own flags are ignored. */
export function anyOfPatterns(parts: (RegExp | string)[], flags: string = ''): RegExp {
  return new RegExp(`(?:${parts.map(sourceOf).join('|')})`, flags);
}

function sourceOf(part: RegExp | string): string {
  return typeof part === 'string' ? part : part.source;
}
