/**
 * Makes a value at its first use. A pattern built at load would slow each start, and no bundler could drop it.
 * @__NO_SIDE_EFFECTS__
 */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** `'is, has been'` → `(?:is|has been)`. Each item is itself a pattern. */
export function anyOf(list: string): string {
  return `(?:${list.trim().split(/,\s+/).join('|')})`;
}

/** Joins named parts into one pattern. */
export function sequence(parts: (RegExp | string)[], flags: string = ''): RegExp {
  return new RegExp(parts.map(sourceOf).join(''), flags);
}

/** A pattern that matches where any of these does. */
export function either(parts: (RegExp | string)[], flags: string = ''): RegExp {
  return new RegExp(`(?:${parts.map(sourceOf).join('|')})`, flags);
}

function sourceOf(part: RegExp | string): string {
  return typeof part === 'string' ? part : part.source;
}
