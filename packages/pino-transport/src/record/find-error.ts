import { errorIn, isFailure } from '@cant/core/internal';
import { isRecord, type LogRecord } from './record.js';

/** A record's error, and where in the record it was. */
export interface FoundError {
  error: unknown;
  /** The key that holds the error, or a part of it. Absent if the error has no key of its own. */
  key?: string;
  /** The key of the object that holds the error, if that object is not the record itself. */
  nest?: string;
  /** Set when the error's properties are mixed with other fields, as in winston's records: those properties alone. */
  spread?: LogRecord;
  /** The key in `spread` that holds the stack. */
  stackKey?: string;
}

/**
 * A stack under one of these keys is an error's, even in a warning. `trace` is NestJS's, and `stack_trace` Google
 * Cloud's.
 */
export const TRACE_KEYS: readonly string[] = ['trace', 'stack_trace'];
/** Every usual key for a stack. Under `stack`, a warning may hold only the call stack of the log call. */
export const STACK_KEYS: readonly string[] = ['stack', ...TRACE_KEYS];

/**
 * Looks under `errorKeys`, and then for any value that is shaped like an error. Returns undefined if there is none.
 * `withSpreadError` finds the errors that are not under one key.
 */
export function findError(
  record: LogRecord,
  errorKeys: readonly string[],
  nestedKey?: string,
): FoundError | undefined {
  const nested = nestedKey === undefined ? undefined : record[nestedKey];
  const nestedError = isRecord(nested) ? findUnderKeys(nested, errorKeys) : undefined;
  if (nestedError) return { ...nestedError, nest: nestedKey };
  const topLevelError = findUnderKeys(record, errorKeys);
  if (topLevelError) return topLevelError;
  if (record.type === 'Error' && typeof record.stack === 'string') {
    // Before pino 7, the record was itself the error. With no `msg`, its `message` is the log call's.
    const message = 'msg' in record ? record.message : undefined;
    return { error: { ...record, name: undefined, message }, stackKey: 'stack' };
  }
  return findByShape(record, errorKeys);
}

/** Finds a field that looks like an error or an array of errors, or an object that has one under an error key. */
function findByShape(record: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const [key, value] of Object.entries(record)) {
    if (isFailure(value) || (Array.isArray(value) && value.some(errorIn))) return { error: value, key };
    // pino does not tell a transport its `nestedKey`, so any object may be the one that holds the fields.
    const inner = isRecord(value) ? findUnderKeys(value, errorKeys) : undefined;
    if (inner && isFailure(inner.error)) return { ...inner, nest: key };
  }
  return undefined;
}

function findUnderKeys(object: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const key of errorKeys) {
    const error = object[key];
    // `error: true` and `error: 0` are flags.
    if (error && error !== true) return { error, key };
  }
  return undefined;
}
