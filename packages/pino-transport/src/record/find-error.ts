import { errorIn, isFailure } from '@cant/core/internal';
import { isRecord, type LogRecord } from './record.js';

/** A record's error, and where in the record it was. */
export interface FoundError {
  error: unknown;
  /** The key that holds the error, or a part of it. Absent if the error has no key of its own. */
  key?: string;
  /** The key of the object that holds the error, if that object is not the record itself. */
  nest?: string;
  /** Set when the error was spread among other fields: those of the fields that belong to the error. */
  spread?: LogRecord;
  /** The key in `spread` that holds the stack. */
  stackKey?: string;
}

/** A stack under one of these keys is an error's, even in a warning. `trace` is NestJS's, and `stack_trace` Google Cloud's. */
export const TRACE_KEYS: readonly string[] = ['trace', 'stack_trace'];
/** Every usual key for a stack. Under `stack`, a warning may only be showing who called. */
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
  const inNest = isRecord(nested) ? findUnderKeys(nested, errorKeys) : undefined;
  if (inNest) return { ...inNest, nest: nestedKey };
  const named = findUnderKeys(record, errorKeys);
  if (named) return named;
  if (record.type === 'Error' && typeof record.stack === 'string') {
    // Before pino 7, the record was itself the error. With no `msg`, its `message` is the log call's.
    const message = 'msg' in record ? record.message : undefined;
    return { error: { ...record, name: undefined, message }, stackKey: 'stack' };
  }
  return findByShape(record, errorKeys);
}

function findByShape(record: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const [key, value] of Object.entries(record)) {
    if (isFailure(value) || (Array.isArray(value) && value.some(errorIn))) return { error: value, key };
    // pino does not tell a transport its `nestedKey`.
    const inner = isRecord(value) ? findUnderKeys(value, errorKeys) : undefined;
    if (inner && isFailure(inner.error)) return { ...inner, nest: key };
  }
  return undefined;
}

function findUnderKeys(holder: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const key of errorKeys) {
    const error = holder[key];
    // `error: true` and `error: 0` are flags.
    if (error && error !== true) return { error, key };
  }
  return undefined;
}
