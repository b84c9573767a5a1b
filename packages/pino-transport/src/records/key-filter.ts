import type { CantTransportOptions } from '../options.js';
import { isRecord, type LogRecord, splitPath, valueAt } from './record.js';

/** pino-pretty's `include`, else its `ignore`. The record itself is not changed. */
export function createKeyFilter({ include, ignore }: CantTransportOptions): (record: LogRecord) => LogRecord {
  const paths =
    (include ?? ignore)
      ? String(include ?? ignore)
          .split(',')
          .map(splitPath)
      : [];
  if (include == null)
    return (record) => paths.reduce((kept, path) => withValue(kept, path, undefined), record);
  return (record) => paths.reduce((kept, path) => withValue(kept, path, valueAt(record, path)), {});
}

function withValue(record: LogRecord, path: readonly string[], value: unknown): LogRecord {
  if (valueAt(record, path) === value) return record;
  const [key = '', ...rest] = path;
  const inner = record[key];
  return { ...record, [key]: rest.length > 0 ? withValue(isRecord(inner) ? inner : {}, rest, value) : value };
}
