// pino-pretty decides every byte of a record's output. For a shape of record that keeps coming, it is asked once
// where it puts the values, and later records of that shape are filled in.
import type { LogRecord } from '../record/record.js';

/** pino-pretty's output for one shape of record: its text, with each value's number in the value's place. */
export type Template = (string | number)[];

// Digits, so that a stand-in can be a number or a string, as its value is. Three more digits give its number.
const STAND_IN = 1e11 + Math.floor(Math.random() * 8e11);
const STAND_INS = new RegExp(`${STAND_IN}(\\d{3})`);

/** Whether pino-pretty copies this value unread. It interprets the level, `type: 'Error'` and any falsy value. */
export function isOnlyCopied(key: string, value: unknown, levelKey: string): boolean {
  if (!value || key === levelKey) return false;
  return typeof value === 'string' ? value !== 'Error' : Number.isFinite(value);
}

/**
 * Formats the record with a stand-in for each value, to see where pino-pretty puts them. Returns undefined if the
 * resulting template does not reproduce the record's real output, which a later pino-pretty could cause.
 */
export function learnTemplate(
  pretty: (record: LogRecord) => string,
  record: LogRecord,
  levelKey: string,
): Template | undefined {
  const values: unknown[] = [];

  function withStandIns(value: unknown, key: string): unknown {
    if (isOnlyCopied(key, value, levelKey)) {
      const standIn = STAND_IN * 1000 + values.length;
      values.push(value);
      return typeof value === 'string' ? String(standIn) : standIn;
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item, index) => withStandIns(item, String(index)));
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, withStandIns(inner, name)]),
    );
  }

  const pieces = pretty(withStandIns(record, '') as LogRecord).split(STAND_INS);
  const template = pieces.map((piece, index) => (index % 2 === 1 ? Number(piece) : piece));
  return fill(template, (index) => values[index]) === pretty(record) ? template : undefined;
}

/** Returns the template's text, with `valueAt(index)` in the place of each index. */
export function fill(template: Template, valueAt: (index: number) => unknown): string {
  let text = '';
  for (const piece of template) text += typeof piece === 'number' ? valueAt(piece) : piece;
  return text;
}
