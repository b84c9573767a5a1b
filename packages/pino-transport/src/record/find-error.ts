import { errorInItem, looksLikeError } from '@cant/core/internal';
import { isJsonObject, type LogRecord } from './record.js';

/** A record's error, and where in the record it was. */
export interface FoundError {
  error: unknown;
  /** The record's key for the error, such as `err`. Absent if there is no such key, as when the record is the error. */
  key?: string;
  /** The key of the object that holds the error, if that object is not the record itself. */
  parentKey?: string;
  /**
   * The record's fields that belong to the error. Set only when they are mixed with its other fields, as winston logs
   * them: `{ level, message, stack, code, userId }` gives `{ stack, code }`. `error` is then built from these fields.
   * `key` can be set too: `{ err: 'Timeout', stack }` gives `{ err, stack }` here, and `err` as the `key`.
   */
  spreadProperties?: LogRecord;
  /** The name of the field that holds the stack, such as `stack` or `trace`, when the error is spread over fields. */
  stackKey?: string;
}

/** Keys whose stack always comes from a thrown error. `trace` is NestJS's, and `stack_trace` Google Cloud's. */
export const THROWN_STACK_KEYS: readonly string[] = ['trace', 'stack_trace'];
/** Every usual key for a stack. `stack` alone does not prove an error: a warning may use it to show its caller. */
export const STACK_KEYS: readonly string[] = ['stack', ...THROWN_STACK_KEYS];

/**
 * Returns the record's error, or undefined. Looks under `errorKeys`, first in `record[nestedKey]` and then in the
 * record. Failing that, takes the record itself if it is an error in pino 6's format, or else any value with an error's
 * properties, such as `stack` and `message`. spread-error.ts finds an error that is mixed with the record's fields.
 */
export function findError(
  record: LogRecord,
  errorKeys: readonly string[],
  nestedKey?: string,
): FoundError | undefined {
  const nested = nestedKey === undefined ? undefined : record[nestedKey];
  const nestedError = isJsonObject(nested) ? findUnderKeys(nested, errorKeys) : undefined;
  if (nestedError) return { ...nestedError, parentKey: nestedKey };
  const topLevelError = findUnderKeys(record, errorKeys);
  if (topLevelError) return topLevelError;
  if (record.type === 'Error' && typeof record.stack === 'string') {
    // Before pino 7, the record was itself the error. Its `name` is the logger's, and so is left out. With no `msg`,
    // its `message` is the log call's, and is left out too.
    const message = 'msg' in record ? record.message : undefined;
    return { error: { ...record, name: undefined, message }, stackKey: 'stack' };
  }
  return findByShape(record, errorKeys);
}

/** Finds a field that looks like an error or an array of errors, or an object that has one under an error key. */
function findByShape(record: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const [key, value] of Object.entries(record)) {
    if (looksLikeError(value) || (Array.isArray(value) && value.some(errorInItem)))
      return { error: value, key };
    // A logger may nest all its fields under one key that we were not told about, so look inside every object.
    const inner = isJsonObject(value) ? findUnderKeys(value, errorKeys) : undefined;
    if (inner && looksLikeError(inner.error)) return { ...inner, parentKey: key };
  }
  return undefined;
}

function findUnderKeys(object: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const key of errorKeys) {
    const error = object[key];
    // `error: true` and falsy values are skipped, since they are flags and not errors.
    if (error && error !== true) return { error, key };
  }
  return undefined;
}
