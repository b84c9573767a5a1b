// Reads a pino logger's settings. pino has no API for them, but keeps them under the symbols that it offers to
// integrations as `pino.symbols`. Each copy of pino has its own symbols, so they are found by their descriptions.
import { isObject, safeGet } from '../property.js';

/** The keys that lead to a value in a record: `['results', '0', 'reason']`. */
export type KeyPath = readonly string[];

/**
 * Returns what the logger's `redact` option would leave of `value`, if the value stood at `path` in a record. Pass a
 * deep copy: from pino 9.14, the redactor can change its argument when a wildcard in `redact` overlaps another entry.
 */
export type Redact = (value: unknown, path: KeyPath) => unknown;

// The symbol last found for each name. Searching a logger's prototypes on every log call would be too slow, and most
// programs have one copy of pino, so the cached symbol is nearly always right.
const symbolCache = new Map<string, symbol>();

/** Returns the symbol `pino.NAME` that this logger has or inherits, or undefined if it has none. */
export function pinoSymbol(logger: unknown, name: string): symbol | undefined {
  const cachedSymbol = symbolCache.get(name);
  if (cachedSymbol && isObject(logger) && cachedSymbol in logger) return cachedSymbol;
  for (let owner = logger; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertySymbols(owner).find(
      ({ description }) => description === `pino.${name}`,
    );
    if (found) return symbolCache.set(name, found).get(name);
  }
  return undefined;
}

/** Returns the value under the symbol `pino.NAME`, or undefined for a logger that is not pino's. */
export function pinoSetting(logger: unknown, name: string): unknown {
  const symbol = pinoSymbol(logger, name);
  return symbol && safeGet(logger, symbol);
}

/** Returns the logger's `errorKey` option, which defaults to `err`. */
export function errorKeyOf(logger: unknown): string {
  return String(pinoSetting(logger, 'errorKey') ?? 'err');
}

/** Whether the logger has a binding with this key. Adding a field with the same key would hide the binding's value. */
export function hasBinding(logger: unknown, key: string): boolean {
  // pino keeps a logger's bindings already serialized, as `,"key":value,"key":value`.
  return String(pinoSetting(logger, 'chindings')).includes(`,${JSON.stringify(key)}:`);
}

/** Returns a function that applies the logger's `redact` option, or undefined if it has none or is not pino's. */
export function redactorOf(logger: unknown): Redact | undefined {
  // `redactFmt` is the stringifier that pino uses for a message's `%j`. It applies all the `redact` paths at once.
  const stringify = pinoSetting(pinoSetting(logger, 'stringifiers'), 'redactFmt');
  if (typeof stringify !== 'function') return undefined;
  return (value, path) => {
    const record = path.reduceRight((inner, key) => ({ [key]: inner }), value);
    // Follows `path` back down to the value. If an outer object was redacted, its replacement, such as `[Redacted]`, is
    // returned.
    return path.reduce((outer, key) => (isObject(outer) ? outer[key] : outer), JSON.parse(stringify(record)));
  };
}
