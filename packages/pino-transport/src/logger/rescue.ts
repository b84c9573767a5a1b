// `withCant` sends a log call that holds an error to a view of the logger: an object that inherits from the logger,
// and wraps `asJson`, the step in which pino turns a record into its line. Any other call goes to pino untouched.
import { types } from 'node:util';
import { callerField, errorKeyOf, get, hasBinding, isObject, pinoSymbol } from '@cant/core/internal';
import type { LogRecord } from '../record/record.js';
import { serializeAsPino, serializeWithCauses } from './causes.js';
import { findLateError, hasErrorField, type LateError } from './find-errors.js';
import { isUsers, SERIALIZERS, type Serializers, serializersOf, usersSerializer } from './serializers.js';
import { rescueError, withErrorsCompleted } from './stray-errors.js';

/** The arguments of `asJson`. The user's mixin has run, and the formatters and serializers have not. */
type Draft = [fields: LogRecord, message: unknown, level: number, time: string];

// In the global registry, because the options can be wrapped twice, and by two copies of this package.
const IS_VIEW = Symbol.for('cant.view');

// A serializer that logs its own failure would otherwise be called for that error too, and so on without end.
let isRescuing = false;

/** Returns the `this` for one call of a log method: a view that rescues the call's errors, or the logger itself. */
export function loggerForCall(logger: object, args: unknown[], errorKey: string): object {
  if (isRescuing || Object.hasOwn(logger, IS_VIEW)) return logger;
  try {
    const late = findLateError(args);
    return late || hasErrorField(args[0], errorKey, logger) ? createView(logger, late) : logger;
  } catch {
    // A getter or a Proxy refused the search, and pino may never look there.
    return logger;
  }
}

function createView(logger: object, late: LateError | undefined): object {
  const [asJsonKey, mixinKey] = [pinoSymbol(logger, 'asJson'), pinoSymbol(logger, 'mixin')];
  if (!asJsonKey || !mixinKey) return logger;
  const view = Object.create(logger);
  view[IS_VIEW] = true;
  const { [asJsonKey]: asJson, [mixinKey]: mixin } = view;
  // pino tells the mixin which logger is writing, and the mixin may use that object as a key.
  if (mixin) view[mixinKey] = (fields: object, level: number): object => mixin(fields, level, logger);
  view[asJsonKey] = (...plain: Draft): string => {
    isRescuing = true;
    try {
      view[SERIALIZERS] = serializersFor(plain[0], logger);
      const [fields, message, level, time] = late
        ? withLateError(plain, late, logger, view[SERIALIZERS])
        : plain;
      const caller = callerField(fields, errorKeyOf(logger), logger, level);
      return asJson.call(view, caller ? withFields(caller, fields) : fields, message, level, time);
    } catch {
      // One of our steps failed, or a function of the user's threw for a value that we added.
      return asJson.apply(logger, plain);
    } finally {
      isRescuing = false;
    }
  };
  return view;
}

/** Returns the logger's serializers, with one of ours for each of the fields that the user has none for. */
function serializersFor(fields: LogRecord, logger: object): Serializers {
  const own = serializersOf(logger);
  const all: Serializers = Object.create(own);
  for (const [key, given] of Object.entries(fields)) {
    const isErrorKey = own.err !== undefined && (key === 'err' || key === errorKeyOf(logger));
    if (isErrorKey ? usersSerializer(own, key) : isUsers(own[key])) continue;
    all[key] = (value) => {
      // A `formatters.log` that has replaced the value may be a scrubber, which has not seen what we would add.
      if (value !== given) return isErrorKey ? serializeAsPino(value) : value;
      return (isErrorKey ? serializeWithCauses : withErrorsCompleted)(value, key, logger);
    };
  }
  return all;
}

function withLateError(
  draft: Draft,
  { error, path }: LateError,
  logger: object,
  serializers: Serializers,
): Draft {
  const [fields, message, ...rest] = draft;
  const isFree = (name: string): boolean => !(name in fields) && !hasBinding(logger, name);
  const key = [errorKeyOf(logger), 'error', 'otherError'].find(
    (name) => isFree(name) || fields[name] === error,
  );
  const stored = key && rescueError(error, logger, [path, [key]]);
  if (!key || stored === undefined) return draft;
  // As the message, pino would write the error as `{}`.
  const text = message === error ? (get(stored, 'message') ?? '') : message;
  if (key in fields) return [fields, text, ...rest];
  // The user's `formatters.log` may ask whether the value is an Error, and may replace it with a copy or a real one.
  const prototype = Object.create(Error.prototype, { name: { value: error.name, writable: true } });
  const added = isObject(stored) ? Object.assign(Object.create(prototype), stored) : stored;
  const serializer = serializersOf(logger)[key] ?? serializersOf(logger).err;
  serializers[key] = (value) =>
    value !== added && (isUsers(serializer) || types.isNativeError(value)) ? serializer?.(value) : value;
  return [withFields({ [key]: added }, fields), text, ...rest];
}

/** The copy keeps the prototype, since `formatters.log` may read inherited properties. */
function withFields(added: object, fields: LogRecord): LogRecord {
  return Object.assign(Object.create(Object.getPrototypeOf(fields)), added, fields);
}
