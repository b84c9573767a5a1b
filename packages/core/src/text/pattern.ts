/**
 * Returns a function that calls `make` on first use and caches the result. It is used for regexes that are built from
 * parts, because building them at load time would slow every start, and stop bundlers from dropping unused ones.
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

/** Returns a regex that matches the parts one after another. A string is regex source. The parts' flags are ignored. */
export function sequence(parts: (RegExp | string)[], flags: string = ''): RegExp {
  return new RegExp(parts.map(sourceOf).join(''), flags);
}

/** Returns a regex that matches any one of the parts. A string is regex source. The parts' flags are ignored. */
export function anyOfPatterns(parts: (RegExp | string)[], flags: string = ''): RegExp {
  return new RegExp(`(?:${parts.map(sourceOf).join('|')})`, flags);
}

function sourceOf(part: RegExp | string): string {
  return typeof part === 'string' ? part : part.source;
}
