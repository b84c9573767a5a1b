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
 * Returns pino's serialized error, with the causes of that error and of the errors inside it added. `key` is the
 * record's field, such as `err`, and is needed to apply the logger's `redact` paths. They cover the causes too.
 * Adds nothing to a non-error, to an error with `toJSON`, or when a BigInt would make pino cut the causes off.
 */
export function serializeWithCauses(error: unknown, key: string, logger: unknown): unknown {
  const serialized = serializeAsPino(error);
  if (!isSerializedError(serialized)) return serialized;
  const add = (copy: unknown): unknown => redactInnerErrors(addCauses(serialized, copy), logger);
  // `add` changes its argument. That is safe for `serialized` itself, which is new, unless one of its properties is:
  // - An object. pino does not copy `error.config`, say, so redacting inside it would change the application's object.
  // - A BigInt. pino then uses a stringifier with a depth limit, which could cut off nested causes.
  // For those, `withAdditions` calls `add` on a deep copy, and returns `serialized` if the copy would be cut off.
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
