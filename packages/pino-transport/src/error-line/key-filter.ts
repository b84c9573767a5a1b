import type { CantTransportOptions } from '../options.js';
import { isJsonObject, type LogRecord, splitPath, valueAt } from '../record/record.js';

/**
 * Returns a function that keeps only the keys in pino-pretty's `include` option, or else hides the keys in its `ignore`
 * option. That function does not mutate the record.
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

/** Returns a copy without the value at `path`, and without that value's parent object if it has no other key. */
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
