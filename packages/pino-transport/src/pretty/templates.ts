// Learns where pino-pretty puts a record's values in its output, so that later records with the same keys and types can
// be formatted by filling in a template.
import type { LogRecord } from '../record/record.js';

/** pino-pretty's output as pieces of fixed text, with a value's index in the place of each value. */
export type Template = (string | number)[];

// A placeholder is this prefix and a three-digit index. It is all digits, so that it can replace a number or a string.
const PLACEHOLDER_PREFIX = 1e11 + Math.floor(Math.random() * 8e11);
const PLACEHOLDER = new RegExp(`${PLACEHOLDER_PREFIX}(\\d{3})`);

/**
 * Whether pino-pretty is sure to print this string or number as it is. False for the level and for falsy values, which
 * pino-pretty interprets. Also false for `'Error'` under any key, because `type: 'Error'` changes the layout.
 */
export function isPrintedVerbatim(key: string, value: unknown, levelKey: string): boolean {
  if (!value || key === levelKey) return false;
  return typeof value === 'string' ? value !== 'Error' : Number.isFinite(value);
}

/**
 * Calls `pretty` (pino-pretty) on the record with a placeholder for each value, to see where the values go. Returns
 * undefined if the resulting template does not reproduce the record's real output.
 */
export function learnTemplate(
  pretty: (record: LogRecord) => string,
  record: LogRecord,
  levelKey: string,
): Template | undefined {
  const values: unknown[] = [];

  function withPlaceholders(value: unknown, key: string): unknown {
    if (isPrintedVerbatim(key, value, levelKey)) {
      const placeholder = PLACEHOLDER_PREFIX * 1000 + values.length;
      values.push(value);
      return typeof value === 'string' ? String(placeholder) : placeholder;
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item, index) => withPlaceholders(item, String(index)));
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, withPlaceholders(inner, name)]),
    );
  }

  const pieces = pretty(withPlaceholders(record, '') as LogRecord).split(PLACEHOLDER);
  // `split` puts each placeholder's captured index at an odd position.
  const template = pieces.map((piece, index) => (index % 2 === 1 ? Number(piece) : piece));
  return fillTemplate(template, (index) => values[index]) === pretty(record) ? template : undefined;
}

/** Returns the template's text, with `valueAt(index)` in the place of each index. */
export function fillTemplate(template: Template, valueAt: (index: number) => unknown): string {
  let text = '';
  for (const piece of template) text += typeof piece === 'number' ? valueAt(piece) : piece;
  return text;
}
