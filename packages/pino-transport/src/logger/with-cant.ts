import type { LoggerOptions } from 'pino';
import { cantLoggerOptions } from './logger-options.js';
import { withLateError, withStrayErrors } from './rescue.js';

type Fields = Record<string, unknown>;
type LogMethod = (this: object, ...args: unknown[]) => void;

/** The options of pino's that we add to. Its own types for them differ between versions. */
interface PinoOptions {
  errorKey?: string;
  serializers?: Record<string, unknown>;
  mixin?(this: unknown, ...args: unknown[]): object;
  hooks?: { logMethod?(this: object, args: unknown[], method: LogMethod, level: number): void };
  formatters?: { log?(fields: Fields): Fields };
}

// pino documents this one. It has a child logger's serializers too.
const SERIALIZERS = Symbol.for('pino.serializers');

/**
 * pino's options, made to keep every error: `pino(withCant({ name: 'api' }))`. An error that follows the message,
 * or is under any key, is logged whole. It adds `cantLoggerOptions()` too. Your own settings come first.
 */
export function withCant<Options extends LoggerOptions<string>>(options?: Options): Options {
  const own = (options ?? {}) as PinoOptions;
  if (typeof own !== 'object' || typeof Object(own).write === 'function' || SERIALIZERS in own)
    throw new TypeError("withCant takes pino's options, not a logger, a stream or a path");
  const { errorKey = 'err', hooks, formatters } = own;
  const ours: PinoOptions = cantLoggerOptions({ errorKey });
  const serializers = { ...ours.serializers, ...own.serializers };
  let serializersInUse: object = serializers;

  const added: PinoOptions = {
    serializers,
    mixin(...args: unknown[]): object {
      return { ...ours.mixin?.(...args), ...own.mixin?.apply(this, args) };
    },
    hooks: {
      ...hooks,
      logMethod(args: unknown[], method: LogMethod, level: number): void {
        const logger = this;
        function rescuing(this: object | undefined, ...final: unknown[]): void {
          serializersInUse = Reflect.get(logger, SERIALIZERS) ?? serializers;
          method.apply(this ?? logger, withLateError(final, errorKey));
        }
        if (hooks?.logMethod) hooks.logMethod.call(logger, args, rescuing, level);
        else rescuing.apply(logger, args);
      },
    },
    formatters: {
      ...formatters,
      log: (fields) => withStrayErrors(formatters?.log ? formatters.log(fields) : fields, serializersInUse),
    },
  };
  return { ...own, ...added } as Options;
}
