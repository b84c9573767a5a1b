// What a pino logger does to an error before it stores it. pino has no call that tells this, so it is read from the
// symbols that pino offers to integrations. They go by description, since each copy of pino has its own.
import { get, isObject } from '../property.js';

/** The keys that lead to a value in a record: `['results', '0', 'reason']`. */
export type Path = readonly string[];

/** Gives what the logger's `redact` would leave of a value, if it stood at `path`. */
export type Redact = (value: unknown, path: Path) => unknown;

type Serializer = (value: unknown) => unknown;

/** A child logger inherits most of these from its parent. Nothing for a logger that is not pino's. */
export function pinoSetting(logger: unknown, name: string): unknown {
  for (let owner = logger; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    const symbols = Object.getOwnPropertySymbols(owner);
    const symbol = symbols.find(({ description }) => description === `pino.${name}`);
    if (symbol) return get(logger, symbol);
  }
  return undefined;
}

export function errorKeyOf(logger: unknown): string {
  return String(pinoSetting(logger, 'errorKey') ?? 'err');
}

/** Nothing if there is no way to know what this logger redacts. */
export function redactionOf(logger: unknown): Redact | undefined {
  const stringifiers = pinoSetting(logger, 'stringifiers');
  if (!isObject(stringifiers)) return undefined;
  // pino uses this one for a message's `%j`. It applies all the paths at once.
  const stringify = pinoSetting(stringifiers, 'redactFmt');
  if (typeof stringify !== 'function') return (value) => value;
  return (value, path) => {
    const record = path.reduceRight(wrapIn, value);
    return path.reduce(stepInto, JSON.parse(stringify(record)));
  };
}

/** What the logger's serializer and `redact` leave of an error, as plain data. It throws if either of them does. */
export function errorAsStored(logger: unknown, error: unknown): unknown {
  const key = errorKeyOf(logger);
  const serializers = Object(pinoSetting(logger, 'serializers')) as Record<string, Serializer | undefined>;
  const serializer = serializers[key] ?? serializers.err;
  const serialized = serializer ? serializer.call(serializers, error) : error;
  return redactionOf(logger)?.(serialized, [key]);
}

function wrapIn(value: unknown, key: string): unknown {
  return { [key]: value };
}

/** Where a whole branch was redacted, its censor stands for all that was in it. */
function stepInto(value: unknown, key: string): unknown {
  return isObject(value) ? value[key] : value;
}
