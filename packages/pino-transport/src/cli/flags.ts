import { existsSync } from 'node:fs';
import { BOOLEAN_OPTIONS } from '../options.js';

/** A mistake on the command line. */
export class UsageError extends Error {}

export interface CommandLine {
  flags: Record<string, string | boolean>;
  files: string[];
  /** The value of each `--where`, which alone may be repeated. */
  conditions: string[];
}

const SHORT: Record<string, string> = {
  a: 'timestampKey',
  b: 'levelLabel',
  c: 'colorize',
  C: 'config',
  e: 'errorProps',
  f: 'crlf',
  h: 'help',
  H: 'hideObject',
  i: 'ignore',
  I: 'include',
  k: 'errorLikeObjectKeys',
  l: 'levelFirst',
  L: 'minimumLevel',
  m: 'messageKey',
  o: 'messageFormat',
  S: 'singleLine',
  t: 'translateTime',
  U: 'useOnlyCustomProps',
  v: 'version',
  x: 'customLevels',
  X: 'customColors',
};
const LONG_ONLY = [
  'backtrace',
  'destination',
  'encoding',
  'errorDestination',
  'errorKey',
  'errorLevel',
  'format',
  'levelKey',
  'nestedKey',
  'newSince',
  'others',
  'program',
  'since',
  'until',
  'where',
];
const SWITCHES = new Set([...BOOLEAN_OPTIONS, 'summary', 'merge', 'fail', 'help', 'version']);
const KNOWN = new Set([...Object.values(SHORT), ...LONG_ONLY, ...SWITCHES]);

/**
 * Reads pino-pretty's flags as its users write them: `-t` with or without a format, `-U false`, `-cS`, `-L30`.
 * `util.parseArgs` has no optional values, and minimist would take a file name for the value of `-c`.
 */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const { flags, files, conditions }: CommandLine = { flags: {}, files: [], conditions: [] };
  const rest = [...args];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') files.push(...rest.splice(0));
    else if (!isFlag(argument)) files.push(argument);
    else {
      const [name, attached] = argument.startsWith('--') ? readLong(argument) : readShort(argument, rest);
      const value = attached ?? takeValue(name, rest);
      if (name === 'where') conditions.push(String(value));
      else flags[name] = value;
    }
  }
  return { flags, files, conditions };
}

function isFlag(argument: string): boolean {
  return argument.startsWith('-') && argument !== '-';
}

function readLong(argument: string): [name: string, value?: string | boolean] {
  const [, written = '', value] = /^--([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
  const isNegated = written.startsWith('no-');
  const name = written
    .slice(isNegated ? 3 : 0)
    .replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  if (!KNOWN.has(name)) throw new UsageError(`Unknown option '--${written}'`);
  if (SWITCHES.has(name) && value !== undefined && !isBoolean(value)) {
    throw new UsageError(`The '${name}' option must be true or false, not '${value}'`);
  }
  return [name, isNegated ? false : value];
}

function readShort(argument: string, rest: string[]): [name: string, value?: string | boolean] {
  const name = SHORT[argument.charAt(1)];
  if (!name) throw new UsageError(`Unknown option '${argument.slice(0, 2)}'`);
  const tail = argument.slice(2);
  if (!tail) return [name];
  const isCluster =
    SWITCHES.has(name) || (name === 'translateTime' && [...tail].every((letter) => letter in SHORT));
  if (tail.startsWith('=') || !isCluster) return [name, tail.replace(/^=/, '')];
  rest.unshift(`-${tail}`);
  return [name, true];
}

function takeValue(name: string, rest: string[]): string | boolean {
  const next = rest[0];
  // `-30m` is a time, and no flag opens with a digit.
  const isValue = next !== undefined && (!isFlag(next) || /^-\d/.test(next));
  if (SWITCHES.has(name)) return isValue && isBoolean(next) ? rest.shift() === 'true' : true;
  if (name === 'translateTime' && (!isValue || isFileName(next))) return true;
  if (!isValue) throw new UsageError(`The '${name}' option needs a value`);
  return rest.shift() as string;
}

function isBoolean(text: string): boolean {
  return text === 'true' || text === 'false';
}

/** A mistyped log name must be reported, and not taken for a time format. */
function isFileName(text: string): boolean {
  return text === '-' || /\.(?:log|jsonl?|ndjson|txt)$/.test(text) || existsSync(text);
}
