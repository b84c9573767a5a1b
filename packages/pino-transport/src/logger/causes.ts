// An error under pino's error key. pino's serializer joins the text of its causes to its own, and drops the rest.
import { get, isErrorLike, isObject, privateCopy, safeInnerErrors } from '@cant/core/internal';
import { err as pinoSerializer } from 'pino-std-serializers';
import type { LogRecord } from '../record/record.js';
import { redactInnerErrors } from './redact-errors.js';
import { withAdditions } from './stored-field.js';

/** pino's standard serializer. It tags the error that it reads, so a frozen error or a throwing getter needs a copy. */
export function serializeAsPino(error: unknown): unknown {
  try {
    return pinoSerializer(error as Error);
  } catch {
    return pinoSerializer(privateCopy(error) as Error);
  }
}

/** For a serializer in pino's options. pino-http calls pino's serializer first, and passes the result to that one. */
export function serializeOnce(error: unknown): unknown {
  return isSerializedError(error) ? error : serializeAsPino(error);
}

/** Serializes the error under `key` as pino does, and adds its causes and those of the errors inside it. */
export function serializeWithCauses(error: unknown, key: string, logger: unknown): unknown {
  const serialized = serializeAsPino(error);
  if (!isSerializedError(serialized)) return serialized;
  const add = (copy: unknown): unknown => redactInnerErrors(addCauses(serialized, copy), logger);
  const objects = Object.values(serialized).filter((value) => isObject(value) || typeof value === 'bigint');
  // Most errors hold only strings and numbers. pino's result then shares nothing with the application.
  if (objects.length === 0) return add(serialized);
  const hasInnerError = get(error, 'cause') || serialized.aggregateErrors || objects.some(isSerializedError);
  return hasInnerError ? withAdditions(serialized, key, logger, add) : serialized;
}

/** Writes into `copy`, our copy of `serialized`, the cause of every error that pino's serializer has handled. */
function addCauses(serialized: unknown, copy: unknown): unknown {
  if (!isObject(copy) || !(Array.isArray(serialized) || isSerializedError(serialized))) return copy;
  for (const key of Object.keys(serialized)) addCauses(get(serialized, key), copy[key]);
  if (Array.isArray(serialized)) return copy;
  const inner = safeInnerErrors(serialized.raw);
  // pino keeps an enumerable property, unless it is a cause with a message, or VError's `cause` method.
  for (const key in inner)
    if (copy[key] === undefined || typeof copy[key] === 'function') copy[key] = inner[key];
  if (!isErrorLike(inner.cause)) return copy;
  // The causes' text has moved to `cause`.
  copy.message = serialized.raw.message;
  copy.stack = serialized.raw.stack;
  return copy;
}

/** pino's serializer keeps the live error in `raw`. It copies an enumerable `toJSON`, which then decides alone. */
function isSerializedError(value: unknown): value is LogRecord & { raw: LogRecord } {
  return isObject(value) && !Object.hasOwn(value, 'raw') && isErrorLike(value.raw) && !('toJSON' in value);
}
