// Every flag of the `pino-cant` command. This table drives the parser, the checks on values, and --help.

import { isCondition } from './condition.js';
import { isTime } from './time-argument.js';

/** One command-line flag. */
export interface Flag {
  /** The long name as --help spells it. The parser also accepts it in camelCase or kebab-case. */
  name: string;
  short?: string;
  /** The value's placeholder in --help. A flag without one is a switch, whose value is `true` or `false`. */
  valueName?: string;
  /** Set when the flag takes a value but may also stand alone. */
  isValueOptional?: boolean;
  /** Set when the flag takes a value but `--no-NAME` is allowed too, to override a config file. */
  valueCanBeOff?: boolean;
  /** Set when a repeated flag keeps all its values. Otherwise the last value wins. */
  repeats?: boolean;
  /** A check that the parser makes on the value. `expected` completes the message "The option must be …". */
  rule?: { expected: string; accepts(value: string): boolean };
  /** How --help writes the flag, if not as `--NAME VALUE`. */
  usage?: string;
  /** The description that --help prints after the flag. A flag without one is not listed there. */
  help?: string;
}

const TAKES_TIME = {
  valueName: 'TIME',
  rule: { expected: "a time, such as 30m, today, 09:02 or '2026-12-24 09:02'", accepts: isTime },
};
const TAKES_CONDITION = {
  valueName: 'KEY=VALUE',
  repeats: true,
  rule: { expected: 'KEY=VALUE or KEY!=VALUE, such as reqId=req-7', accepts: isCondition },
};

/** The flags, under the headings that --help prints. */
export const FLAG_SECTIONS: Record<string, Flag[]> = {
  'What is failing': [
    {
      name: 'summary',
      help: 'Group the errors into problems; with --format json, print one line for each fingerprint',
    },
    { name: 'new-since', ...TAKES_TIME, help: 'Summarise only the problems first seen at or after TIME' },
    {
      name: 'gate',
      ...TAKES_TIME,
      help: "Print what got worse from TIME on, and exit with the worst finding's code",
    },
    { name: 'fail', help: 'Exit with the code of the worst problem at level error or above' },
  ],
  'Which records': [
    {
      name: 'since',
      ...TAKES_TIME,
      help: "From TIME on: 30m, 2h or 3d ago, today, yesterday, 09:02, '2026-12-24 09:02' or ISO 8601. Local time, unless it has a zone",
    },
    { name: 'until', ...TAKES_TIME, help: 'Up to TIME' },
    {
      name: 'where',
      ...TAKES_CONDITION,
      help: 'Only records with this value, or without it for KEY!=VALUE. KEY may have dots. If repeated, all must hold',
    },
    { name: 'problem', valueName: 'ID', repeats: true, help: "Only this problem's records. May be repeated" },
    {
      name: 'not-problem',
      valueName: 'ID',
      repeats: true,
      help: "Leave out this problem's records. May be repeated",
    },
    { name: 'merge', help: 'Merge the files by time, and label each line with its file' },
  ],
  'Error lines': [
    { name: 'fold', help: 'Show an error that repeats the one before only as a count' },
    {
      name: 'program',
      valueName: 'NAME',
      help: "The name that opens each line (default: the record's name)",
    },
    {
      name: 'others',
      valueName: 'MODE',
      help: 'Show the other records as pretty (default) or json, or hide them',
    },
    {
      name: 'format',
      valueName: 'line|json',
      help: 'json keeps each record, and adds a "cant" field to errors',
    },
    { name: 'backtrace', valueName: 'WHEN', help: 'Show a backtrace for bugs (default), always or never' },
    { name: 'header', usage: '--no-header', help: 'Leave out the time, level and pid (--header adds them)' },
    { name: 'facts', usage: '--no-facts', help: "Leave out the error's properties" },
    { name: 'source', usage: '--no-source', help: 'Read no source map, and show no line of source' },
    {
      name: 'errorLevel',
      valueName: 'LEVEL',
      help: 'The lowest level at which an error gets a sentence (default: warn)',
    },
    { name: 'errorKey', valueName: 'KEY', help: 'The key that holds the error (default: err)' },
    { name: 'nestedKey', valueName: 'KEY', help: "pino's nestedKey" },
  ],
  'Input and output': [
    { name: 'encoding', valueName: 'NAME', help: "The input's encoding (default: UTF-8 or UTF-16)" },
    {
      name: 'destination',
      valueName: 'FILE|FD',
      valueCanBeOff: true,
      help: 'Where output goes (default: stdout)',
    },
    { name: 'errorDestination', valueName: 'FILE|FD', help: 'Where error lines go, such as 2' },
    { name: 'mkdir', help: "Create a destination's folder" },
    { name: 'append', usage: '--no-append', help: "Empty a destination's file first" },
    { name: 'sync' },
  ],
  'As in pino-pretty': [
    { name: 'colorize', short: 'c', help: 'Colour even when piped; --no-colorize for none' },
    { name: 'colorizeObjects', usage: '--no-colorizeObjects', help: 'Leave objects uncoloured' },
    {
      name: 'config',
      short: 'C',
      valueName: 'FILE',
      valueCanBeOff: true,
      help: 'Read options from FILE, not .pino-prettyrc',
    },
    { name: 'crlf', short: 'f', help: 'End lines with CRLF' },
    {
      name: 'minimumLevel',
      short: 'L',
      valueName: 'LEVEL',
      valueCanBeOff: true,
      help: 'Hide records below this level',
    },
    {
      name: 'ignore',
      short: 'i',
      valueName: 'KEYS',
      valueCanBeOff: true,
      help: 'Hide these keys: -i pid,req.headers',
    },
    { name: 'include', short: 'I', valueName: 'KEYS', help: 'Show only these keys' },
    { name: 'hideObject', short: 'H', help: "Hide the record's fields" },
    { name: 'singleLine', short: 'S', help: "Keep the fields on the record's line" },
    { name: 'levelFirst', short: 'l', help: 'Put the level before the time' },
    {
      name: 'translateTime',
      short: 't',
      valueName: '[FORMAT]',
      isValueOptional: true,
      valueCanBeOff: true,
      help: 'Format the time: -t SYS:standard',
    },
    {
      name: 'messageFormat',
      short: 'o',
      valueName: 'TEMPLATE',
      valueCanBeOff: true,
      help: "Build the message: -o '{pid} {msg}'",
    },
    { name: 'messageKey', short: 'm', valueName: 'KEY', help: "The message's key (default: msg)" },
    { name: 'timestampKey', short: 'a', valueName: 'KEY', help: "The time's key (default: time)" },
    { name: 'levelKey', valueName: 'KEY', help: "The level's key (default: level)" },
    {
      name: 'levelLabel',
      short: 'b',
      valueName: 'NAME',
      help: "The level's name in a template (default: levelLabel)",
    },
    {
      name: 'errorLikeObjectKeys',
      short: 'k',
      valueName: 'KEYS',
      valueCanBeOff: true,
      help: 'Keys that may hold an error (default: err,error)',
    },
    {
      name: 'errorProps',
      short: 'e',
      valueName: 'KEYS',
      help: 'More properties of the error: -e response.data, or * for all',
    },
    {
      name: 'customLevels',
      short: 'x',
      valueName: 'LEVELS',
      valueCanBeOff: true,
      help: 'Levels: -x audit:35,alarm:55',
    },
    {
      name: 'customColors',
      short: 'X',
      valueName: 'COLORS',
      valueCanBeOff: true,
      help: 'Their colours: -X audit:blue',
    },
    {
      name: 'useOnlyCustomProps',
      short: 'U',
      usage: '--useOnlyCustomProps false',
      help: 'Keep the standard levels and colours too',
    },
  ],
  'About the command': [
    { name: 'help', short: 'h', help: 'Show this text' },
    { name: 'version', short: 'v', help: 'Show the version' },
  ],
};
