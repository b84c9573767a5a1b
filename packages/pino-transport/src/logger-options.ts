import { applicationCaller, pointsAtApplication, toPlainError } from '@cant/core/internal';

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
  return {
    serializers: Object.fromEntries(keys.map((key) => [key, (error: unknown) => toPlainError(error)])),
    mixin(logged: object): { caller?: string } {
      const error = keys.map((key) => Reflect.get(logged, key)).find(Boolean);
      return error && !pointsAtApplication(error) ? { caller: applicationCaller() } : {};
    },
  };
}
