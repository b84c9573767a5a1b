import type { BacktraceMode } from '@cant/core';
import type { PrettyOptions } from 'pino-pretty';

/** A file descriptor, a path, or anything with a `write` method. */
export type DestinationOption = number | string | { write(text: string): unknown };

/** Every pino-pretty option, and ours. */
export interface CantTransportOptions extends Omit<PrettyOptions, 'destination' | 'minimumLevel'> {
  /** The name that opens each error line. Defaults to the record's `name`, else the main script's. */
  program?: string;
  /** Records that are not errors: through pino-pretty (the default), untouched, or hidden. */
  others?: 'pretty' | 'json' | 'hide';
  /** `'json'` keeps every record's bytes, and adds a `cant` field to error records. */
  format?: 'line' | 'json';
  /** Opens error lines with the time, level and pid. On among pretty-printed records, or if `translateTime` is set. */
  header?: boolean;
  /** `false` leaves out the error's properties. */
  facts?: boolean;
  /** `false` reads no source map and shows no line of source. */
  source?: boolean;
  /** Shows an error that repeats the one before only as a count. Never in JSON. */
  fold?: boolean;
  /** The lowest level at which a record that carries an error gets a sentence. Defaults to `'warn'`. */
  errorLevel?: number | string;
  /** Defaults to `'bugs'`. */
  backtrace?: BacktraceMode;
  /** Defaults to stdout, or in a pipeline to the next stage. */
  destination?: DestinationOption;
  /** Where error lines go, such as `2`. Defaults to `destination`. */
  errorDestination?: DestinationOption;
  /** The key that holds the error. Defaults to pino's own. */
  errorKey?: string;
  /** pino's `nestedKey`. An error under it is found without this option too. */
  nestedKey?: string;
  /** Hides records below this level: a number, or a label in any case. */
  minimumLevel?: number | string;
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const TEXT: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== ''];
const LIST: Rule = ['a string of keys with commas between them', (value) => typeof value === 'string'];
const LEVEL: Rule = [
  'a number or a level name',
  (value) => typeof value === 'string' || Number.isFinite(value),
];
const DESTINATION: Rule = ['a file descriptor, a path or a writable stream', isDestination];

const RULES: Partial<Record<keyof CantTransportOptions, Rule>> = {
  program: TEXT,
  others: oneOf('pretty', 'json', 'hide'),
  format: oneOf('line', 'json'),
  header: oneOf(true, false),
  facts: oneOf(true, false),
  fold: oneOf(true, false),
  source: oneOf(true, false),
  errorLevel: LEVEL,
  backtrace: oneOf('bugs', 'always', 'never'),
  destination: DESTINATION,
  errorDestination: DESTINATION,
  errorKey: TEXT,
  nestedKey: TEXT,
  ignore: LIST,
  include: LIST,
  errorProps: LIST,
  minimumLevel: LEVEL,
};

export const BOOLEAN_OPTIONS: readonly string[] = [
  'append',
  'colorize',
  'colorizeObjects',
  'crlf',
  'facts',
  'fold',
  'header',
  'hideObject',
  'levelFirst',
  'mkdir',
  'singleLine',
  'source',
  'sync',
  'useOnlyCustomProps',
];

// pino-pretty reads any false value here as "none", and configurations lean on that: `process.env.LOG ?? ''`.
const OPTIONAL: readonly string[] = ['destination', 'ignore', 'minimumLevel'];

/** A checked copy, in which `'true'` and `'false'` are booleans, as pino-pretty has them. */
export function checkOptions(given: CantTransportOptions | undefined): CantTransportOptions {
  const options: Record<string, unknown> = { ...given };
  for (const name of [...BOOLEAN_OPTIONS, 'translateTime']) {
    if (options[name] === 'true' || options[name] === 'false') options[name] = options[name] === 'true';
  }
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    const value = options[name];
    if (value == null || (!value && OPTIONAL.includes(name)) || accepts(value)) continue;
    throw new TypeError(`The '${name}' option must be ${expected}, not ${show(value)}`);
  }
  return options;
}

function oneOf(...values: unknown[]): Rule {
  const shown = values.map(show);
  return [`${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`, (value) => values.includes(value)];
}

function isDestination(value: unknown): boolean {
  if (typeof value === 'number') return Number.isInteger(value) && value >= 0;
  return typeof value === 'string' ? value !== '' : typeof Object(value).write === 'function';
}

function show(value: unknown): string {
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object';
  return typeof value === 'string' ? `'${value}'` : String(value);
}
