import { isRecord, type LogRecord } from './record.js';

// In milliseconds this is 1973, and in seconds the year 5138.
const LEAST_MILLISECONDS = 1e11;
// The range in which a Date is valid.
const MAX_TIME = 8.64e15;

/** Milliseconds since 1970, from those, from seconds, from an ISO text, or from Google's `{ seconds, nanos }`. */
export function timeOf(value: unknown): number | undefined {
  if (isRecord(value))
    return timeOf(Number(value.seconds) * 1000 + Math.floor(Number(value.nanos ?? 0) / 1e6));
  if (typeof value === 'string')
    return timeOf(/^\d{4}-\d\d-\d\d/.test(value) ? Date.parse(value) : Number(value));
  if (typeof value !== 'number' || !(value > 0 && value <= MAX_TIME)) return undefined;
  return value < LEAST_MILLISECONDS ? value * 1000 : value;
}

export function recordTime(record: LogRecord, timestampKey: string): number | undefined {
  return timeOf(record[timestampKey] ?? record.timestamp);
}
