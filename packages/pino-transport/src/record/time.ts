import { isJsonObject, type LogRecord } from './record.js';

// An epoch time's unit is guessed from its size. A number below 1e11 is taken as seconds: 1e11 seconds is the year
// 5138, while 1e11 milliseconds is only 1973. Microseconds start at 1e14, and nanoseconds at 1e17.
const MIN_MILLISECONDS = 1e11;
// Matches a time from 2001 to 2286 in seconds, microseconds or nanoseconds, such as 1766318400 or 1766318400.25.
const EPOCH_IN_OTHER_UNIT = /^(?:[1-9]\d{9}|[1-9]\d{15}|[1-9]\d{18})(?:\.\d+)?$/;
// September 2001, in milliseconds
const MIN_PLAUSIBLE_TIME = 1e12;
const DIGIT_ZERO = 48;

/**
 * Returns milliseconds since 1970, or undefined if the value is not a time. Takes an epoch time in seconds or any finer
 * unit, an ISO string, or Google's `{ seconds, nanos }`.
 */
export function timeOf(value: unknown): number | undefined {
  if (typeof value === 'number') return fromEpoch(value);
  if (isJsonObject(value))
    return fromEpoch(toNumber(value.seconds) * 1000 + (toNumber(value.nanos) || 0) / 1e6);
  if (typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value)) return Date.parse(value) || undefined;
  return fromEpoch(toNumber(value));
}

/** Whether the value is a time after September 2001, and so is unlikely to be a duration. */
export function isPlausibleTime(value: unknown): boolean {
  return (timeOf(value) ?? 0) >= MIN_PLAUSIBLE_TIME;
}

/** Whether the value is an epoch time in a unit other than milliseconds, which pino-pretty would misread. */
export function isInOtherUnit(value: unknown): boolean {
  // A fast path for the usual time in milliseconds, which avoids the regex.
  if (typeof value === 'number' && value > MIN_MILLISECONDS && value < MIN_MILLISECONDS * 1e3) return false;
  return (typeof value === 'number' || typeof value === 'string') && EPOCH_IN_OTHER_UNIT.test(String(value));
}

/** Returns the number whose digits begin at `start`, or 0 if none do. For a timestamp, this is faster than `Number`. */
export function readDigits(text: string, start: number): number {
  let number = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) break;
    number = number * 10 + digit;
  }
  return number;
}

/** Converts an epoch time in any unit to milliseconds. Returns undefined if the number is out of range. */
function fromEpoch(number: number): number | undefined {
  if (!(number > 0 && number < MIN_MILLISECONDS * 1e9)) return undefined;
  if (number < MIN_MILLISECONDS) return Math.round(number * 1000);
  if (number < MIN_MILLISECONDS * 1e3) return Math.floor(number);
  // A double cannot hold a time in nanoseconds exactly, so round it to microseconds before rounding down.
  const microseconds = number < MIN_MILLISECONDS * 1e6 ? number : Math.round(number / 1000);
  return Math.floor(microseconds / 1000);
}

/** Converts a number or a string. Returns NaN for any other value, since `Number({ toString: 1 })` would throw. */
function toNumber(value: unknown): number {
  return typeof value === 'number' || typeof value === 'string' ? Number(value) : Number.NaN;
}

/** Returns the record's time in milliseconds since 1970, or undefined if it has none. */
export function recordTime(record: LogRecord, timestampKey: string): number | undefined {
  return timeOf(record[timestampKey] ?? record.timestamp);
}
