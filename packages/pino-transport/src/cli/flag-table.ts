// Every flag of the command. This table drives the parser, the checks on values, and --help.

import { isCondition } from './condition.js';
import { isTime } from './time-argument.js';

/** One command-line flag. */
export interface Flag {
  /** The long name as --help spells it. The parser also accepts it in camelCase or kebab-case. */
  name: string;
  short?: string;
  /** The value's placeholder in --help. A flag without one is a switch. */
  value?: string;
  /** Set when the flag takes a value but may also stand alone. */
  isValueOptional?: boolean;
  /** Set when the flag takes a value but `--no-NAME` is allowed too, to override a config file. */
  canBeOff?: boolean;
  /** Set when every value is kept. Otherwise the last one wins. */
  repeats?: boolean;
  /** Checks the value. A flag that is also a transport option has no rule, because `checkOptions` checks it. */
  rule?: { expected: string; accepts(value: string): boolean };
  /** How --help writes the flag, if not as `--NAME VALUE`. */
  usage?: string;
  /** The description in --help. A flag without one is not listed there. */
  help?: string;
}

const TIME = {
  value: 'TIME',
  rule: { expected: "a time, such as 30m, today, 09:02 or '2026-12-24 09:02'", accepts: isTime },
};
const CONDITION = {
  value: 'KEY=VALUE',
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
    { name: 'new-since', ...TIME, help: 'Summarise only the problems first seen at or after TIME' },
    {
      name: 'gate',
      ...TIME,
      help: "Print what got worse from TIME on, and exit with the worst finding's code",
    },
    { name: 'fail', help: 'Exit with the code of the worst problem at level error or above' },
  ],
  'Which records': [
    {
      name: 'since',
      ...TIME,
      help: "From TIME on: 30m, 2h or 3d ago, today, yesterday, 09:02, '2026-12-24 09:02' or ISO 8601. Local time, unless it has a zone",
    },
    { name: 'until', ...TIME, help: 'Up to TIME' },
    { name: 'where', ...CONDITION, help: 'Or KEY!=VALUE. KEY may have dots. If repeated, all must hold' },
    { name: 'problem', value: 'ID', repeats: true, help: "Only this problem's records. May be repeated" },
    {
      name: 'not-problem',
      value: 'ID',
      repeats: true,
      help: "Leave out this problem's records. May be repeated",
    },
    { name: 'merge', help: 'Merge the files by time, and label each line with its file' },
  ],
  'Error lines': [
    { name: 'fold', help: 'Show an error that repeats the one before only as a count' },
    { name: 'program', value: 'NAME', help: "The name that opens each line (default: the record's name)" },
    {
      name: 'others',
      value: 'MODE',
      help: 'Show the other records as pretty (default) or json, or hide them',
    },
    { name: 'format', value: 'line|json', help: 'json keeps each record, and adds a "cant" field to errors' },
    { name: 'backtrace', value: 'WHEN', help: 'Show a backtrace for bugs (default), always or never' },
    { name: 'header', usage: '--no-header', help: 'Leave out the time, level and pid (--header adds them)' },
    { name: 'facts', usage: '--no-facts', help: "Leave out the error's properties" },
    { name: 'source', usage: '--no-source', help: 'Read no source map, and show no line of source' },
    {
      name: 'errorLevel',
      value: 'LEVEL',
      help: 'The lowest level at which an error gets a sentence (default: warn)',
    },
    { name: 'errorKey', value: 'KEY', help: 'The key that holds the error (default: err)' },
    { name: 'nestedKey', value: 'KEY', help: "pino's nestedKey" },
  ],
  'Input and output': [
    { name: 'encoding', value: 'NAME', help: "The input's encoding (default: UTF-8 or UTF-16)" },
    { name: 'destination', value: 'FILE|FD', canBeOff: true, help: 'Where output goes (default: stdout)' },
    { name: 'errorDestination', value: 'FILE|FD', help: 'Where error lines go, such as 2' },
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
      value: 'FILE',
      canBeOff: true,
      help: 'Read options from FILE, not .pino-prettyrc',
    },
    { name: 'crlf', short: 'f', help: 'End lines with CRLF' },
    {
      name: 'minimumLevel',
      short: 'L',
      value: 'LEVEL',
      canBeOff: true,
      help: 'Hide records below this level',
    },
    {
      name: 'ignore',
      short: 'i',
      value: 'KEYS',
      canBeOff: true,
      help: 'Hide these keys: -i pid,req.headers',
    },
    { name: 'include', short: 'I', value: 'KEYS', help: 'Show only these keys' },
    { name: 'hideObject', short: 'H', help: "Hide the record's fields" },
    { name: 'singleLine', short: 'S', help: "Keep the fields on the record's line" },
    { name: 'levelFirst', short: 'l', help: 'Put the level before the time' },
    {
      name: 'translateTime',
      short: 't',
      value: '[FORMAT]',
      isValueOptional: true,
      canBeOff: true,
      help: 'Format the time: -t SYS:standard',
    },
    {
      name: 'messageFormat',
      short: 'o',
      value: 'TEMPLATE',
      canBeOff: true,
      help: "Build the message: -o '{pid} {msg}'",
    },
    { name: 'messageKey', short: 'm', value: 'KEY', help: "The message's key (default: msg)" },
    { name: 'timestampKey', short: 'a', value: 'KEY', help: "The time's key (default: time)" },
    { name: 'levelKey', value: 'KEY', help: "The level's key (default: level)" },
    {
      name: 'levelLabel',
      short: 'b',
      value: 'NAME',
      help: "The level's name in a template (default: levelLabel)",
    },
    {
      name: 'errorLikeObjectKeys',
      short: 'k',
      value: 'KEYS',
      canBeOff: true,
      help: 'Keys that may hold an error (default: err,error)',
    },
    {
      name: 'errorProps',
      short: 'e',
      value: 'KEYS',
      help: 'More properties of the error: -e response.data, or * for all',
    },
    {
      name: 'customLevels',
      short: 'x',
      value: 'LEVELS',
      canBeOff: true,
      help: 'Levels: -x audit:35,alarm:55',
    },
    {
      name: 'customColors',
      short: 'X',
      value: 'COLORS',
      canBeOff: true,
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
