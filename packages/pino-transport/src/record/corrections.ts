import { withoutColors } from '@cant/core/internal';
import type { Settings } from '../settings.js';
import { type LogRecord, parseRecord } from './record.js';
import { isInOtherUnit, isPlausibleTime, readDigits, timeOf } from './time.js';

// Matches a JSON number or simple string, such as `50`, `1766318400.25` or `"error"`.
const SCALAR = String.raw`[\d.]+|"[^"\\]*"`;
// Matches one member with such a value, as in `"level":50,`, and captures the quoted key and the value.
const SCALAR_MEMBER = new RegExp(String.raw`\s*("[^"\\]+"):\s*(${SCALAR}),`, 'y');
// How many members to search for the logger's own level and time. They come first, but a level formatter may add some.
const MAX_LEADING_MEMBERS = 4;

/**
 * Returns a corrected copy of the record, or the record itself if it needs no correction. If the application passed a
 * `level` or `time` field to the log call, that value moves to `loggedLevel` or `loggedTime`. A time in another unit
 * becomes milliseconds, and winston's colour codes are removed. `json` is the text from which the record was parsed.
 */
export function correctRecord(record: LogRecord, json: string | undefined, settings: Settings): LogRecord {
  const { levelKey, timestampKey, options } = settings;
  let result = record;
  if (json !== undefined) {
    result = withFirstValue(result, json, keyOrFallback(record, levelKey, 'severity'), 'loggedLevel');
    result = withFirstValue(result, json, keyOrFallback(record, timestampKey, 'timestamp'), 'loggedTime');
  }
  result = withApplicationTimeRenamed(withoutWinstonColors(result, levelKey), timestampKey);
  // With `translateTime: false`, the time is shown as it was written, so its unit must not change.
  return options.translateTime === false ? result : withTimeInMilliseconds(result, timestampKey);
}

function keyOrFallback(record: LogRecord, key: string, fallbackKey: string): string {
  return record[key] === undefined ? fallbackKey : key;
}

/**
 * For `logger.error({ level: 3 })`, pino writes the key twice: `{"level":50,"level":3}`. JSON.parse keeps the last
 * value. This restores the first value of `key`, which is pino's, and moves the application's to `newKey`.
 */
function withFirstValue(record: LogRecord, json: string, key: string, newKey: string): LogRecord {
  const parsed = record[key];
  if (parsed === undefined || isFirstValue(json, key, parsed)) return record;
  const first = leadingValue(json, key);
  return first === undefined || first === parsed ? record : { ...record, [key]: first, [newKey]: parsed };
}

/** A quick check that the key's first occurrence in `json` has this value. A false result is inconclusive. */
function isFirstValue(json: string, key: string, value: unknown): boolean {
  const at = json.indexOf(key) + key.length + '":'.length;
  if (typeof value === 'string') return json.startsWith(value, at + 1) && json[at + 1 + value.length] === '"';
  // `readDigits` also returns 0 when it finds no digits, so a match with 0 would prove nothing.
  return value !== 0 && value === readDigits(json, at);
}

/** Returns the key's value among the scalar members that open the line, or undefined if the key is not one of them. */
function leadingValue(json: string, key: string): unknown {
  SCALAR_MEMBER.lastIndex = json.indexOf('{') + 1;
  for (let count = 0; count < MAX_LEADING_MEMBERS; count++) {
    const [, quotedKey, value] = SCALAR_MEMBER.exec(json) ?? [];
    if (quotedKey === undefined) return undefined;
    if (quotedKey === `"${key}"`) return parseRecord(`{"value":${value}}`)?.value;
  }
  return undefined;
}

/** Removes the colours that winston's `format.colorize()` adds to the level, and sometimes to the message and stack. */
function withoutWinstonColors(record: LogRecord, levelKey: string): LogRecord {
  const level = record[levelKey];
  if (typeof level !== 'string' || !level.includes('\x1b')) return record;
  const copy = { ...record };
  for (const key of [levelKey, 'message', 'stack']) {
    const text = record[key];
    if (typeof text === 'string') copy[key] = withoutColors(text);
  }
  return copy;
}

/** Renames a `time` that is not a date to `loggedTime`, when the real time is under `timestamp`, as in winston. */
function withApplicationTimeRenamed(record: LogRecord, timestampKey: string): LogRecord {
  if (record.timestamp === undefined || record[timestampKey] === undefined) return record;
  if (isPlausibleTime(record[timestampKey]) || !isPlausibleTime(record.timestamp)) return record;
  const { [timestampKey]: loggedTime, ...otherFields } = record;
  return isBlank(loggedTime) ? otherFields : { ...otherFields, loggedTime };
}

/** Converts the time to milliseconds for pino-pretty. Drops a blank time, which pino-pretty would show as midnight. */
function withTimeInMilliseconds(record: LogRecord, timestampKey: string): LogRecord {
  const key = keyOrFallback(record, timestampKey, 'timestamp');
  if (isInOtherUnit(record[key])) return { ...record, [key]: timeOf(record[key]) };
  if (!isBlank(record[key])) return record;
  const { [key]: _empty, ...otherFields } = record;
  return otherFields;
}

function isBlank(time: unknown): boolean {
  return time === null || (typeof time === 'string' && time.trim() === '');
}
