import { applicationCaller, get, pointsAtApplication, REPORTED_BY, toPlainError } from '@cant/core/internal';

/** Options to spread into pino's. */
export interface CantLoggerOptions {
  serializers: Record<string, (error: unknown) => unknown>;
  mixin(logged: object): { caller?: string };
}

/**
 * Optional pino options: `pino({ ...cantLoggerOptions() })`. They keep an error's causes whole, under `err`
 * and `error`, and record the call site of an error whose stack has no frame of the application's.
 */
export function cantLoggerOptions({ errorKey = 'err' }: { errorKey?: string } = {}): CantLoggerOptions {
  const keys = [errorKey, 'error'];
  function mixin(logged: object, level?: number, logger?: unknown): { caller?: string } {
    const error = keys.map((key) => Reflect.get(logged, key)).find(Boolean);
    // A crash's record is logged by the exit handler.
    if (!error || REPORTED_BY in logged || pointsAtApplication(error)) return {};
    return { caller: applicationCaller(logMethodOf(logger, level) ?? mixin) };
  }
  return {
    serializers: Object.fromEntries(keys.map((key) => [key, (error: unknown) => toPlainError(error)])),
    mixin,
  };
}

/** `logger.error`, say. Below it on the stack are neither pino's frames nor a hook's. */
function logMethodOf(logger: unknown, level: number | undefined): (() => void) | undefined {
  const label = get(get(get(logger, 'levels'), 'labels'), String(level));
  const method = get(logger, String(label));
  return typeof method === 'function' ? (method as () => void) : undefined;
}
