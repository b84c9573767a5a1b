// With a logger, what we print of an error is what that logger would store: its `redact` covers stderr too.
import { errorKeyOf, framesUnder, get, pinoSetting, privateCopy, redactionOf } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { tryBounded } from '../process/bounded.js';

const NOT_STORED = 'the logger keeps this error out of the log';
const SERIALIZING_MS = 1000;

/** An error as it is handed to a logger, and what the logger's serializer and `redact` leave of it. */
export interface LoggedError {
  given: unknown;
  stored: unknown;
}

export function prepareError(logger: Logger, error: unknown): LoggedError {
  // pino would drop `undefined` and a symbol, and take a bare `null` for no error.
  const value = typeof error === 'object' && error !== null ? error : String(error);
  if (!isPino(logger)) return { given: value, stored: error };
  // pino's serializer throws for a frozen error, and for a getter that throws. It takes a copy of either.
  return tryToStore(logger, () => value) ?? tryToStore(logger, () => privateCopy(value)) ?? outline(value);
}

/** The error in a line that pino has written. It has been through the user's formatters and hooks too. */
export function errorInLine(logger: Logger, line: unknown): unknown {
  try {
    const record: unknown = JSON.parse(String(line));
    const nestedKey = pinoSetting(logger, 'nestedKey');
    const fields = (typeof nestedKey === 'string' && get(record, nestedKey)) || record;
    // Elastic's formatter moves it to `error`.
    return get(fields, errorKeyOf(logger)) ?? get(fields, 'error') ?? NOT_STORED;
  } catch {
    // A `streamWrite` hook has made something other than JSON of it.
    return undefined;
  }
}

export function isPino(logger: Logger): boolean {
  return pinoSetting(logger, 'stringifiers') !== undefined;
}

function tryToStore(logger: Logger, make: () => unknown): LoggedError | undefined {
  let logged: LoggedError | undefined;
  tryBounded(() => {
    const given = make();
    serialize(logger, given);
    const serialized = serialize(logger, privateCopy(given));
    const redact = redactionOf(logger);
    logged = {
      given,
      stored: (redact ? redact(serialized, [errorKeyOf(logger)]) : serialized) ?? NOT_STORED,
    };
  }, SERIALIZING_MS);
  return logged;
}

/** The user's serializer has failed, so there is no way to know what it would keep. A class and frames are no one's data. */
function outline(error: unknown): LoggedError {
  const name = String(get(error, 'name') ?? 'Error');
  const message = "the logger's serializer failed on this error";
  return { given: message, stored: { name, message, stack: framesUnder(`${name}: ${message}`, error) } };
}

function serialize(logger: Logger, error: unknown): unknown {
  const serializers = Object(pinoSetting(logger, 'serializers'));
  const serializer = serializers[errorKeyOf(logger)] ?? serializers.err;
  return serializer ? serializer.call(serializers, error) : error;
}
