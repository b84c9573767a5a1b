// Tells from a line's bytes, with no parse, that it is a whole record and no error. Each byte is one character here.
import type { Settings } from '../settings.js';

// Any byte that stands for itself in a JSON string
const PLAIN = String.raw`[^"\\\x00-\x1f]*`;
// \n, \u00e9
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u[\da-fA-F]{4})`;
const STRING = `"${PLAIN}(?:${ESCAPE}${PLAIN})*"`;
// -1.5e3
const NUMBER = String.raw`-?(?:[1-9]\d*|0)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
// A status that may be 400 or more, which makes an error of a record at info: "statusCode":500
const FAILED_STATUS = String.raw`status(?:Code)?":(?![1-3]\d\d[,}]|")`;
// req.headers.accept[0]. Each step doubles the pattern.
const MAX_DEPTH = 3;
const USUAL_LEVELS = [10, 20, 30, 'trace', 'debug', 'info', 'TRACE', 'DEBUG', 'INFO'];

/**
 * Matches one such line and its newline, at `lastIndex`. What it does not match is merely in doubt: a record that
 * does not open with its level, or that has spaces, an escape in a key, or deep objects.
 */
export function routineLine({ levels, levelKey }: Settings): RegExp | undefined {
  const routine = USUAL_LEVELS.filter((level) => levels.severityOf(levels.numberOf(level)) === 'routine');
  if (routine.length === 0 || !/^\w+$/.test(levelKey)) return undefined;
  // A second level would overrule the first.
  const key = `"(?!${levelKey}"|${FAILED_STATUS})${PLAIN}":`;
  const level = routine.map((value) => JSON.stringify(value)).join('|');
  return new RegExp(String.raw`\{"${levelKey}":(?:${level})(?:,${key}${value(key, MAX_DEPTH)})*\}\r?\n`, 'y');
}

function value(key: string, depth: number): string {
  const scalar = `${STRING}|${NUMBER}|true|false|null`;
  if (depth === 0) return `(?:${scalar})`;
  const inner = value(key, depth - 1);
  const object = String.raw`\{(?:${key}${inner}(?:,(?!\})|(?=\})))*\}`;
  const array = String.raw`\[(?:${inner}(?:,(?!\])|(?=\])))*\]`;
  return `(?:${scalar}|${object}|${array})`;
}
