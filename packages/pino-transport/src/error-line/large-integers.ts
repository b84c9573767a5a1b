import type { LogRecord } from '../record/record.js';

// JSON.parse rounds integers of 16 digits or more, and Node 20 cannot show a reviver their source.
const STRING_OR_LARGE_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])/g;
const MARK = `integer${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"|${MARK}`, 'g');

/** If `text` may show a rounded integer, renders it again from a record that has each as a marked string. */
export function withExactIntegers(
  text: string,
  json: string | undefined,
  render: (record: LogRecord) => string,
): string {
  if (json === undefined || !(text.includes('e+') || /\d{16}/.test(text))) return text;
  const marked = json.replace(STRING_OR_LARGE_INTEGER, (token, digits) =>
    digits ? `"${MARK}${digits}"` : token,
  );
  return marked === json ? text : render(JSON.parse(marked)).replace(MARKED, '$1');
}
