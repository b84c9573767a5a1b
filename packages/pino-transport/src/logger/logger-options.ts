import { callerField, redactorOf, safeGet } from '@cant/core/internal';
import { serializeUnlessSerialized, serializeWithCauses } from './causes.js';
import { markAsOurs, type Serializer, type Serializers, userErrorSerializer } from './serializers.js';
import { stringifyAsPino } from './stored-field.js';
import { withErrorsSerialized } from './stray-errors.js';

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
  // Our serializers need the logger's `redact` paths. pino passes the logger only to the mixin, which runs just before
  // them.
  const seenByMixin = new Map<string, { value: unknown; logger: unknown }>();

  function mixin(logged: object, level?: number, logger?: unknown): { caller?: string } {
    for (const key of keys)
      if (safeGet(logged, key)) seenByMixin.set(key, { value: safeGet(logged, key), logger });
    return callerField(logged, errorKey, logger, level) ?? {};
  }

  function serializerFor(key: string): Serializer {
    const isErrorKey = key === errorKey || key === 'err';
    return markAsOurs(function (this: Serializers | undefined, value: unknown): unknown {
      const seen = seenByMixin.get(key);
      seenByMixin.delete(key);
      const userSerializer = isErrorKey && userErrorSerializer(this ?? {}, key);
      if (userSerializer) return userSerializer(value);
      const logger = seen?.value === value ? seen?.logger : undefined;
      return (
        trySerializeFully(value, key, logger, isErrorKey) ??
        (isErrorKey ? serializeUnlessSerialized(value) : value)
      );
    });
  }

  return { serializers: Object.fromEntries(keys.map((key) => [key, serializerFor(key)])), mixin };
}

/**
 * Returns the field with its errors and their causes in full, or undefined if it must be stored as plain pino stores
 * it.
 */
function trySerializeFully(value: unknown, key: string, logger: unknown, isErrorKey: boolean): unknown {
  // No mixin runs before a child's bindings are serialized, so there the logger and its `redact` are unknown.
  if (!logger) return undefined;
  try {
    const result = (isErrorKey ? serializeWithCauses : withErrorsSerialized)(value, key, logger);
    // A censor that throws for one of our additions must throw here, and not later inside pino.
    if (isErrorKey && redactorOf(logger) && safeGet(result, 'cause')) stringifyAsPino(logger, result, key);
    return result;
  } catch {
    return undefined;
  }
}
