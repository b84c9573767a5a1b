// When a process ends, @cant/exit-handler logs a last record whose `cantEnding` field (the constant ENDING) says how it
// ended, as in `{ cause: 'signal', durationMs: 40, hooksHung: ['db'] }`.
import { ENDING } from '@cant/core/internal';
import { isJsonObject, type LogRecord } from './record.js';

/** Returns the record's `cantEnding` field, or undefined if it has none. The field may be under pino's `nestedKey`. */
export function endingOf(record: LogRecord): LogRecord | undefined {
  const parent =
    ENDING in record ? record : Object.values(record).find((value) => isJsonObject(value) && ENDING in value);
  const ending = (parent as LogRecord | undefined)?.[ENDING];
  return isJsonObject(ending) && typeof ending.cause === 'string' ? ending : undefined;
}

/**
 * Replaces a top-level `cantEnding` field with a string for each of its arrays, such as `hooksHung: 'db, cache'`, in a
 * copy of the record. The field's other members are dropped, because the record's message describes the ending.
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
