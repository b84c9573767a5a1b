// Corrects a record's level and time where JSON.parse, or pino-pretty, would misread them.
import type { Settings } from '../settings.js';
import { withoutColorCodes } from './levels.js';
import { type LogRecord, parseRecord } from './record.js';
import { isDate, isInOtherUnit, readDigits, timeOf } from './time.js';

// 50, "error", 1766318400.25
const SCALAR = String.raw`[\d.]+|"[^"\\]*"`;
// "level":50,
const SCALAR_MEMBER = new RegExp(String.raw`\s*("[^"\\]+"):\s*(${SCALAR}),`, 'y');
// pino writes the level first and the time next. A level formatter may return a few members, such as Google's two.
const MAX_OPENING_MEMBERS = 4;

/** Returns a copy with the logger's own level, and its own time in milliseconds, or the same record if it has those. */
export function correctRecord(record: LogRecord, json: string | undefined, settings: Settings): LogRecord {
  const { levelKey, timestampKey, options } = settings;
  let result = record;
  if (json !== undefined) {
    result = withFirstValue(result, json, firstKeyIn(record, levelKey, 'severity'), 'loggedLevel');
    result = withFirstValue(result, json, firstKeyIn(record, timestampKey, 'timestamp'), 'loggedTime');
  }
  result = withoutFalseTime(withoutLevelColors(result, levelKey), timestampKey);
  // With no translation, the time is shown as it was written.
  return options.translateTime === false ? result : withTranslatableTime(result, timestampKey);
}

function firstKeyIn(record: LogRecord, key: string, otherKey: string): string {
  return record[key] === undefined ? otherKey : key;
}

/**
 * `logger.error({ level: 3, time: 532 })` writes both keys twice. pino's values come first, and JSON.parse keeps the
 * last. This restores pino's value, and moves the application's to `loggedKey`.
 */
function withFirstValue(record: LogRecord, json: string, key: string, loggedKey: string): LogRecord {
  const parsed = record[key];
  if (parsed === undefined || isFirstValue(json, key, parsed)) return record;
  const first = openingValue(json, key);
  return first === undefined || first === parsed ? record : { ...record, [key]: first, [loggedKey]: parsed };
}

/** A quick check for the usual record, in which the key's first mention has the parsed value. False means "in doubt". */
function isFirstValue(json: string, key: string, value: unknown): boolean {
  const at = json.indexOf(key) + key.length + '":'.length;
  if (typeof value === 'string') return json.startsWith(value, at + 1) && json[at + 1 + value.length] === '"';
  return value !== 0 && value === readDigits(json, at);
}

/** Returns the key's value among the scalar members that open the line, or undefined if the key is not one of them. */
function openingValue(json: string, key: string): unknown {
  SCALAR_MEMBER.lastIndex = json.indexOf('{') + 1;
  for (let count = 0; count < MAX_OPENING_MEMBERS; count++) {
    const [, quotedKey, value] = SCALAR_MEMBER.exec(json) ?? [];
    if (quotedKey === undefined) return undefined;
    if (quotedKey === `"${key}"`) return parseRecord(`{"value":${value}}`)?.value;
  }
  return undefined;
}

/** winston's `format.colorize()` colours the level, and with `all: true` also the message, which the stack repeats. */
function withoutLevelColors(record: LogRecord, levelKey: string): LogRecord {
  const level = record[levelKey];
  if (typeof level !== 'string' || !level.includes('\x1b')) return record;
  const copy = { ...record };
  for (const key of [levelKey, 'message', 'stack']) {
    const text = record[key];
    if (typeof text === 'string') copy[key] = withoutColorCodes(text);
  }
  return copy;
}

/** Where the logger's time is under `timestamp`, as winston's is, a `time` that is not a date is the application's. */
function withoutFalseTime(record: LogRecord, timestampKey: string): LogRecord {
  if (record.timestamp === undefined || record[timestampKey] === undefined) return record;
  if (isDate(record[timestampKey]) || !isDate(record.timestamp)) return record;
  const { [timestampKey]: loggedTime, ...rest } = record;
  return isEmpty(loggedTime) ? rest : { ...rest, loggedTime };
}

/** pino-pretty takes every number for milliseconds, and shows an empty time as midnight. */
function withTranslatableTime(record: LogRecord, timestampKey: string): LogRecord {
  const key = firstKeyIn(record, timestampKey, 'timestamp');
  if (isInOtherUnit(record[key])) return { ...record, [key]: timeOf(record[key]) };
  if (!isEmpty(record[key])) return record;
  const { [key]: _empty, ...rest } = record;
  return rest;
}

function isEmpty(time: unknown): boolean {
  return time === null || (typeof time === 'string' && time.trim() === '');
}
