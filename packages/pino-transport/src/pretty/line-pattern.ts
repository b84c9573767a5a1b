import type { LogRecord } from '../record/record.js';
import { isOpaque } from './templates.js';

/** Matches the JSON of each record that has one record's shape, with a group for each value that may differ. */
export interface LinePattern {
  pattern: RegExp;
  /** That record's own, in the order of the groups. */
  values: unknown[];
  /** Which of them is the time. */
  timeIndex: number;
}

// What pino-pretty may not copy as it is: an escape, a control character, a line separator or a surrogate.
export const NEEDS_CARE: RegExp = /[\\\x7f-\x9f\u2028\u2029\ud800-\udfff]/;

// "GET /orders", but not "" or "Error", which pino-pretty reads
const TEXT = String.raw`"(?!Error")([^"\x00-\x1f${NEEDS_CARE.source.slice(1, -1)}]+)"`;
// -12, 0.25, but not zero
const NUMBER = String.raw`(-?(?:[1-9]\d{0,20}(?:\.\d{1,20})?|0\.\d{0,19}[1-9]))`;
// 1766318400000
const TIME = String.raw`([1-9]\d{0,14})`;
// 200. From 400, the record may be an error record.
const GOOD_STATUS = String.raw`([1-3]\d\d)`;

export function linePattern(record: LogRecord, levelKey: string, timestampKey: string): LinePattern {
  const values: unknown[] = [];
  let timeIndex = -1;

  function valuePattern(key: string, value: unknown, isTime: boolean): string {
    if (!isOpaque(key, value, levelKey))
      return typeof value === 'object' && value ? objectPattern(value as LogRecord) : literal(value);
    if (isTime) timeIndex = values.length;
    values.push(value);
    if (isTime) return TIME;
    if (typeof value === 'string') return TEXT;
    return key === 'status' || key === 'statusCode' ? GOOD_STATUS : NUMBER;
  }

  function objectPattern(object: LogRecord): string {
    const members = Object.entries(object).map(([key, value]) => {
      const pattern = valuePattern(key, value, object === record && key === timestampKey);
      return Array.isArray(object) ? pattern : `${literal(key)}:${pattern}`;
    });
    return Array.isArray(object) ? `\\[${members}\\]` : `\\{${members}\\}`;
  }

  return { pattern: new RegExp(`^${objectPattern(record)}$`), values, timeIndex };
}

function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
