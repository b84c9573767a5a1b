import type { BacktraceMode } from '@cant/core';
import { unknownOptionWarnings } from '@cant/core/internal';
import type { PrettyOptions } from 'pino-pretty';
import { writeNotice } from './output/notices.js';

/** A file descriptor, a path, or anything with a `write` method. */
export type DestinationOption = number | string | { write(text: string): unknown };

/**
 * The transport's options, which include every option of pino-pretty. An "error line" is what the transport prints for
 * an error: a sentence such as `api: Unable to save: Permission denied at /srv/api/app.js line 7`.
 *
 * pino's types do not check the `options` of a worker transport, so check them with `satisfies`.
 *
 * @example
 * const options = { backtrace: 'always' } satisfies CantTransportOptions;
 * const logger = pino({ transport: { target: '@cant/pino-transport', options } });
 */
export interface CantTransportOptions extends Omit<PrettyOptions, 'destination' | 'minimumLevel'> {
  /** The name at the start of each error line. Defaults to the record's `name`, or else to the main script's name. */
  program?: string;
  /**
   * What to do with records that are not errors: format them with pino-pretty, print them as JSON, or hide them.
   * @default 'pretty'
   */
  others?: 'pretty' | 'json' | 'hide';
  /**
   * `'line'` prints each error as a line of text. `'json'` prints every record as the JSON that was logged, and adds
   * to each error record a `cant` field with the error's sentence (`Unable to …`) and exit code.
   * @default 'line'
   */
  format?: 'line' | 'json';
  /**
   * Whether an error line starts with the time, level and pid. By default it does when pretty-printed records go to
   * the same destination, or when `translateTime` is set.
   */
  header?: boolean;
  /**
   * Whether to print the error's properties, such as `status=503`, under an error line.
   * @default true
   */
  facts?: boolean;
  /**
   * Whether to read source files, to apply source maps and to show the line of code where a bug is.
   * @default true
   */
  source?: boolean;
  /**
   * Whether to print only a count when an error repeats the previous one. It has no effect on JSON output.
   * @default false
   */
  fold?: boolean;
  /**
   * A record that carries an error is printed as an error line, `Unable to …`, from this level up. Below this level,
   * the record must also have an HTTP status of 400 or more. Records from level `error` to `fatal` are printed as error
   * lines even if they carry no error.
   * @default 'warn'
   */
  errorLevel?: number | string;
  /**
   * When to print the stack under an error line: `'always'`, `'never'`, or only for `'bugs'`, which are programming
   * errors such as a TypeError.
   * @default 'bugs', or 'never' with `singleLine`
   */
  backtrace?: BacktraceMode;
  /** Where the output goes. Defaults to stdout, or to the next stage in a pino `pipeline`. */
  destination?: DestinationOption;
  /** A separate destination for error lines, such as `2` for stderr. Defaults to `destination`. */
  errorDestination?: DestinationOption;
  /** The key that holds a record's error. Defaults to the `errorKey` option of the pino logger, usually `'err'`. */
  errorKey?: string;
  /**
   * The pino logger's `nestedKey` option, if it has one. Set this so that the fields under that key, such as `req` and
   * `res`, are read in a record that has no error object. An error under that key is found without this option.
   */
  nestedKey?: string;
  /** Hides records below this level, which is a number or a name such as `'warn'`. */
  minimumLevel?: number | string;
}

/** The words that complete "The option must be…" in an error message, and a function that tests the value. */
type OptionRule = [expected: string, accepts: (value: unknown) => boolean];

const NON_EMPTY_STRING: OptionRule = [
  'a string that is not empty',
  (value) => typeof value === 'string' && value !== '',
];
const KEY_LIST: OptionRule = [
  'a string of keys with commas between them',
  (value) => typeof value === 'string',
];
const LEVEL: OptionRule = [
  'a number or a level name',
  (value) => typeof value === 'string' || Number.isFinite(value),
];
const DESTINATION: OptionRule = ['a file descriptor, a path or a writable stream', isDestination];

/** The rule for the options that are left to pino-pretty to check and interpret. */
const ANY: OptionRule = ['anything', () => true];

// The type makes the compiler fail here when pino-pretty gains an option, which would otherwise count as unknown.
const RULES: Record<keyof CantTransportOptions, OptionRule> = {
  program: NON_EMPTY_STRING,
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
  errorKey: NON_EMPTY_STRING,
  nestedKey: NON_EMPTY_STRING,
  ignore: KEY_LIST,
  include: KEY_LIST,
  errorProps: KEY_LIST,
  minimumLevel: LEVEL,
  append: ANY,
  colorize: ANY,
  colorizeObjects: ANY,
  crlf: ANY,
  customColors: ANY,
  customLevels: ANY,
  customPrettifiers: ANY,
  errorLikeObjectKeys: ANY,
  hideObject: ANY,
  levelFirst: ANY,
  levelKey: ANY,
  levelLabel: ANY,
  messageFormat: ANY,
  messageKey: ANY,
  mkdir: ANY,
  singleLine: ANY,
  sync: ANY,
  timestampKey: ANY,
  translateTime: ANY,
  useOnlyCustomProps: ANY,
};

// pino adds these keys to the options of a worker transport.
const KEYS_FROM_PINO: readonly string[] = ['pinoWillSendConfig', 'levels', 'dedupe'];

const BOOLEAN_OPTIONS: readonly string[] = [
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

// As in pino-pretty, any falsy value of these options means unset, so `destination: process.env.LOG ?? ''` works.
const UNSET_WHEN_FALSY: readonly string[] = ['destination', 'ignore', 'minimumLevel'];

/**
 * Throws a TypeError for an invalid option. Returns a copy in which the strings `'true'` and `'false'` have become
 * booleans in the options that take a boolean, as they do in pino-pretty.
 */
export function checkOptions(given: CantTransportOptions | undefined): CantTransportOptions {
  const options: Record<string, unknown> = { ...given };
  for (const name of [...BOOLEAN_OPTIONS, 'translateTime']) {
    if (options[name] === 'true' || options[name] === 'false') options[name] = options[name] === 'true';
  }
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    const value = options[name];
    if (value == null || (!value && UNSET_WHEN_FALSY.includes(name)) || accepts(value)) continue;
    throw new TypeError(`The '${name}' option must be ${expected}, not ${describeValue(value)}`);
  }
  return options;
}

/**
 * Warns on stderr, after `warningPrefix`, about each key that is neither an option nor in `extraNames`. Keys that other
 * tools add get no warning: KEYS_FROM_PINO, and any that starts with `$`, such as thread-stream's `$context` or a JSON
 * config file's `$schema`.
 */
export function warnAboutUnknownOptions(
  options: object | undefined,
  warningPrefix = '@cant/pino-transport',
  extraNames: readonly string[] = [],
): void {
  if (typeof options !== 'object') return;
  const keys = Object.keys(options ?? {}).filter(
    (key) => !key.startsWith('$') && !KEYS_FROM_PINO.includes(key),
  );
  const warnings = unknownOptionWarnings(warningPrefix, keys, [...Object.keys(RULES), ...extraNames]);
  if (warnings) writeNotice(warnings);
}

function oneOf(...values: unknown[]): OptionRule {
  const choices = values.map(describeValue);
  return [`${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`, (value) => values.includes(value)];
}

function isDestination(value: unknown): boolean {
  if (typeof value === 'number') return Number.isInteger(value) && value >= 0;
  return typeof value === 'string' ? value !== '' : typeof Object(value).write === 'function';
}

function describeValue(value: unknown): string {
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object';
  return typeof value === 'string' ? `'${value}'` : String(value);
}
