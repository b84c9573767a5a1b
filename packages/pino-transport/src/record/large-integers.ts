// `JSON.parse` rounds integers of 16 digits or more, and Node 20 does not give a reviver their source text. So such an
// integer goes through the parser as a string that begins with `MARK`.
import type { LogRecord } from './record.js';

// Strings are matched too, so that digits inside them are passed over.
const STRING_OR_LARGE_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])/g;
// The pattern is spelt out because V8 searches for `\d\d\d…` much faster than for `\d{16}`.
const SIXTEEN_DIGITS = new RegExp('\\d'.repeat(16));
const MARK = `integer${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"|${MARK}`, 'g');

/**
 * Takes the `text` that was rendered from the record in `json`, and returns it unless it may show a rounded integer.
 * In that case, calls `render` with a record whose large integers are marked, and returns that text without the marks.
 */
export function withExactIntegers(
  text: string,
  json: string | undefined,
  render: (record: LogRecord) => string,
): string {
  // A rounded integer prints as 16 or more digits, or with an exponent, as in `1e+21`.
  if (json === undefined || !(text.includes('e+') || SIXTEEN_DIGITS.test(text))) return text;
  const marked = markIntegers(json, () => true);
  return marked === json ? text : render(JSON.parse(marked)).replace(MARKED, '$1');
}

/** Returns the JSON with each integer that `JSON.parse` would round replaced by a marked string. */
export function markLargeIntegers(json: string): string {
  return SIXTEEN_DIGITS.test(json) ? markIntegers(json, (digits) => String(Number(digits)) !== digits) : json;
}

function markIntegers(json: string, needsMark: (digits: string) => boolean): string {
  return json.replace(STRING_OR_LARGE_INTEGER, (token, digits) =>
    digits && needsMark(digits) ? `"${MARK}${digits}"` : token,
  );
}

/** Whether the JSON holds a string that `markLargeIntegers` made. */
export function hasMarkedIntegers(json: string): boolean {
  return json.includes(MARK);
}

/** Parses JSON, and turns each marked string into a BigInt. */
export function parseWithBigInts(json: string): unknown {
  return JSON.parse(json, (_key, value) =>
    typeof value === 'string' && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
  );
}
