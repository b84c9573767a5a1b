import { get } from '@cant/core/internal';
import { findLateError } from './late-error.js';
import { SERIALIZERS, type Serializer, type Serializers, serializersOf } from './serializers.js';
import { holdsError, isError, withStrayErrors } from './stray-errors.js';

/** A call to one of a logger's methods. */
export interface LogCall {
  logger: object;
  args: unknown[];
}

// Where the mixin finds the field that a late error goes in. The call's own arguments are pino's to read.
const LATE_FIELD = Symbol('cant.lateField');

/**
 * The call, made to keep the errors that pino would lose. It goes to a view of the logger that has serializers for
 * them, so that nothing is left behind for the next call. It never throws.
 */
export function withErrorsRescued(call: LogCall): LogCall {
  try {
    return withLateError(withStraySerializers(call));
  } catch {
    // A getter or a Proxy refused the search, and pino may never look there.
    return call;
  }
}

export function lateFieldOf(logger: unknown): object | undefined {
  return get(logger, LATE_FIELD) as object | undefined;
}

function withStraySerializers(call: LogCall): LogCall {
  const { logger, args } = call;
  const [fields] = args;
  if (typeof fields !== 'object' || fields === null || isError(fields)) return call;
  let added: Serializers | undefined;
  for (const key in fields) {
    const value: unknown = Reflect.get(fields, key);
    if (typeof value !== 'object' || serializersOf(logger)[key] || !holdsError(value)) continue;
    added = { ...added, [key]: (field) => withStrayErrors(field, [key], logger) };
  }
  return added ? { logger: viewOf(logger, added), args } : call;
}

function withLateError(call: LogCall): LogCall {
  const late = call.args.length > 1 ? findLateError(call.args, call.logger) : undefined;
  if (!late) return call;
  const { key, live, stored } = late;
  const [first, second] = call.args;
  // In the message's own place, pino would log it as `{}`. Elsewhere it stays, for a `%s`.
  const isMessage = second === live && (typeof first === 'object' || first === undefined);
  const args = isMessage ? call.args.with(1, get(stored, 'message') ?? '') : call.args;
  if (key === undefined) return { logger: call.logger, args };
  const serializer = serializersOf(call.logger)[key] ?? serializersOf(call.logger).err;
  const logger = viewOf(call.logger, { [key]: passing(stored, serializer) });
  return { logger: Object.assign(logger, { [LATE_FIELD]: { [key]: stored } }), args };
}

/** The late error has been serialized. Any other value under its key, such as a mixin's, has not. */
function passing(stored: unknown, serializer: Serializer | undefined): Serializer {
  return function (this: Serializers, value: unknown): unknown {
    return value === stored || !serializer ? value : serializer.call(this, value);
  };
}

function viewOf(logger: object, added: Serializers): object {
  return Object.create(logger, { [SERIALIZERS]: { value: { ...serializersOf(logger), ...added } } });
}
