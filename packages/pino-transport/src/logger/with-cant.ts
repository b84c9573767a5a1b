import { safeGet } from '@cant/core/internal';
import type { LoggerOptions } from 'pino';
import { serializeUnlessSerialized } from './causes.js';
import { isPlainObject } from './find-errors.js';
import { loggerForCall } from './rescue.js';
import { markAsOurs, SERIALIZERS } from './serializers.js';

type LogMethod = (this: object, ...args: unknown[]) => void;

// How many levels of the options to search for a function: enough for `customPrettifiers.req`.
const OPTION_DEPTH = 2;
// Matches a transport `target` that is this package: `@cant/pino-transport`, `cant-js/pino-transport` or a path to one.
const OUR_TARGET = /cant(?:-js)?[/\\-]pino-transport/;

/** The pino options that we read or add to. They are declared here because pino's types differ between versions. */
interface PinoOptions {
  errorKey?: string;
  transport?: unknown;
  serializers?: Record<string, unknown>;
  hooks?: { logMethod?(this: object, args: unknown[], method: LogMethod, level: number): void };
}

/** The options that Fastify and pino-http accept beside pino's. */
type FrameworkKey =
  | 'file'
  | 'stream'
  | 'genReqId'
  | 'logger'
  | 'useLevel'
  | 'autoLogging'
  | 'wrapSerializers'
  | `custom${string}`
  | `quiet${string}`;

/** Makes an unknown option a type error, since a misspelt `redact` would let a secret through. */
type KnownKeys<Options> = Record<
  Exclude<keyof Options, keyof LoggerOptions | FrameworkKey>,
  'pino has no such option'
>;

/**
 * Returns your pino options, extended so that the logger keeps the errors that pino would lose: the properties of a
 * cause, an error that follows the message, and an error under any key. Your own serializers, mixin, hooks,
 * formatters and `redact` paths keep working. Needs pino 8.21 or later.
 *
 * @example
 * const logger = pino(withCant({ name: 'api', transport: { target: '@cant/pino-transport' } }));
 * logger.error({ e: error }, 'Failed to save'); // plain pino logs this error as {}
 */
export function withCant<CustomLevels extends string = never>(
  options?: LoggerOptions<CustomLevels>,
): LoggerOptions<CustomLevels>;
/** The same for options that extend pino's, as those of pino-http and Fastify do. */
export function withCant<Options>(options: Options & LoggerOptions<string> & KnownKeys<Options>): Options;
export function withCant(options?: object): object {
  const userOptions = (options ?? {}) as PinoOptions;
  if (
    typeof userOptions !== 'object' ||
    typeof Object(userOptions).write === 'function' ||
    SERIALIZERS in userOptions
  )
    throw new TypeError("withCant takes pino's options, not a logger, a stream or a path");
  throwIfFunctionForWorker(userOptions.transport);
  const { errorKey = 'err', hooks } = userOptions;

  // pino calls this hook for every log call. `loggerForCall` returns the logger, or, if the call has an error in it, a
  // stand-in for the logger that stores the error in full. The user's own hook runs first.
  function logMethod(this: object, args: unknown[], method: LogMethod, level: number): void {
    const logger = this;
    function methodKeepingErrors(this: object | undefined, ...finalArgs: unknown[]): void {
      method.apply(loggerForCall(this ?? logger, finalArgs, errorKey), finalArgs);
    }
    if (hooks?.logMethod) hooks.logMethod.call(logger, args, methodKeepingErrors, level);
    else method.apply(loggerForCall(logger, args, errorKey), args);
  }

  // `logger.child({ err })` does not pass through `logMethod`, so it needs this `err` serializer. This also replaces
  // Fastify's default `err` serializer, which we would take for the user's choice, and so add no causes.
  const serializers = { err: markAsOurs(serializeUnlessSerialized), ...userOptions.serializers };
  return { ...userOptions, serializers, hooks: { ...hooks, logMethod } };
}

/**
 * Throws if pino's `transport` option gives a function to @cant/pino-transport. A function cannot be sent to a worker
 * thread, and the `DataCloneError` that pino would throw does not name the option.
 */
function throwIfFunctionForWorker(transport: unknown): void {
  for (const stage of [safeGet(transport, 'targets'), safeGet(transport, 'pipeline')].flat())
    if (stage) throwIfFunctionForWorker(stage);
  if (!OUR_TARGET.test(String(safeGet(transport, 'target')))) return;
  const name = findFunction(safeGet(transport, 'options'), OPTION_DEPTH);
  if (name === undefined) return;
  throw new TypeError(
    `The transport's '${name}' option is a function, which cannot be sent to pino's worker thread. ` +
      'Run the transport in-process: pino(withCant(options), cantTransport(transportOptions))',
  );
}

/** Returns the path of the first function, such as `customPrettifiers.req`, or undefined if there is none. */
function findFunction(options: unknown, depth: number): string | undefined {
  if (!isPlainObject(options) || depth === 0) return undefined;
  for (const [key, value] of Object.entries(options)) {
    if (typeof value === 'function') return key;
    const inner = findFunction(value, depth - 1);
    if (inner !== undefined) return `${key}.${inner}`;
  }
  return undefined;
}
