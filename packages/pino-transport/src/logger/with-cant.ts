import type { LoggerOptions } from 'pino';
import { cantLoggerOptions } from './logger-options.js';
import { lateFieldOf, withErrorsRescued } from './rescue.js';
import { SERIALIZERS } from './serializers.js';
import { refuseFunctions } from './worker-options.js';

type LogMethod = (this: object, ...args: unknown[]) => void;

/** The options of pino's that we read or add to. Its own types for them differ between versions. */
interface PinoOptions {
  errorKey?: string;
  transport?: unknown;
  serializers?: Record<string, unknown>;
  mixin?(this: unknown, logged: object, level: number, logger: unknown): object;
  mixinMergeStrategy?: unknown;
  hooks?: { logMethod?(this: object, args: unknown[], method: LogMethod, level: number): void };
}

/**
 * pino's options, made to keep every error: `pino(withCant({ name: 'api' }))`. An error that follows the message,
 * or is under any key, is logged too. It adds `cantLoggerOptions()` as well. Your own settings come first.
 */
export function withCant<Options extends LoggerOptions<string>>(options?: Options): Options {
  const own = (options ?? {}) as PinoOptions;
  if (typeof own !== 'object' || typeof Object(own).write === 'function' || SERIALIZERS in own)
    throw new TypeError("withCant takes pino's options, not a logger, a stream or a path");
  refuseFunctions(own.transport);
  const { errorKey, hooks } = own;
  const ours: PinoOptions = cantLoggerOptions({ errorKey });

  const added: PinoOptions = {
    serializers: { ...ours.serializers, ...own.serializers },
    mixin(logged: object, level: number, logger: unknown): object {
      const late = lateFieldOf(logger);
      const caller = ours.mixin?.(late ? { ...late, ...logged } : logged, level, logger);
      return { ...caller, ...late, ...own.mixin?.call(this, logged, level, logger) };
    },
    // Plain pino calls it only where there is a mixin.
    mixinMergeStrategy: own.mixin ? own.mixinMergeStrategy : undefined,
    hooks: {
      ...hooks,
      logMethod(args: unknown[], method: LogMethod, level: number): void {
        const logger = this;
        function rescuing(this: object | undefined, ...final: unknown[]): void {
          const call = withErrorsRescued({ logger: this ?? logger, args: final });
          method.apply(call.logger, call.args);
        }
        if (hooks?.logMethod) hooks.logMethod.call(logger, args, rescuing, level);
        else rescuing.apply(logger, args);
      },
    },
  };
  return { ...own, ...added } as Options;
}
