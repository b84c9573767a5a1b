import { ENDING } from '@cant/core/internal';
import { isRecord, type LogRecord } from './record.js';

/** What the exit handler's last record says of its process. It may stand under pino's `nestedKey`. */
export function endingOf(record: LogRecord): LogRecord | undefined {
  const holder =
    ENDING in record ? record : Object.values(record).find((value) => isRecord(value) && ENDING in value);
  const ending = (holder as LogRecord | undefined)?.[ENDING];
  return isRecord(ending) && typeof ending.cause === 'string' ? ending : undefined;
}

/** Such a record, with only the lists of its field, since its message has said the rest. Any other stays as it is. */
export function withEndingUnpacked(whole: LogRecord): LogRecord {
  if (!isRecord(whole[ENDING])) return whole;
  const { [ENDING]: ending, ...record } = whole;
  const lists = Object.entries(Object(ending)).filter(([, value]) => Array.isArray(value));
  return {
    ...record,
    ...Object.fromEntries(lists.map(([key, list]) => [key, (list as unknown[]).join(', ')])),
  };
}
