// Parses the `pino-cant` command's `--where` conditions, and tests log records against them.

import type { LogEntry } from '../record/entry.js';
import { isJsonObject, splitPath, valueAt } from '../record/record.js';
import type { Settings } from '../settings.js';

/** One `--where KEY=VALUE` or `--where KEY!=VALUE`. */
export interface Condition {
  key: string;
  /** `key` split at its dots. */
  path: string[];
  value: string;
  isNegated: boolean;
}

// Matches `reqId=7` or `res.statusCode!=200`, but not an unsupported operator such as `>=` or `=~`.
const CONDITION = /^([^\s=!<>~]+)(!?)=(?![=~])(.*)$/s;

// Matches a value that a text search can find in JSON, such as `req-7`. None of its characters has a short escape like
// \n or \/, so a line that holds the value contains either the value itself or UNICODE_ESCAPE.
const PLAIN_VALUE = /^[\w .:@=-]+$/;
const UNICODE_ESCAPE = '\\u00';
// Matches a JSON number that is spelled differently once parsed, so that a search for the value could miss it:
// 5e2 and 499.99999999999999999 become 500, -0 becomes 0, and 0.0000001 becomes 1e-7.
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
 * and need not be parsed. Returns undefined if no condition has a value to search for, as when all use `!=`.
 */
export function searchTermsFor(
  conditions: readonly Condition[],
  { levelKey, timestampKey }: Settings,
): (string | RegExp)[] | undefined {
  // Conditions on the level or the time are left out, because the line may spell those differently: 50 for `error`.
  const [longestValue] = conditions
    .filter(({ key, isNegated }) => !isNegated && ![levelKey, timestampKey, 'level', 'time'].includes(key))
    .map(({ value }) => value)
    .filter((value) => PLAIN_VALUE.test(value))
    .sort((one, other) => other.length - one.length);
  if (longestValue === undefined) return undefined;
  return [longestValue, UNICODE_ESCAPE, ...(Number.isNaN(Number(longestValue)) ? [] : [INEXACT_NUMBER])];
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
  // An array matches if any item does, so `tags=error` selects `["error", "db"]`.
  return [field].flat().some((item) => equals(item, value, json));
}

/** Returns the value of the condition's key in the record, or undefined if it has none. */
function fieldOf(record: unknown, { key, path }: Condition): unknown {
  if (!isJsonObject(record)) return undefined;
  // The whole key is tried before the path, because Elastic's format has keys with dots in them, such as `log.level`.
  const field = Object.hasOwn(record, key) ? record[key] : valueAt(record, path);
  // `reqId` also finds pino-http's `req.id`, because that field is printed as `reqId` beside an error.
  return field ?? (key === 'reqId' ? valueAt(record, ['req', 'id']) : undefined);
}

/** Whether the field, written as text, is `value`. `json` is the text of the record that holds the field. */
function equals(field: unknown, value: string, json: string = ''): boolean {
  if (typeof field === 'object' && field !== null) return false;
  // JSON.parse rounds a large integer, so its exact digits must be looked for in `json`.
  if (Number.isInteger(field) && !Number.isSafeInteger(field))
    return field === Number(value) && json.includes(value);
  return String(field) === value;
}
