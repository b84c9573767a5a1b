import { ENDING } from '@cant/core/internal';
import { isJsonObject, type LogRecord } from './record.js';

/**
 * Returns the `cantEnding` field of the exit handler's last record, also from under pino's `nestedKey`, or undefined.
 */
export function endingOf(record: LogRecord): LogRecord | undefined {
  const parent =
    ENDING in record ? record : Object.values(record).find((value) => isJsonObject(value) && ENDING in value);
  const ending = (parent as LogRecord | undefined)?.[ENDING];
  return isJsonObject(ending) && typeof ending.cause === 'string' ? ending : undefined;
}

/**
 * Replaces a record's `cantEnding` field with only the lists in it, such as `hooksHung`, because the record's message
 * already says the rest. A record without that field is returned unchanged.
 */
export function withEndingUnpacked(record: LogRecord): LogRecord {
  if (!isJsonObject(record[ENDING])) return record;
  const { [ENDING]: ending, ...otherFields } = record;
  const lists = Object.entries(Object(ending)).filter(([, value]) => Array.isArray(value));
  return {
    ...otherFields,
    ...Object.fromEntries(lists.map(([key, list]) => [key, (list as unknown[]).join(', ')])),
  };
}
