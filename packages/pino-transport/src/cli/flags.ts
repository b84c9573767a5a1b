import { existsSync } from 'node:fs';
import { FLAG_SECTIONS, type Flag } from './flag-table.js';

/** A mistake on the command line. */
export class UsageError extends Error {}

/** The parsed arguments. Flags are keyed by their camelCase names. */
export interface CommandLine {
  flags: Record<string, string | boolean>;
  /** Every value of each flag that may be repeated. */
  lists: Record<string, string[]>;
  files: string[];
}

/** A flag, and its value if that was part of the same argument. */
type FlagArgument = [flag: Flag, value?: string | boolean];

const FLAGS = Object.values(FLAG_SECTIONS).flat();

/**
 * Returns the flags and the file names, or throws a UsageError. It accepts pino-pretty's flags as its users write
 * them: `-t` with or without a format, `-U false`, `-cS`, `-L30`. `util.parseArgs` has no optional values, and
 * minimist would take a file name for the value of `-c`.
 */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const commandLine: CommandLine = { flags: {}, lists: {}, files: [] };
  const rest = [...args];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') commandLine.files.push(...rest.splice(0));
    else if (!isFlag(argument)) commandLine.files.push(argument);
    else {
      const [flag, attached] = argument.startsWith('--') ? readLong(argument) : readShort(argument, rest);
      setFlag(commandLine, flag, attached ?? takeValue(flag, rest));
    }
  }
  return commandLine;
}

function setFlag({ flags, lists }: CommandLine, flag: Flag, value: string | boolean): void {
  if (flag.rule && !flag.rule.accepts(String(value)))
    throw new UsageError(`The '${flag.name}' option must be ${flag.rule.expected}, not '${value}'`);
  const key = camelCase(flag.name);
  if (flag.repeats) lists[key] = [...(lists[key] ?? []), String(value)];
  else flags[key] = value;
}

function readLong(argument: string): FlagArgument {
  const [, written = '', value] = /^--([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
  const isNegated = written.startsWith('no-');
  const key = camelCase(isNegated ? written.slice('no-'.length) : written);
  const flag = FLAGS.find(({ name }) => camelCase(name) === key);
  if (!flag) throw new UsageError(`Unknown option '--${written}'`);
  if (isNegated && flag.value && !flag.canBeOff)
    throw new UsageError(`The '${flag.name}' option needs a value, and cannot be turned off`);
  if (!flag.value && value !== undefined && !isBoolean(value))
    throw new UsageError(`The '${flag.name}' option must be true or false, not '${value}'`);
  return [flag, isNegated ? false : value];
}

/** Reads the first flag of a cluster such as `-cS`, and puts the others back at the start of `rest`. */
function readShort(argument: string, rest: string[]): FlagArgument {
  const flag = shortFlag(argument.charAt(1));
  if (!flag) throw new UsageError(`Unknown option '${argument.slice(0, 2)}'`);
  const tail = argument.slice(2);
  if (!tail) return [flag];
  const isCluster = !flag.value || (flag.isValueOptional && [...tail].every(shortFlag));
  if (tail.startsWith('=') || !isCluster) return [flag, tail.replace(/^=/, '')];
  rest.unshift(`-${tail}`);
  return [flag, true];
}

/** Removes the flag's value from the start of `rest`, and returns it. Returns true for a flag that has no value. */
function takeValue(flag: Flag, rest: string[]): string | boolean {
  const next = rest[0];
  // `-30m` is a time, and no flag starts with a digit.
  const isValue = next !== undefined && (!isFlag(next) || /^-\d/.test(next));
  if (!flag.value) return isValue && isBoolean(next) ? rest.shift() === 'true' : true;
  if (flag.isValueOptional && (!isValue || isFileName(next))) return true;
  if (!isValue) throw new UsageError(`The '${flag.name}' option needs a value`);
  return rest.shift() as string;
}

function shortFlag(letter: string): Flag | undefined {
  return FLAGS.find(({ short }) => short === letter);
}

function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function isFlag(argument: string): boolean {
  return argument.startsWith('-') && argument !== '-';
}

function isBoolean(text: string): boolean {
  return text === 'true' || text === 'false';
}

/**
 * Whether the argument names an input. A log's extension is enough, so that a mistyped name is not taken for a time
 * format.
 */
function isFileName(text: string): boolean {
  return text === '-' || /\.(?:log|jsonl?|ndjson|txt)$/.test(text) || existsSync(text);
}
