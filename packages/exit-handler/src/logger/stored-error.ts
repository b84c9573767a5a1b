// Works out what a pino logger would store of an error. The exit handler prints only that much on stderr, so that the
// logger's `redact` option protects stderr too.
import {
  errorKeyOf,
  pinoSetting,
  privateCopy,
  redactorOf,
  safeGet,
  stackWithHeader,
} from '@cant/core/internal';
import type { Logger } from '../options.js';
import { tryWithTimeLimit } from '../process/time-limit.js';

const REMOVED_ERROR_TEXT = 'the logger keeps this error out of the log';
const SERIALIZE_LIMIT_MS = 1000;

/**
 * Returns what the logger's `formatters.log`, serializer and `redact` leave of an error, or REMOVED_ERROR_TEXT if they
 * leave nothing. If one of them throws or takes too long, returns only the error's class name and stack frames.
 * For a logger that is not pino, returns the error itself.
 */
export function errorAsStored(logger: Logger, error: unknown): unknown {
  if (!isPino(logger)) return error;
  const key = errorKeyOf(logger);
  const serializers = Object(pinoSetting(logger, 'serializers'));
  const serializer = serializers[key] ?? serializers.err;
  const format = safeGet(pinoSetting(logger, 'formatters'), 'log');
  const redact = redactorOf(logger);
  let stored: unknown;
  tryWithTimeLimit(() => {
    // Work on a copy, because the formatter, the serializer and `redact` may each change their argument.
    const fields = { [key]: privateCopy(asLoggable(error)) };
    const formatted = typeof format === 'function' ? format(fields) : fields;
    // Elastic's ECS formatter moves the error to the key `error`.
    const copy = safeGet(formatted, key) ?? safeGet(formatted, 'error');
    const serialized = serializer ? serializer.call(serializers, copy) : copy;
    stored = (redact ? redact(serialized, [key]) : serialized) ?? REMOVED_ERROR_TEXT;
  }, SERIALIZE_LIMIT_MS);
  return stored ?? classAndFramesOf(error);
}

/**
 * Returns the error in a line that pino has written, or REMOVED_ERROR_TEXT if the line has no error.
 * Returns undefined if the line is not JSON, as can happen with pino's `streamWrite` hook.
 */
export function errorInLine(logger: Logger, line: string): unknown {
  try {
    const record: unknown = JSON.parse(line);
    const nestedKey = pinoSetting(logger, 'nestedKey');
    const fields = (typeof nestedKey === 'string' && safeGet(record, nestedKey)) || record;
    // The error may be under another key. Elastic's ECS formatter moves it to `error`, and `logError` in
    // error-record.ts logs it under `error` or `err` if pino throws for the usual key.
    return (
      safeGet(fields, errorKeyOf(logger)) ??
      safeGet(fields, 'error') ??
      safeGet(fields, 'err') ??
      REMOVED_ERROR_TEXT
    );
  } catch {
    return undefined;
  }
}

export function isPino(logger: Logger): boolean {
  return pinoSetting(logger, 'stringifiers') !== undefined;
}

/** Returns an object as it is, and any other thrown value as a string, since pino drops `undefined` and symbols. */
export function asLoggable(error: unknown): unknown {
  return typeof error === 'object' && error !== null ? error : String(error);
}

/** Returns a stand-in with only the error's class name and stack frames, for an error that pino fails to serialize. */
export function classAndFramesOf(error: unknown): object {
  const type = String(safeGet(error, 'name') ?? 'Error');
  const message = 'the logger failed to serialize this error';
  return { type, message, stack: stackWithHeader(`${type}: ${message}`, error) };
}
