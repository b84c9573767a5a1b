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
 * Returns pino's `serializers` and `mixin` options. The serializers keep the causes of an error that is logged under
 * `err`, `error` or `errorKey`. The mixin records the log call's location for an error whose stack has no frame of your
 * code. If you set pino's `errorKey` option, pass the same `errorKey` here.
 *
 * @example
 * const logger = pino({ name: 'api', ...cantLoggerOptions() });
 */
export function cantLoggerOptions({ errorKey = 'err' }: { errorKey?: string } = {}): CantLoggerOptions {
  const keys = [...new Set([errorKey, 'error', 'err'])];
  // The serializers need the logger's `redact` paths, but pino passes the logger only to the mixin. So the mixin, which
  // runs just before the serializers, saves the logger here with each error field's value.
  const seenByMixin = new Map<string, { value: unknown; logger: unknown }>();

  function mixin(logged: object, level?: number, logger?: unknown): { caller?: string } {
    for (const key of keys)
      if (safeGet(logged, key)) seenByMixin.set(key, { value: safeGet(logged, key), logger });
    return callerField(logged, errorKey, logger, level) ?? {};
  }

  function serializerFor(key: string): Serializer {
    // Plain pino uses its error serializer for `errorKey` and `err`, and stores `error` like any other field.
    const isPinoErrorKey = key === errorKey || key === 'err';
    return markAsOurs(function (this: Serializers | undefined, value: unknown): unknown {
      const seen = seenByMixin.get(key);
      seenByMixin.delete(key);
      const userSerializer = isPinoErrorKey && userErrorSerializer(this ?? {}, key);
      if (userSerializer) return userSerializer(value);
      const logger = seen?.value === value ? seen?.logger : undefined;
      return (
        trySerializeFully(value, key, logger, isPinoErrorKey) ??
        (isPinoErrorKey ? serializeUnlessSerialized(value) : value)
      );
    });
  }

  return { serializers: Object.fromEntries(keys.map((key) => [key, serializerFor(key)])), mixin };
}

/**
 * Serializes a field so that its errors keep their causes. Returns undefined if the logger is unknown or a step throws,
 * and the caller then stores the field as plain pino would.
 */
function trySerializeFully(value: unknown, key: string, logger: unknown, isPinoErrorKey: boolean): unknown {
  // Causes cannot be redacted without the logger. It is unknown for `logger.child({ err })`, which runs no mixin.
  if (!logger) return undefined;
  try {
    const result = (isPinoErrorKey ? serializeWithCauses : withErrorsSerialized)(value, key, logger);
    // A trial run. If the user's `redact.censor` function throws for a cause that we added, the error is caught here,
    // and does not make the log call throw.
    if (isPinoErrorKey && redactorOf(logger) && safeGet(result, 'cause'))
      stringifyAsPino(logger, result, key);
    return result;
  } catch {
    return undefined;
  }
}
