import type { CantTransportOptions } from '../options.js';
import { isJsonObject, type LogRecord, splitPath, valueAt } from '../record/record.js';

/**
 * Returns a function that filters a record by pino-pretty's `include` option, or else `ignore`. It changes no record.
 */
export function createKeyFilter({ include, ignore }: CantTransportOptions): (record: LogRecord) => LogRecord {
  const paths = String((include ?? ignore) || '')
    .split(',')
    .filter(Boolean)
    .map(splitPath);
  if (include != null)
    return (record) => paths.reduce((kept, path) => withValue(kept, path, valueAt(record, path)), {});
  if (paths.length === 0) return (record) => record;
  return (record) => paths.reduce((kept, path) => withValue(kept, path, undefined), record);
}

/** Returns a copy without the value at `path`, and without the object that held the value if that is left empty. */
export function withoutPath(record: LogRecord, path: readonly string[]): LogRecord {
  const parent = valueAt(record, path.slice(0, -1));
  const isOnlyKey = isJsonObject(parent) && Object.keys(parent).every((key) => key === path.at(-1));
  return withValue(record, isOnlyKey ? path.slice(0, -1) : path, undefined);
}

/** Returns a copy with `value` at `path`, or the same record if the value is there already. */
export function withValue(record: LogRecord, path: readonly string[], value: unknown): LogRecord {
  if (valueAt(record, path) === value) return record;
  const [key = '', ...rest] = path;
  const inner = record[key];
  return {
    ...record,
    [key]: rest.length > 0 ? withValue(isJsonObject(inner) ? inner : {}, rest, value) : value,
  };
}
