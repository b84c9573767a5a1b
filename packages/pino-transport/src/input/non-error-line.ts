// Patterns that recognise a log record without parsing it, which is several times faster than JSON.parse. They run on
// text that was decoded as Latin-1, so each character is one byte.

import { ENDING } from '@cant/core/internal';
import { STACK_KEYS } from '../record/find-error.js';
import { WARN_LEVEL } from '../record/levels.js';
import type { Settings } from '../settings.js';

// Matches a run of the bytes that need no escape in a JSON string.
const UNESCAPED = String.raw`[^"\\\x00-\x1f]*`;
// Matches an escape in a JSON string, such as \n or \u00e9.
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u[\da-fA-F]{4})`;
const STRING = `"${UNESCAPED}(?:${ESCAPE}${UNESCAPED})*"`;
const NUMBER = String.raw`-?(?:[1-9]\d*|0)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
// Matches 1766318400000 or "2026-12-21T12:00:00Z". A number of under ten digits does not match: it may be a duration.
const TIME = String.raw`(?:[1-9]\d{9,}|"\d{4}[\w:.+-]*")`;
// Matches the key of an HTTP status, as in `statusCode":503`, unless its value is harmless: a string, or 100 to 499.
const FAILED_STATUS = String.raw`(?:status(?:Code|_code)?|http\.response\.status_code|meta\.res\.statusCode)":(?![1-4]\d\d[,}]|")`;
// These properties mark an error, which may be logged under any key. A record that has one at any depth must be parsed.
const ERROR_PROPERTIES = [...STACK_KEYS, 'syscall'];
// How deeply objects and arrays may nest: enough for `req.headers.accept[0]`. Each extra depth doubles the pattern.
const MAX_DEPTH = 3;
const USUAL_LEVELS = [30, 20, 10, 40, 'info', 'debug', 'trace', 'warn', 'INFO', 'DEBUG', 'TRACE', 'WARN'];

/** Matches, at `lastIndex`, the `"pid":1,"hostname":"web-1"` that pino writes after the time by default. */
export const PID_AND_HOSTNAME: RegExp = /"pid":(?:[1-9]\d{0,9}|0),"hostname":"[\w.-]{0,100}"/y;

/**
 * Returns a pattern that matches, at `lastIndex`, a whole record that is certainly not an error, and its newline.
 * Returns undefined when the settings allow no such pattern, as with a level key that has a dot in it.
 *
 * A line that does not match must be parsed, and may still prove harmless. To match, a record must start with its
 * level, and have no key such as `err` or `stack`, no spaces between tokens, no escape in a key and no nesting beyond
 * MAX_DEPTH.
 *
 * `purpose` is `hideNonErrors` when matching lines are left out of the output. The pattern for `summary` is stricter.
 * It needs the time as the second key, and rejects the other records that `--summary` examines: warnings, responses of
 * 500 or more, and records with the ENDING field, which says how a process ended.
 */
export function nonErrorLinePattern(
  settings: Settings,
  purpose: 'hideNonErrors' | 'summary',
): RegExp | undefined {
  const isForSummary = purpose === 'summary';
  const { levels, levelKey, timestampKey, errorKeys } = settings;
  const nonErrorLevels = USUAL_LEVELS.filter((label) => {
    const level = levels.numberOf(label);
    return isForSummary ? levels.rankOf(level) < WARN_LEVEL : levels.severityOf(level) !== 'error';
  });
  // A record does not match if it has one of these keys later on. A second level or time would override the first.
  const keysNeedingParse = [
    levelKey,
    ...(isForSummary ? [timestampKey, ENDING] : []),
    ...errorKeys,
    ...ERROR_PROPERTIES,
  ];
  if (nonErrorLevels.length === 0 || !keysNeedingParse.every(isPlainKey)) return undefined;
  const key = `"(?!(?:${keysNeedingParse.join('|')})"${isForSummary ? `|${FAILED_STATUS}` : ''})${UNESCAPED}":`;
  const level = nonErrorLevels.map((value) => JSON.stringify(value)).join('|');
  const time = isForSummary ? `,"${timestampKey}":${TIME}` : '';
  const members = `(?:,${key}${valuePattern(key, MAX_DEPTH)})*`;
  return new RegExp(String.raw`\{"${levelKey}":(?:${level})${time}${members}\}\r?\n`, 'y');
}

/**
 * Returns a pattern that matches, at `lastIndex`, the level and the time that start a pino record. Returns undefined
 * if either key has a character other than a letter, a digit or `_`.
 */
export function recordStartPattern({ levelKey, timestampKey }: Settings): RegExp | undefined {
  if (!isPlainKey(levelKey) || !isPlainKey(timestampKey)) return undefined;
  const level = '[1-6]0|"(?:trace|debug|info|warn|error|fatal)"';
  return new RegExp(String.raw`\{"${levelKey}":(?:${level}),"${timestampKey}":${TIME},`, 'y');
}

/** Returns a record's `"pid":1,"hostname":"web-1"` if those are its third and fourth keys, and otherwise undefined. */
export function pidAndHostnameOf(json: string = ''): string | undefined {
  PID_AND_HOSTNAME.lastIndex = json.indexOf(',', json.indexOf(',') + 1) + 1;
  return PID_AND_HOSTNAME.exec(json)?.[0];
}

/** Whether the key can go into a pattern without escaping. */
function isPlainKey(name: string): boolean {
  return /^\w+$/.test(name);
}

/** Returns a pattern for a JSON value that is nested at most `depth` deep, and whose keys match the pattern `key`. */
function valuePattern(key: string, depth: number): string {
  const scalar = `${STRING}|${NUMBER}|true|false|null`;
  if (depth === 0) return `(?:${scalar})`;
  const inner = valuePattern(key, depth - 1);
  const object = String.raw`\{(?:${key}${inner}(?:,(?!\})|(?=\})))*\}`;
  const array = String.raw`\[(?:${inner}(?:,(?!\])|(?=\])))*\]`;
  return `(?:${scalar}|${object}|${array})`;
}
