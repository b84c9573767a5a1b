// `JSON.parse` rounds integers of 16 digits or more, and Node 20 cannot show a reviver their digits. So such an
// integer is carried through the parser as a marked string.
const STRING_OR_LARGE_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])/g;
const MARK = `integer${Math.random().toString(36).slice(2)}`;

/** Returns the JSON with each integer that `JSON.parse` would round replaced by a marked string. */
export function markLargeIntegers(json: string): string {
  if (!/\d{16}/.test(json)) return json;
  return json.replace(STRING_OR_LARGE_INTEGER, (token, digits) =>
    digits && String(Number(digits)) !== digits ? `"${MARK}${digits}"` : token,
  );
}

export function hasMarkedIntegers(json: string): boolean {
  return json.includes(MARK);
}

/** Parses JSON, and turns each marked string into a BigInt. */
export function parseWithBigInts(json: string): unknown {
  return JSON.parse(json, (_key, value) =>
    typeof value === 'string' && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
  );
}
