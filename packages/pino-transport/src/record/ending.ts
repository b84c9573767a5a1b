import { ENDING } from '@cant/core/internal';
import { isRecord, type LogRecord } from './record.js';

/** Returns the `cantEnding` field of the exit handler's last record, also from under pino's `nestedKey`, or undefined. */
export function endingOf(record: LogRecord): LogRecord | undefined {
  const holder =
    ENDING in record ? record : Object.values(record).find((value) => isRecord(value) && ENDING in value);
  const ending = (holder as LogRecord | undefined)?.[ENDING];
  return isRecord(ending) && typeof ending.cause === 'string' ? ending : undefined;
}

/**
 * Replaces a record's `cantEnding` field with only the lists in it, such as `hooksHung`, because the record's message
 * already says the rest. A record without that field is returned unchanged.
 */
export function withEndingUnpacked(whole: LogRecord): LogRecord {
  if (!isRecord(whole[ENDING])) return whole;
  const { [ENDING]: ending, ...record } = whole;
  const lists = Object.entries(Object(ending)).filter(([, value]) => Array.isArray(value));
  return {
    ...record,
    ...Object.fromEntries(lists.map(([key, list]) => [key, (list as unknown[]).join(', ')])),
  };
}
