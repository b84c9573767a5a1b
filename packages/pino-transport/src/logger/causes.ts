// Serializes an error, such as the one in `logger.error({ err })`, so that each of its causes is kept as an object.
// pino's standard serializer only appends a cause's message and stack to the error's, and drops its other properties.
import { isErrorLike, isObject, maskedInnerErrors, privateCopy, safeGet } from '@cant/core/internal';
import { err as pinoSerializer } from 'pino-std-serializers';
import type { LogRecord } from '../record/record.js';
import { redactInnerErrors } from './redact-errors.js';
import { withAdditions } from './stored-field.js';

/**
 * Runs pino's standard serializer, and retries on a copy if that throws. It throws when a getter does, and for a frozen
 * error (https://github.com/pinojs/pino-std-serializers/pull/216).
 */
export function serializeAsPino(error: unknown): unknown {
  try {
    return pinoSerializer(error as Error);
  } catch {
    return pinoSerializer(privateCopy(error) as Error);
  }
}

/**
 * Like `serializeAsPino`, but does not serialize an error twice. That is needed because pino-http runs pino's standard
 * serializer first, and passes the result to the serializer that was given in the logger's options.
 */
export function serializeUnlessSerialized(error: unknown): unknown {
  return isSerializedError(error) ? error : serializeAsPino(error);
}

/**
 * Returns what to store for an error that is logged under `key`, such as `err`: pino's serialized error, plus the
 * causes of that error and of the errors inside it. The logger's `redact` paths for the error apply to each cause too.
 * A non-error, or an error with `toJSON`, is returned as pino's serializer leaves it.
 */
export function serializeWithCauses(error: unknown, key: string, logger: unknown): unknown {
  const serialized = serializeAsPino(error);
  if (!isSerializedError(serialized)) return serialized;
  const add = (copy: unknown): unknown => redactInnerErrors(addCauses(serialized, copy), logger);
  // The fast path adds the causes to `serialized` directly. Two kinds of property need the slower `withAdditions`:
  // - An object, such as `error.config`, still belongs to the application, so `add` must get a deep copy to change.
  // - A BigInt makes pino cut off deeply nested values. Nested causes could then lose text that plain pino keeps in
  //   the error's own message, so `withAdditions` checks for that, and in that case leaves `serialized` as it is.
  const riskyValues = Object.values(serialized).filter(
    (value) => isObject(value) || typeof value === 'bigint',
  );
  if (riskyValues.length === 0) return add(serialized);
  const hasInnerError =
    safeGet(error, 'cause') ||
    safeGet(error, 'suppressed') ||
    serialized.aggregateErrors ||
    riskyValues.some(isSerializedError);
  return hasInnerError ? withAdditions(serialized, key, logger, add) : serialized;
}

/**
 * Adds a `cause` to each error in `copy`, and returns `copy`. `serialized` is the result of pino's serializer, in which
 * each error has the original error as `raw`. `copy` has the same shape, and is safe to change.
 */
function addCauses(serialized: unknown, copy: unknown): unknown {
  if (!isObject(copy) || !(Array.isArray(serialized) || isSerializedError(serialized))) return copy;
  for (const key of Object.keys(serialized)) addCauses(safeGet(serialized, key), copy[key]);
  if (Array.isArray(serialized)) return copy;
  const innerErrors = maskedInnerErrors(serialized.raw);
  // Add `cause`, and a SuppressedError's `error` and `suppressed`, unless pino stored them. A function does not count
  // as stored: in the verror package, `cause` is a method.
  for (const key in innerErrors)
    if (copy[key] === undefined || typeof copy[key] === 'function') copy[key] = innerErrors[key];
  if (!isErrorLike(innerErrors.cause)) return copy;
  // Restore the original message and stack. pino appended the causes' text, which `cause` now holds.
  copy.message = serialized.raw.message;
  copy.stack = serialized.raw.stack;
  return copy;
}

/**
 * Whether pino's serializer made this value. Its results inherit `raw`, the original error. One with a `toJSON` does
 * not count, because that method alone decides what is stored.
 */
function isSerializedError(value: unknown): value is LogRecord & { raw: LogRecord } {
  return isObject(value) && !Object.hasOwn(value, 'raw') && isErrorLike(value.raw) && !('toJSON' in value);
}
