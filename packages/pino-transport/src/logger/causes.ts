// Stores the causes of the error under pino's error key. pino's serializer appends each cause's message and stack to
// the error's own, and drops the cause's other properties.
import { isErrorLike, isObject, maskedInnerErrors, privateCopy, safeGet } from '@cant/core/internal';
import { err as pinoSerializer } from 'pino-std-serializers';
import type { LogRecord } from '../record/record.js';
import { redactInnerErrors } from './redact-errors.js';
import { withAdditions } from './stored-field.js';

/** Runs pino's standard serializer. If it throws, as for a frozen error or a throwing getter, retries on a copy. */
export function serializeAsPino(error: unknown): unknown {
  try {
    return pinoSerializer(error as Error);
  } catch {
    return pinoSerializer(privateCopy(error) as Error);
  }
}

/**
 * Like `serializeAsPino`, but leaves a serialized error alone: pino-http runs pino's serializer before the options'
 * one.
 */
export function serializeUnlessSerialized(error: unknown): unknown {
  return isSerializedError(error) ? error : serializeAsPino(error);
}

/** Serializes the error under `key` as pino does, and adds its causes and those of the errors inside it. */
export function serializeWithCauses(error: unknown, key: string, logger: unknown): unknown {
  const serialized = serializeAsPino(error);
  if (!isSerializedError(serialized)) return serialized;
  const add = (copy: unknown): unknown => redactInnerErrors(addCauses(serialized, copy), logger);
  const objects = Object.values(serialized).filter((value) => isObject(value) || typeof value === 'bigint');
  // A result with only strings and numbers shares nothing with the application, so it can be changed in place.
  if (objects.length === 0) return add(serialized);
  const hasInnerError =
    safeGet(error, 'cause') || serialized.aggregateErrors || objects.some(isSerializedError);
  return hasInnerError ? withAdditions(serialized, key, logger, add) : serialized;
}

/** Adds a `cause` to each error in `copy`, which is our own copy of pino's `serialized`, and returns `copy`. */
function addCauses(serialized: unknown, copy: unknown): unknown {
  if (!isObject(copy) || !(Array.isArray(serialized) || isSerializedError(serialized))) return copy;
  for (const key of Object.keys(serialized)) addCauses(safeGet(serialized, key), copy[key]);
  if (Array.isArray(serialized)) return copy;
  const inner = maskedInnerErrors(serialized.raw);
  // Fill in only what pino left out. A function counts as left out, since VError's `cause` is a method.
  for (const key in inner)
    if (copy[key] === undefined || typeof copy[key] === 'function') copy[key] = inner[key];
  if (!isErrorLike(inner.cause)) return copy;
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
