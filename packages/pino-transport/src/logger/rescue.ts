// "Rescues" what plain pino would lose from a log call, by adding it to the record: an error's causes, an error under
// any key, as in `{ e: error }`, and an error after the message, as in `logger.error('Failed', error)`.
// A call with an error runs on a "view": an object that inherits from the logger, and wraps `asJson`, pino's internal
// method that turns a record into its line. Any other call goes to pino untouched.
import { types } from 'node:util';
import { callerField, errorKeyOf, hasBinding, isObject, pinoSymbol, safeGet } from '@cant/core/internal';
import type { LogRecord } from '../record/record.js';
import { serializeAsPino, serializeWithCauses } from './causes.js';
import { type ErrorArgument, findErrorArgument, mayHoldError } from './find-errors.js';
import {
  isUserSerializer,
  SERIALIZERS,
  type Serializers,
  serializersOf,
  userErrorSerializer,
} from './serializers.js';
import { serializeStrayError, withErrorsSerialized } from './stray-errors.js';

/** The arguments of `asJson`. The user's mixin has run, and the formatters and serializers have not. */
type AsJsonArguments = [fields: LogRecord, message: unknown, level: number, time: string];

// Marks a view, so that it is not wrapped again when this package's hook is installed twice on one logger.
const IS_VIEW = Symbol.for('cant.view');

// True while a view's `asJson` runs. It prevents endless recursion when a user's serializer logs another error.
let isRescuing = false;

/**
 * Returns the `this` for one call of a log method: a view if `args` hold an error, and otherwise the logger itself.
 * If the error's stack has no frame in the application, as for a refused connection, the view also adds the field
 * `caller: 'FILE:LINE'`, which locates the log call. `errorKey` is the value of pino's option of that name.
 */
export function loggerForCall(logger: object, args: unknown[], errorKey: string): object {
  if (isRescuing || Object.hasOwn(logger, IS_VIEW)) return logger;
  try {
    const errorArgument = findErrorArgument(args);
    return errorArgument || mayHoldError(args[0], errorKey, logger)
      ? createView(logger, errorArgument)
      : logger;
  } catch {
    // A getter or a Proxy threw during the search. Plain pino might not read that property, so do not fail the call.
    return logger;
  }
}

function createView(logger: object, errorArgument: ErrorArgument | undefined): object {
  const [asJsonKey, mixinKey] = [pinoSymbol(logger, 'asJson'), pinoSymbol(logger, 'mixin')];
  if (!asJsonKey || !mixinKey) return logger;
  const view = Object.create(logger);
  view[IS_VIEW] = true;
  const { [asJsonKey]: asJson, [mixinKey]: mixin } = view;
  // The user's mixin must get the real logger and not the view, since it may use the logger as a key in a Map.
  if (mixin) view[mixinKey] = (fields: object, level: number): object => mixin(fields, level, logger);
  view[asJsonKey] = (...original: AsJsonArguments): string => {
    isRescuing = true;
    try {
      view[SERIALIZERS] = serializersFor(original[0], logger);
      const [fields, message, level, time] = errorArgument
        ? withErrorArgument(original, errorArgument, logger, view[SERIALIZERS])
        : original;
      const caller = callerField(fields, errorKeyOf(logger), logger, level);
      return asJson.call(view, caller ? withFields(caller, fields) : fields, message, level, time);
    } catch {
      // Log the call as plain pino would: one of our steps failed, or a user's function threw for a value we added.
      return asJson.apply(logger, original);
    } finally {
      isRescuing = false;
    }
  };
  return view;
}

/** Returns the serializers for one call. A field with no serializer from the user gets one that rescues its errors. */
function serializersFor(fields: LogRecord, logger: object): Serializers {
  const loggerSerializers = serializersOf(logger);
  const callSerializers: Serializers = Object.create(loggerSerializers);
  for (const [key, originalValue] of Object.entries(fields)) {
    const isErrorKey = loggerSerializers.err !== undefined && (key === 'err' || key === errorKeyOf(logger));
    if (isErrorKey ? userErrorSerializer(loggerSerializers, key) : isUserSerializer(loggerSerializers[key]))
      continue;
    callSerializers[key] = (value) => {
      // If the user's `formatters.log` has replaced the value, perhaps to remove secrets, store it as plain pino would.
      if (value !== originalValue) return isErrorKey ? serializeAsPino(value) : value;
      return (isErrorKey ? serializeWithCauses : withErrorsSerialized)(value, key, logger);
    };
  }
  return callSerializers;
}

/**
 * Returns the arguments for `asJson`, with the error that followed the message added as a field. Sets that field's
 * serializer in `serializers`. Returns `original` if all three keys that it tries are taken, or if the user's
 * serializer or `redact` removes the error.
 */
function withErrorArgument(
  original: AsJsonArguments,
  { error, path: pathInArgument }: ErrorArgument,
  logger: object,
  serializers: Serializers,
): AsJsonArguments {
  const [fields, message, ...levelAndTime] = original;
  const isFree = (name: string): boolean => !(name in fields) && !hasBinding(logger, name);
  const key = [errorKeyOf(logger), 'error', 'otherError'].find(
    (name) => isFree(name) || fields[name] === error,
  );
  const serialized = key && serializeStrayError(error, logger, [pathInArgument, [key]]);
  if (!key || serialized === undefined) return original;
  // In `logger.error(fields, error)` pino takes the error for the message, and would write `{}`. Use `error.message`.
  const text = message === error ? (safeGet(serialized, 'message') ?? '') : message;
  // The same error is a field already.
  if (key in fields) return [fields, text, ...levelAndTime];
  // Make the added value inherit from Error, since the user's `formatters.log` may test it with `instanceof`.
  const prototype = Object.create(Error.prototype, { name: { value: error.name, writable: true } });
  const added = isObject(serialized) ? Object.assign(Object.create(prototype), serialized) : serialized;
  const serializer = serializersOf(logger)[key] ?? serializersOf(logger).err;
  // `added` is serialized already. But `formatters.log` runs next, and may replace it with a value that is not.
  serializers[key] = (value) =>
    value !== added && (isUserSerializer(serializer) || types.isNativeError(value))
      ? serializer?.(value)
      : value;
  return [withFields({ [key]: added }, fields), text, ...levelAndTime];
}

/** Returns a copy of `fields` with `added` in front. The prototype is kept, since `formatters.log` may rely on it. */
function withFields(added: object, fields: LogRecord): LogRecord {
  return Object.assign(Object.create(Object.getPrototypeOf(fields)), added, fields);
}
