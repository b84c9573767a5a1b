import type { CantTransportOptions } from '../options.js';
import { isRecord, type LogRecord, splitPath, valueAt } from '../record/record.js';

/** pino-pretty's `include`, else its `ignore`. The record itself is not changed. */
export function createKeyFilter({ include, ignore }: CantTransportOptions): (record: LogRecord) => LogRecord {
  const paths = String((include ?? ignore) || '')
    .split(',')
    .filter(Boolean)
    .map(splitPath);
  if (include != null)
    return (record) => paths.reduce((kept, path) => withValue(kept, path, valueAt(record, path)), {});
  return (record) => paths.reduce((kept, path) => withValue(kept, path, undefined), record);
}

/** Less the object that held it too, if that is then empty. */
export function withoutPath(record: LogRecord, path: readonly string[]): LogRecord {
  const holder = valueAt(record, path.slice(0, -1));
  const isOnly = isRecord(holder) && Object.keys(holder).every((key) => key === path.at(-1));
  return withValue(record, isOnly ? path.slice(0, -1) : path, undefined);
}

export function withValue(record: LogRecord, path: readonly string[], value: unknown): LogRecord {
  if (valueAt(record, path) === value) return record;
  const [key = '', ...rest] = path;
  const inner = record[key];
  return { ...record, [key]: rest.length > 0 ? withValue(isRecord(inner) ? inner : {}, rest, value) : value };
}
