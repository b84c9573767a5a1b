// Keeps the exact digits of large integers. `JSON.parse` can round an integer of 16 digits or more, and Node 20 does
// not give a reviver the source text. So such an integer is "marked": it is parsed as a string that begins with `MARK`.
import type { LogRecord } from './record.js';

// Captures a large integer in JSON. It matches whole strings too, so that digits inside a string are passed over.
const STRING_OR_LARGE_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])/g;
// The pattern is spelt out because V8 searches for `\d\d\d…` much faster than for `\d{16}`.
const SIXTEEN_DIGITS = new RegExp('\\d'.repeat(16));
const MARK = `integer${Math.random().toString(36).slice(2)}`;
// Matches a marked integer in quotes, capturing its digits. If it was printed without quotes, matches only the mark.
const MARKED = new RegExp(`"${MARK}(-?\\d+)"|${MARK}`, 'g');

/**
 * `text` is the output for the record in `json`. Returns `text`, unless it may show a rounded integer. In that case,
 * calls `render` to format the record again with its large integers marked, and returns that output without the marks.
 */
export function withExactIntegers(
  text: string,
  json: string | undefined,
  render: (record: LogRecord) => string,
): string {
  // A rounded integer prints as 16 or more digits, or with an exponent, as in `1e+21`.
  if (json === undefined || !(text.includes('e+') || SIXTEEN_DIGITS.test(text))) return text;
  // Mark even the integers that parse exactly. That does no harm here, since the marks are removed from the text.
  const marked = markIntegers(json, () => true);
  return marked === json ? text : render(JSON.parse(marked)).replace(MARKED, '$1');
}

/** Returns the JSON with a marked string for each integer that `JSON.parse` would round. Others stay numbers. */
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
