// With a logger, we print only what that logger would store of an error, so that its `redact` covers stderr too.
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

const NOT_STORED = 'the logger keeps this error out of the log';
const SERIALIZING_MS = 1000;

/**
 * Returns what the logger's formatter, serializer and `redact` leave of an error. They get a copy, because each may write
 * into its argument. For a logger that is not pino, returns the error itself.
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
    const fields = { [key]: privateCopy(asLoggable(error)) };
    const formatted = typeof format === 'function' ? format(fields) : fields;
    const copy = safeGet(formatted, key) ?? safeGet(formatted, 'error');
    const serialized = serializer ? serializer.call(serializers, copy) : copy;
    stored = (redact ? redact(serialized, [key]) : serialized) ?? NOT_STORED;
  }, SERIALIZING_MS);
  return stored ?? classAndFramesOf(error);
}

/** Returns the error in a line that pino has written, or undefined if a `streamWrite` hook has made the line not JSON. */
export function errorInLine(logger: Logger, line: unknown): unknown {
  try {
    const record: unknown = JSON.parse(String(line));
    const nestedKey = pinoSetting(logger, 'nestedKey');
    const fields = (typeof nestedKey === 'string' && safeGet(record, nestedKey)) || record;
    // Elastic's formatter moves the error to `error`. The fallback from `classAndFramesOf` is under `error` or `err`.
    return (
      safeGet(fields, errorKeyOf(logger)) ?? safeGet(fields, 'error') ?? safeGet(fields, 'err') ?? NOT_STORED
    );
  } catch {
    return undefined;
  }
}

export function isPino(logger: Logger): boolean {
  return pinoSetting(logger, 'stringifiers') !== undefined;
}

/** Turns a thrown primitive into a string, since pino drops `undefined` and symbols, and takes `null` for no error. */
export function asLoggable(error: unknown): unknown {
  return typeof error === 'object' && error !== null ? error : String(error);
}

/** Returns only the class and the frames, for when the user's serializer or censor has failed on the error. */
export function classAndFramesOf(error: unknown): object {
  const type = String(safeGet(error, 'name') ?? 'Error');
  const message = 'the logger failed to serialize this error';
  return { type, message, stack: stackWithHeader(`${type}: ${message}`, error) };
}
