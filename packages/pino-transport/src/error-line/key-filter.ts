import type { CantTransportOptions } from '../options.js';
import { isJsonObject, type LogRecord, splitPath, valueAt } from '../record/record.js';

/**
 * Returns a function that applies pino-pretty's `include` option to a record, or `ignore` if `include` is not set. That
 * function does not mutate its argument.
 */
export function createKeyFilter({ include, ignore }: CantTransportOptions): (record: LogRecord) => LogRecord {
  const paths = String((include ?? ignore) || '')
    .split(',')
    .filter(Boolean)
    .map(splitPath);
  if (include != null)
    return (record) => paths.reduce((kept, path) => withValue(kept, path, valueAt(record, path)), {});
  return (record) => paths.reduce((kept, path) => withValue(kept, path, undefined), record);
}

/**
 * Returns a copy in which the value at `path` is set to undefined. If that is the only key of its object, the whole
 * object is set to undefined instead.
 */
export function withoutPath(record: LogRecord, path: readonly string[]): LogRecord {
  const parent = valueAt(record, path.slice(0, -1));
  const isOnlyKey = isJsonObject(parent) && Object.keys(parent).every((key) => key === path.at(-1));
  return withValue(record, isOnlyKey ? path.slice(0, -1) : path, undefined);
}

/** Returns a copy with `value` at `path`, or the same record if the value is there already. */
export function withValue(record: LogRecord, path: readonly string[], value: unknown): LogRecord {
  if (valueAt(record, path) === value) return record;
  const [key = '', ...innerPath] = path;
  const inner = record[key];
  return {
    ...record,
    [key]: innerPath.length > 0 ? withValue(isJsonObject(inner) ? inner : {}, innerPath, value) : value,
  };
}
