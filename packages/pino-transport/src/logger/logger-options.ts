import { callerField, get, redactionOf } from '@cant/core/internal';
import { serializeOnce, serializeWithCauses } from './causes.js';
import { markAsOurs, type Serializer, type Serializers, usersSerializer } from './serializers.js';
import { stringifyAsPino } from './stored-field.js';
import { withErrorsCompleted } from './stray-errors.js';

/** The options that `cantLoggerOptions` returns, to spread into pino's. */
export interface CantLoggerOptions {
  serializers: Record<string, (error: unknown) => unknown>;
  mixin(logged: object): { caller?: string };
}

/**
 * Returns pino's `serializers` and `mixin` options. The serializers keep an error's causes, under `err` and `error`.
 * The mixin records the log call's location for an error whose stack has no frame of your code.
 *
 * @example
 * const logger = pino({ name: 'api', ...cantLoggerOptions() });
 */
export function cantLoggerOptions({ errorKey = 'err' }: { errorKey?: string } = {}): CantLoggerOptions {
  const keys = [...new Set([errorKey, 'error', 'err'])];
  // pino tells the mixin which logger is writing, but not the serializers that it calls next.
  const pending = new Map<string, { value: unknown; logger: unknown }>();

  function mixin(logged: object, level?: number, logger?: unknown): { caller?: string } {
    for (const key of keys) if (get(logged, key)) pending.set(key, { value: get(logged, key), logger });
    return callerField(logged, errorKey, logger, level) ?? {};
  }

  function serializerFor(key: string): Serializer {
    const isErrorKey = key === errorKey || key === 'err';
    return markAsOurs(function (this: Serializers | undefined, value: unknown): unknown {
      const announced = pending.get(key);
      pending.delete(key);
      const users = isErrorKey && usersSerializer(this ?? {}, key);
      if (users) return users(value);
      const logger = announced?.value === value ? announced?.logger : undefined;
      return tryToAdd(value, key, logger, isErrorKey) ?? (isErrorKey ? serializeOnce(value) : value);
    });
  }

  return { serializers: Object.fromEntries(keys.map((key) => [key, serializerFor(key)])), mixin };
}

/** Returns undefined if the field must be stored as plain pino stores it. */
function tryToAdd(value: unknown, key: string, logger: unknown, isErrorKey: boolean): unknown {
  // No mixin runs before a child's bindings are serialized, so there the logger and its `redact` are unknown.
  if (!logger) return undefined;
  try {
    const result = (isErrorKey ? serializeWithCauses : withErrorsCompleted)(value, key, logger);
    // A censor that throws for one of our additions must throw here, and not later inside pino.
    if (isErrorKey && redactionOf(logger) && get(result, 'cause')) stringifyAsPino(logger, result, key);
    return result;
  } catch {
    return undefined;
  }
}
