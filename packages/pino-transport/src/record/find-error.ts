import { errorIn, isFailure, isStackText, stackText } from '@cant/core/internal';
import { isRecord, type LogRecord } from './record.js';

/** A record's error, and where it was. */
export interface FoundError {
  error: unknown;
  /** Absent where the record is itself the error, as before pino 7. */
  key?: string;
  /** The key of the object that holds it, if that is not the record. */
  nest?: string;
  /** The key of a field that only repeats its message. */
  repeatKey?: string;
}

/** Before pino 7, these properties of an error stood among the record's own. */
export const LEGACY_ERROR_KEYS: readonly string[] = [
  'type',
  'stack',
  'message',
  'errno',
  'code',
  'syscall',
  'path',
];

/** A stack under one of these is an error's, even in a warning. `trace` is NestJS's, and `stack_trace` Google Cloud's. */
export const TRACE_KEYS: readonly string[] = ['trace', 'stack_trace'];
/** Under `stack`, a warning may only be showing who called. */
export const STACK_KEYS: readonly string[] = ['stack', ...TRACE_KEYS];

/** Looks under the keys that are meant for errors, then for anything shaped like one. */
export function findError(
  record: LogRecord,
  errorKeys: readonly string[],
  nestedKey?: string,
): FoundError | undefined {
  const nested = nestedKey === undefined ? undefined : record[nestedKey];
  const inNest = isRecord(nested) ? underKeys(nested, errorKeys) : undefined;
  if (inNest) return { ...inNest, nest: nestedKey };
  const named = underKeys(record, errorKeys);
  if (named) return named;
  if (record.type === 'Error' && typeof record.stack === 'string') {
    // With no `msg`, `message` is the log call's. The error's own is in its stack.
    return { error: { ...record, name: undefined, message: 'msg' in record ? record.message : undefined } };
  }
  return byShape(record, errorKeys);
}

function byShape(record: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const [key, value] of Object.entries(record)) {
    if (isFailure(value) || (Array.isArray(value) && value.some(errorIn))) return { error: value, key };
    // pino does not tell a transport its `nestedKey`.
    const inner = isRecord(value) ? underKeys(value, errorKeys) : undefined;
    if (inner && isFailure(inner.error)) return { ...inner, nest: key };
  }
  return undefined;
}

/** A stack in a field of its own, alone or beside its message: `{ error: error.message, stack: error.stack }`. */
export function withLooseStack(
  record: LogRecord,
  found: FoundError | undefined,
  keys: readonly string[],
): FoundError | undefined {
  if (found && (typeof found.error !== 'string' || found.nest !== undefined)) return found;
  for (const key of keys) {
    const stack = stackText(record[key]);
    if (isStackText(stack) && stack.includes(String(found?.error ?? '')))
      return { error: stack, key, repeatKey: found?.key };
  }
  return found;
}

function underKeys(holder: LogRecord, errorKeys: readonly string[]): FoundError | undefined {
  for (const key of errorKeys) {
    const error = holder[key];
    // `error: true` and `error: 0` are flags.
    if (error && error !== true) return { error, key };
  }
  return undefined;
}
