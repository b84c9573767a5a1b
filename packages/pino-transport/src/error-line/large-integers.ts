import type { LogRecord } from '../record/record.js';

// JSON.parse rounds integers of 16 digits or more, and Node 20 cannot show a reviver their source.
const STRING_OR_LARGE_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])/g;
// V8 searches for `\d\d\d…` several characters at a time, but for `\d{16}` only one at a time.
const SIXTEEN_DIGITS = new RegExp('\\d'.repeat(16));
const MARK = `integer${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"|${MARK}`, 'g');

/**
 * Returns `text`, unless it may show an integer that JSON.parse has rounded. Then it parses `json` again with each large
 * integer as a marked string, renders that record, and removes the marks.
 */
export function withExactIntegers(
  text: string,
  json: string | undefined,
  render: (record: LogRecord) => string,
): string {
  if (json === undefined || !(text.includes('e+') || SIXTEEN_DIGITS.test(text))) return text;
  const marked = json.replace(STRING_OR_LARGE_INTEGER, (token, digits) =>
    digits ? `"${MARK}${digits}"` : token,
  );
  return marked === json ? text : render(JSON.parse(marked)).replace(MARKED, '$1');
}
