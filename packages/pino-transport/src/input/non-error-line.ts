// Patterns that recognise a record without parsing it, which is several times faster than JSON.parse. They match a
// chunk that was decoded as Latin-1, so each character is one byte. A routine record is one that is not an error.

import { ENDING } from '@cant/core/internal';
import { STACK_KEYS } from '../record/find-error.js';
import type { Settings } from '../settings.js';

// Any byte that stands for itself in a JSON string
const PLAIN = String.raw`[^"\\\x00-\x1f]*`;
// \n, \u00e9
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u[\da-fA-F]{4})`;
const STRING = `"${PLAIN}(?:${ESCAPE}${PLAIN})*"`;
// -1.5e3
const NUMBER = String.raw`-?(?:[1-9]\d*|0)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
// 1766318400000 or "2026-12-21T12:00:00Z". A shorter number may be a duration, which `readEntry` does not take for a time.
const TIME = String.raw`(?:[1-9]\d{9,}|"\d{4}[\w:.+-]*")`;
// "statusCode":503, or any status that is not plainly below 500
const FAILED_STATUS = String.raw`(?:status(?:Code|_code)?|http\.response\.status_code|meta\.res\.statusCode)":(?![1-4]\d\d[,}]|")`;
// An error under any other key has one of these properties.
const ERROR_SIGNS = [...STACK_KEYS, 'syscall'];
// req.headers.accept[0]. Each level of depth doubles the pattern's size.
const MAX_DEPTH = 3;
const WARN_LEVEL = 40;
const USUAL_LEVELS = [30, 20, 10, 40, 'info', 'debug', 'trace', 'warn', 'INFO', 'DEBUG', 'TRACE', 'WARN'];

/** The members that pino writes after the time by default. Matches at `lastIndex`. */
export const PID_AND_HOSTNAME: RegExp = /"pid":(?:[1-9]\d{0,9}|0),"hostname":"[\w.-]{0,100}"/y;

/**
 * Returns a pattern that matches, at `lastIndex`, a whole routine record and its newline. A line that does not match
 * must be parsed, and may still be routine: it may not start with its level, or have a key that errors have, spaces,
 * an escape in a key, or deep objects. For a summary, the time must be the second member, and warnings, endings
 * and responses of 500 or more do not match. Returns undefined when the settings allow no such pattern.
 */
export function nonErrorLinePattern(settings: Settings, purpose: 'hiding' | 'summary'): RegExp | undefined {
  const isForSummary = purpose === 'summary';
  const { levels, levelKey, timestampKey, errorKeys } = settings;
  const routine = USUAL_LEVELS.filter((label) => {
    const level = levels.numberOf(label);
    return isForSummary ? levels.rankOf(level) < WARN_LEVEL : levels.severityOf(level) !== 'error';
  });
  // A record that repeats its level or its time needs `readEntry` to choose between the two.
  const keysNeedingParse = [
    levelKey,
    ...(isForSummary ? [timestampKey, ENDING] : []),
    ...errorKeys,
    ...ERROR_SIGNS,
  ];
  if (routine.length === 0 || !keysNeedingParse.every(isPlainKey)) return undefined;
  const key = `"(?!(?:${keysNeedingParse.join('|')})"${isForSummary ? `|${FAILED_STATUS}` : ''})${PLAIN}":`;
  const level = routine.map((value) => JSON.stringify(value)).join('|');
  const time = isForSummary ? `,"${timestampKey}":${TIME}` : '';
  const members = `(?:,${key}${valuePattern(key, MAX_DEPTH)})*`;
  return new RegExp(String.raw`\{"${levelKey}":(?:${level})${time}${members}\}\r?\n`, 'y');
}

/**
 * Returns a pattern that matches, at `lastIndex`, the level and the time that start a pino record. Returns undefined
 * when the settings allow no such pattern.
 */
export function recordStartPattern({ levelKey, timestampKey }: Settings): RegExp | undefined {
  if (!isPlainKey(levelKey) || !isPlainKey(timestampKey)) return undefined;
  const level = '[1-6]0|"(?:trace|debug|info|warn|error|fatal)"';
  return new RegExp(String.raw`\{"${levelKey}":(?:${level}),"${timestampKey}":${TIME},`, 'y');
}

/** Returns a record's `"pid":1,"hostname":"web-1"` if that is its third and fourth member, and otherwise undefined. */
export function pidAndHostnameOf(json: string = ''): string | undefined {
  PID_AND_HOSTNAME.lastIndex = json.indexOf(',', json.indexOf(',') + 1) + 1;
  return PID_AND_HOSTNAME.exec(json)?.[0];
}

function isPlainKey(name: string): boolean {
  return /^\w+$/.test(name);
}

/**
 * Returns a pattern for a JSON value that is nested at most `depth` deep, and whose keys all match the pattern `key`.
 */
function valuePattern(key: string, depth: number): string {
  const scalar = `${STRING}|${NUMBER}|true|false|null`;
  if (depth === 0) return `(?:${scalar})`;
  const inner = valuePattern(key, depth - 1);
  const object = String.raw`\{(?:${key}${inner}(?:,(?!\})|(?=\})))*\}`;
  const array = String.raw`\[(?:${inner}(?:,(?!\])|(?=\])))*\]`;
  return `(?:${scalar}|${object}|${array})`;
}
