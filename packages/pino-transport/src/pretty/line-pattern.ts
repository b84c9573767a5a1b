import type { LogRecord } from '../record/record.js';
import { isPrintedVerbatim } from './templates.js';

/**
 * A regex for the JSON of records that have the same keys and types as a sample record. Its groups capture the values,
 * to be printed without calling pino-pretty. So it rejects a string or number that pino-pretty treats specially.
 */
export interface LinePattern {
  pattern: RegExp;
  /** What each group holds, in order. */
  kinds: ValueKind[];
}

export type ValueKind = keyof typeof VALUE_PATTERNS;

// Characters that pino-pretty may change: a backslash, a control character, a line separator or a surrogate.
const SPECIAL_CHARACTERS = String.raw`\\\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff`;

const VALUE_PATTERNS = {
  // Matches a string such as "GET /orders", but not "" or "Error", which pino-pretty treats specially.
  text: `"(?!Error")([^"${SPECIAL_CHARACTERS}]+)"`,
  // Matches a number such as -12 or 0.25, but not zero, since pino-pretty treats falsy values specially.
  number: String.raw`(-?(?:[1-9]\d{0,20}(?:\.\d{1,20})?|0\.\d{0,19}[1-9]))`,
  // Matches a time in milliseconds, such as 1766318400000.
  time: String.raw`([1-9]\d{11,13})`,
};

/**
 * Returns the pattern for records like this one. Their keys must be identical, and so must the values that pino-pretty
 * interprets instead of printing, such as the level.
 */
export function linePattern(record: LogRecord, levelKey: string, timestampKey: string): LinePattern {
  const kinds: ValueKind[] = [];

  function valuePattern(owner: object, key: string, value: unknown): string {
    if (typeof value === 'object' && value !== null) return objectPattern(value);
    if (!isPrintedVerbatim(key, value, levelKey)) return literalPattern(value);
    const usualKind = typeof value === 'string' ? 'text' : 'number';
    const kind = owner === record && key === timestampKey ? 'time' : usualKind;
    kinds.push(kind);
    return VALUE_PATTERNS[kind];
  }

  function objectPattern(object: object): string {
    const entries = Object.entries(object);
    if (Array.isArray(object))
      return `\\[${entries.map(([key, item]) => valuePattern(object, key, item)).join(',')}\\]`;
    const members = entries.map(
      ([key, value]) => `${literalPattern(key)}:${valuePattern(object, key, value)}`,
    );
    return `\\{${members.join(',')}\\}`;
  }

  return { pattern: new RegExp(`^${objectPattern(record)}$`), kinds };
}

function literalPattern(value: unknown): string {
  return JSON.stringify(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
