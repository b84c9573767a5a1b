import type { LogEntry } from '../record/entry.js';
import { isJsonObject, splitPath, valueAt } from '../record/record.js';
import type { Settings } from '../settings.js';

/** One `--where KEY=VALUE` or `--where KEY!=VALUE`. */
export interface Condition {
  key: string;
  path: string[];
  value: string;
  isNegated: boolean;
}

// reqId=7, res.statusCode!=200. Unsupported operators, such as >= and =~, do not match.
const CONDITION = /^([^\s=!<>~]+)(!?)=(?![=~])(.*)$/s;

// JSON spells these characters either as they are or as \u00XX, so a plain search of the line finds such a value.
const PLAIN_VALUE = /^[\w .:@=-]+$/;
const UNICODE_ESCAPE = '\\u00';
// 5e2, 499.99999999999999999 and 1000000000000000001 all parse to numbers with other digits.
const INEXACT_NUMBER = /[:,[]\s*-?(?:[\d.]+[eE]|[\d.]{17})|-0\b|\.0{6}/g;

/** Whether the text has the form `KEY=VALUE` or `KEY!=VALUE`. */
export function isCondition(text: string): boolean {
  return CONDITION.test(text);
}

/** Parses a text that `isCondition` accepts. */
export function parseCondition(text: string): Condition {
  const [, key = '', negation, value = ''] = CONDITION.exec(text) ?? [];
  return { key, path: splitPath(key), value, isNegated: negation === '!' };
}

/**
 * Returns strings and patterns to search a line for. A line that contains none of them cannot meet the conditions,
 * and need not be parsed. Returns undefined when the conditions allow no such shortcut.
 */
export function requiredSearchTerms(
  conditions: readonly Condition[],
  { levelKey, timestampKey }: Settings,
): (string | RegExp)[] | undefined {
  // A level can be given by name, and a time in another unit, so their values need not be in the line.
  const [longest] = conditions
    .filter(({ key, isNegated }) => !isNegated && ![levelKey, timestampKey, 'level', 'time'].includes(key))
    .map(({ value }) => value)
    .filter((value) => PLAIN_VALUE.test(value))
    .sort((one, other) => other.length - one.length);
  if (longest === undefined) return undefined;
  return [longest, UNICODE_ESCAPE, ...(Number.isNaN(Number(longest)) ? [] : [INEXACT_NUMBER])];
}

/** Whether the record meets the condition. A record that lacks the field meets `KEY!=VALUE`. */
export function meetsCondition(condition: Condition, entry: LogEntry, settings: Settings): boolean {
  return hasValue(condition, entry, settings) !== condition.isNegated;
}

function hasValue(condition: Condition, entry: LogEntry, { levelKey, levels, options }: Settings): boolean {
  const { key, value } = condition;
  if (key === levelKey && entry.level !== undefined && entry.level === levels.numberOf(value)) return true;
  const { record, normalizedRecord, json } = entry;
  const nested = options.nestedKey === undefined ? undefined : record[options.nestedKey];
  const field =
    fieldOf(record, condition) ?? fieldOf(normalizedRecord, condition) ?? fieldOf(nested, condition);
  if (field === undefined) return value === 'null' && valueAt(record, condition.path) === null;
  // `tags=error` selects `["error", "db"]`.
  return [field].flat().some((item) => equals(item, value, json));
}

/** Returns the value of the condition's key in the record, or undefined if it has none. */
function fieldOf(record: unknown, { key, path }: Condition): unknown {
  if (!isJsonObject(record)) return undefined;
  // Elastic's keys have dots in them.
  const field = Object.hasOwn(record, key) ? record[key] : valueAt(record, path);
  // An error line shows pino-http's `req.id` as `reqId`.
  return field ?? (key === 'reqId' ? valueAt(record, ['req', 'id']) : undefined);
}

function equals(field: unknown, value: string, json: string = ''): boolean {
  if (typeof field === 'object' && field !== null) return false;
  // JSON.parse rounds a large integer, so its exact digits must be looked for in the line.
  if (Number.isInteger(field) && !Number.isSafeInteger(field))
    return field === Number(value) && json.includes(value);
  return String(field) === value;
}
