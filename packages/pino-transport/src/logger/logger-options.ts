import { applicationCaller, get, pointsAtApplication, REPORTED_BY } from '@cant/core/internal';
import { markAsOurs, type Serializers, usersSerializer } from './serializers.js';
import { storedError } from './stored-error.js';
import { withStrayErrors } from './stray-errors.js';

/** Options to spread into pino's. */
export interface CantLoggerOptions {
  serializers: Record<string, (error: unknown) => unknown>;
  mixin(logged: object): { caller?: string };
}

/**
 * Optional pino options: `pino({ ...cantLoggerOptions() })`. They keep an error's causes, under `err`
 * and `error`, and record the call site of an error whose stack has no frame of the application's.
 */
export function cantLoggerOptions({ errorKey = 'err' }: { errorKey?: string } = {}): CantLoggerOptions {
  const keys = [...new Set([errorKey, 'error', 'err'])];
  // pino tells the mixin which logger is writing, and not the serializers that it calls next. A child's bindings
  // are serialized with no mixin before them, and so with no known logger.
  const writers = new Map<string, { value: unknown; logger: unknown }>();

  function takeLogger(key: string, value: unknown): unknown {
    const writer = writers.get(key);
    writers.delete(key);
    return writer?.value === value ? writer?.logger : undefined;
  }

  function serialize(key: string, value: unknown, serializers: Serializers): unknown {
    const logger = takeLogger(key, value);
    if (key !== errorKey && key !== 'err') return withStrayErrors(value, [key], logger);
    const users = usersSerializer(serializers, key);
    if (users) return users.call(serializers, value);
    try {
      return storedError(value, logger);
    } catch {
      // The user's censor threw for a cause, which plain pino would not have shown it.
      return storedError(value, undefined);
    }
  }

  function mixin(logged: object, level?: number, logger?: unknown): { caller?: string } {
    let error: unknown;
    for (const key of keys) {
      const value = get(logged, key);
      if (value) writers.set(key, { value, logger });
      error ||= value;
    }
    // A crash's record is logged by the exit handler.
    if (!error || get(logged, REPORTED_BY) || pointsAtApplication(error)) return {};
    return { caller: applicationCaller(logMethodOf(logger, level) ?? mixin) };
  }

  const serializers = keys.map((key) => {
    function serializer(this: Serializers | undefined, value: unknown): unknown {
      return serialize(key, value, this ?? {});
    }
    return [key, markAsOurs(serializer)];
  });
  return { serializers: Object.fromEntries(serializers), mixin };
}

/** `logger.error`, say. Below it on the stack are neither pino's frames nor a hook's. */
function logMethodOf(logger: unknown, level: number | undefined): (() => void) | undefined {
  const label = get(get(get(logger, 'levels'), 'labels'), String(level));
  const method = get(logger, String(label));
  return typeof method === 'function' ? (method as () => void) : undefined;
}
