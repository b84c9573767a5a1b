// Tells from a line's bytes, with no parse, that it is a whole record and no error. Each byte is one character here.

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
// An error under any other key is known by one of these.
const ERROR_SIGNS = [...STACK_KEYS, 'syscall'];
// req.headers.accept[0]. Each step doubles the pattern.
const MAX_DEPTH = 3;
const USUAL_LEVELS = [30, 20, 10, 40, 'info', 'debug', 'trace', 'warn', 'INFO', 'DEBUG', 'TRACE', 'WARN'];

/**
 * Matches one such line and its newline, at `lastIndex`. What it does not match is merely in doubt: a record that
 * does not open with its level, or that has a key of an error's, spaces, an escape in a key, or deep objects.
 * With `needsTime`, the time must come second, as pino has it.
 */
export function routineLine(settings: Settings, needsTime: boolean): RegExp | undefined {
  const { levels, levelKey, timestampKey, errorKeys } = settings;
  const routine = USUAL_LEVELS.filter((level) => levels.severityOf(levels.numberOf(level)) !== 'error');
  // A second time would overrule the first, and a second level is shown. A summary, which wants the time, wants endings too.
  const doubtful = [levelKey, ...(needsTime ? [timestampKey, ENDING] : []), ...errorKeys, ...ERROR_SIGNS];
  if (routine.length === 0 || !doubtful.every((name) => /^\w+$/.test(name))) return undefined;
  const key = `"(?!(?:${doubtful.join('|')})")${PLAIN}":`;
  const level = routine.map((value) => JSON.stringify(value)).join('|');
  const time = needsTime ? String.raw`,"${timestampKey}":(?:[1-9]\d*|"[\w:.+-]*")` : '';
  const members = `(?:,${key}${value(key, MAX_DEPTH)})*`;
  return new RegExp(String.raw`\{"${levelKey}":(?:${level})${time}${members}\}\r?\n`, 'y');
}

function value(key: string, depth: number): string {
  const scalar = `${STRING}|${NUMBER}|true|false|null`;
  if (depth === 0) return `(?:${scalar})`;
  const inner = value(key, depth - 1);
  const object = String.raw`\{(?:${key}${inner}(?:,(?!\})|(?=\})))*\}`;
  const array = String.raw`\[(?:${inner}(?:,(?!\])|(?=\])))*\]`;
  return `(?:${scalar}|${object}|${array})`;
}
