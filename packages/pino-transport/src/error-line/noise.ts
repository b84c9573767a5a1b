import { isJsonObject, type LogRecord } from '../record/record.js';

/** A key of a log record and its unformatted value, which is printed under an error unless `withoutNoise` drops it. */
export interface CandidateField {
  key: string;
  value: unknown;
  /** Makes `withoutNoise` keep the field, as when the user asked for it with the `errorProps` option. */
  isAlwaysShown?: boolean;
}

const SQL_KEYS = ['sql', 'query', 'statement'];
// Matches a key that may hold an HTTP client's options, such as `config`, `options` or `requestOptions`.
const OPTIONS_KEY = /(?:^c|C)onfig$|(?:^o|O)pt(?:ion)?s$/;
// Keys that show an object to be an HTTP client's options. axios, got and Node's `url.parse` add them.
const CLIENT_DEFAULTS = ['transitional', 'xsrfCookieName', 'throwHttpErrors', 'followRedirect', 'slashes'];
const MAX_EMPTY_DEPTH = 3;

/**
 * Returns the candidates without these: empty objects, an HTTP client's options, copies of the error's message or
 * stack, and SQL that is already shown. `showsErrorProperties` says whether the error's own properties are printed.
 */
export function withoutNoise(
  candidates: CandidateField[],
  error: unknown,
  showsErrorProperties: boolean,
): CandidateField[] {
  if (candidates.length === 0) return candidates;
  const errorProperties = isJsonObject(error) ? error : { message: error };
  const sqlInFields: string[] = [];

  function isSqlShown(sql: string): boolean {
    const sqlInError = showsErrorProperties ? SQL_KEYS.map((name) => errorProperties[name]) : [];
    if ([...sqlInError, ...sqlInFields].map(onOneLine).includes(onOneLine(sql))) return true;
    // knex and drizzle put the SQL in the error's message. @cant/core prints that SQL among the error's properties.
    return showsErrorProperties && stringOrEmpty(errorProperties.message).includes(sql);
  }

  return candidates.filter(({ key, value, isAlwaysShown }) => {
    if (value === undefined) return false;
    if (isAlwaysShown) return true;
    if (isNoise(key, value, errorProperties)) return false;
    const isSql = SQL_KEYS.includes(key) && typeof value === 'string' && value.includes(' ');
    if (!isSql) return true;
    if (isSqlShown(value)) return false;
    sqlInFields.push(value);
    return true;
  });
}

function isNoise(key: string, value: unknown, error: LogRecord): boolean {
  if (typeof value === 'string') return repeatsError(key, value, error);
  if (Array.isArray(value)) return isUselessStack(key, value, error);
  return isJsonObject(value) && (isEmptyObject(value) || isClientOptions(key, value));
}

/** Whether the value is `{}`, or holds only such objects. `depth` limits the nesting: `{ a: {} }` needs 2 or more. */
export function isEmptyObject(value: unknown, depth: number = MAX_EMPTY_DEPTH): boolean {
  if (!isJsonObject(value) || depth === 0) return false;
  for (const key in value) if (!isEmptyObject(value[key], depth - 1)) return false;
  return true;
}

function isClientOptions(key: string, value: LogRecord): boolean {
  return OPTIONS_KEY.test(key) && CLIENT_DEFAULTS.some((name) => name in value);
}

/** Whether an array is a stack that has no frames, or that repeats the error's. */
function isUselessStack(key: string, frames: unknown[], error: LogRecord): boolean {
  // nest-winston logs `stack: [null]` when it was given no stack.
  if (key === 'stack') return frames.every((frame) => frame === null);
  // winston's `handleExceptions` logs the stack a second time under `trace`, as an object for each frame.
  return (
    key === 'trace' &&
    error.stack !== undefined &&
    frames.every((frame) => isJsonObject(frame) && 'file' in frame && 'line' in frame)
  );
}

/**
 * Whether the text is a copy of the error's message or stack. A single word counts only under a key such as
 * `errorMessage`, since a field such as `state: 'timeout'` can equal the message by chance.
 */
function repeatsError(key: string, text: string, { message, stack }: LogRecord): boolean {
  // For an error with no `message`, compare the text with the message in the stack's first line.
  const isRepeat =
    text === message ||
    text === stack ||
    (message === undefined && stringOrEmpty(stack).includes(`: ${text}\n    at `));
  return isRepeat && (text.includes(' ') || /message$/i.test(key));
}

function onOneLine(sql: unknown): string {
  return stringOrEmpty(sql).trim().replace(/\s+/g, ' ');
}

function stringOrEmpty(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
