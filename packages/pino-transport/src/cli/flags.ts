// Parses the arguments of the `pino-cant` command.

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
 * Returns the flags and the file names, or throws a UsageError. It accepts pino-pretty's flags as people write them:
 * `-t` with or without a format, `-U false`, `-cS`, `-L30`. No library is used, because `util.parseArgs` has no
 * optional values, and minimist would read the file name in `-c app.log` as the flag's value.
 */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const commandLine: CommandLine = { flags: {}, lists: {}, files: [] };
  const remaining = [...args];
  for (let argument = remaining.shift(); argument !== undefined; argument = remaining.shift()) {
    if (argument === '--') commandLine.files.push(...remaining.splice(0));
    else if (!isFlag(argument)) commandLine.files.push(argument);
    else {
      const [flag, attachedValue] = argument.startsWith('--')
        ? readLong(argument)
        : readShort(argument, remaining);
      setFlag(commandLine, flag, attachedValue ?? takeValue(flag, remaining));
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

/** Reads `--name`, `--name=value` or `--no-name`. */
function readLong(argument: string): FlagArgument {
  const [, writtenName = '', value] = /^--([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
  const isNegated = writtenName.startsWith('no-');
  const key = camelCase(isNegated ? writtenName.slice('no-'.length) : writtenName);
  const flag = FLAGS.find(({ name }) => camelCase(name) === key);
  if (!flag) throw new UsageError(`Unknown option '--${writtenName}'`);
  if (isNegated && flag.valueName && !flag.valueCanBeOff)
    throw new UsageError(`The '${flag.name}' option needs a value, and cannot be turned off`);
  if (!flag.valueName && value !== undefined && !isBoolean(value))
    throw new UsageError(`The '${flag.name}' option must be true or false, not '${value}'`);
  return [flag, isNegated ? false : value];
}

/** Reads `-c`, `-L30`, or the first flag of a cluster such as `-cS`, whose other flags go back into `remaining`. */
function readShort(argument: string, remaining: string[]): FlagArgument {
  const flag = findShortFlag(argument.charAt(1));
  if (!flag) throw new UsageError(`Unknown option '${argument.slice(0, 2)}'`);
  const tail = argument.slice(2);
  if (!tail) return [flag];
  const isCluster = !flag.valueName || (flag.isValueOptional && [...tail].every(findShortFlag));
  if (tail.startsWith('=') || !isCluster) return [flag, tail.replace(/^=/, '')];
  remaining.unshift(`-${tail}`);
  return [flag, true];
}

/** Removes the flag's value from the start of `remaining`, and returns it. Returns true if the flag stands alone. */
function takeValue(flag: Flag, remaining: string[]): string | boolean {
  const next = remaining[0];
  // A dash and a digit start a value, such as the time `-30m`, since no flag is a digit.
  const nextIsValue = next !== undefined && (!isFlag(next) || /^-\d/.test(next));
  if (!flag.valueName) return nextIsValue && isBoolean(next) ? remaining.shift() === 'true' : true;
  if (flag.isValueOptional && (!nextIsValue || isFileName(next))) return true;
  if (!nextIsValue) throw new UsageError(`The '${flag.name}' option needs a value`);
  return remaining.shift() as string;
}

function findShortFlag(letter: string): Flag | undefined {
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
 * Whether the argument after a flag with an optional value is an input file, as in `-t app.log`. A name with a log's
 * extension counts even if no such file exists, so that a mistyped name is reported and not used as the flag's value.
 */
function isFileName(text: string): boolean {
  return text === '-' || /\.(?:log|jsonl?|ndjson|txt)$/.test(text) || existsSync(text);
}
