// Reassembles an error whose properties are spread among a record's fields. winston writes every error this way, as
// did pino before version 7, and so does `logger.error({ ...error, stack: error.stack })` with any logger.
import { isStackText, stackText } from '@cant/core/internal';
import { type FoundError, STACK_KEYS, TRACE_KEYS } from './find-error.js';
import { isRecord, type LogRecord } from './record.js';

/** What the search needs to know about the record. */
export interface SpreadSearch {
  /** The error that the record has under a key, if any. It may be only the message, with the stack beside it. */
  found: FoundError | undefined;
  isErrorLevel: boolean;
  /** The record's key for its message. */
  messageKey: string;
}

// Nothing marks a spread property as the error's, so only these are taken. The rest stay the record's fields.
const ERROR_KEYS = new Set(['code', 'errno', 'syscall', 'errors', 'aggregateErrors']);
const CAUSE_SIGNS = ['message', 'stack', 'code', 'cause', 'errors'];
// Objects that a library attaches: a client's `config` or `gotOptions`, AWS's `$metadata`, an ORM's `original`
const LIBRARY_OBJECT_KEY =
  /^(?:\$\w+|config|opts|options|\w+Options|request|response|timings|parent|original(?:Error)?|driverError)$/;
// These names are too common to be the error's, except beside a property that shows what kind of error it is.
const KEYS_BESIDE: [sign: string, keys: string[]][] = [
  ['syscall', ['path', 'dest', 'address', 'port', 'spawnargs']],
  ['cmd', ['cmd', 'killed', 'signal', 'stdout', 'stderr']],
  ['isAxiosError', ['isAxiosError', 'status']],
  // PostgreSQL
  ['routine', ['routine', 'file', 'line', 'length', 'severity', 'severity_local', 'schema']],
  ['sql', ['sql', 'sqlMessage', 'parameters', 'bindings']],
  // TypeORM
  ['driverError', ['query', 'parameters']],
];

// TypeError [ERR_CODE]: the first line of the message
const STACK_HEADER = /^([\w$.]+)(?: \[\w+\])?(?::(?!\s*\n {4}at )\s*(.*))?/;
const ERROR_CLASS = /(?:Error|Exception)$/;

/** Returns the error that is spread over the record, or over one object in it. Otherwise returns `search.found`. */
export function withSpreadError(record: LogRecord, search: SpreadSearch): FoundError | undefined {
  const { found } = search;
  if (found && found.key === undefined) return { ...found, spread: legacyProperties(record) };
  // The usual record: a whole error under one key, and no stack beside it.
  if (isRecord(found?.error) && found.error.stack !== undefined && record.stack === undefined) return found;
  if (found?.nest !== undefined) return spreadIn(record, found.nest, search) ?? found;
  const atTopLevel = spreadIn(record, undefined, search);
  if (atTopLevel || found) return atTopLevel ?? found;
  // winston's `format.metadata()` moves everything but the message into one object.
  const nest = Object.keys(record).find((key) => isRecord(record[key]) && 'stack' in record[key]);
  return nest === undefined ? undefined : spreadIn(record, nest, search);
}

/**
 * Makes one error of spread properties. The one under `errorKey`, if it is an object, is the error less its stack:
 * JSON.stringify writes only an error's enumerable properties.
 */
export function joinSpread(spread: LogRecord, errorKey: string | undefined): LogRecord {
  if (errorKey === undefined) return withSqlOnce(spread);
  const { [errorKey]: partial, ...others } = spread;
  return isRecord(partial) ? { ...others, ...partial } : others;
}

/** Sequelize copies its statement onto the driver's error, which then shows as a fact because it has lost its stack. */
function withSqlOnce(error: LogRecord): LogRecord {
  if (error.sql === undefined) return error;
  const withoutCopy = (value: unknown): unknown =>
    isRecord(value) && value.sql === error.sql ? { ...value, sql: undefined, parameters: undefined } : value;
  return Object.fromEntries(Object.entries(error).map(([key, value]) => [key, withoutCopy(value)]));
}

function spreadIn(record: LogRecord, nest: string | undefined, search: SpreadSearch): FoundError | undefined {
  const holder = nest === undefined ? record : (record[nest] as LogRecord);
  const stackKey = findStackKey(holder, record, search);
  if (stackKey === undefined) return nest === undefined ? systemErrorIn(record, search) : undefined;
  const stack = stackText(holder[stackKey]) ?? '';
  const spread = errorProperties(holder);
  const { found } = search;
  // An error that was found under `cause` is one of the properties already.
  const hasOtherError = found?.key !== undefined && !(found.key in spread);
  const key = hasOtherError && isPartOf(found.error, stack) ? found.key : undefined;
  if (hasOtherError && key === undefined && !isErrorProperty(found.error, record, stack)) return undefined;

  if (key !== undefined) spread[key] = holder[key];
  if (isClassOf(holder.name, stack)) spread.name = holder.name;
  const isLogMessage = nest === undefined && search.messageKey === 'message';
  if (!isLogMessage && isMessageOf(holder.message, stack)) spread.message = holder.message;
  const error = { message: messageAfterNewline(stack), ...joinSpread(spread, key), stack };
  return { error, key, nest, stackKey, spread: { ...spread, [stackKey]: holder[stackKey] } };
}

/** Returns the key of an error's stack in `holder`, which is the record or an object in it. */
function findStackKey(holder: LogRecord, record: LogRecord, search: SpreadSearch): string | undefined {
  const { found, isErrorLevel, messageKey } = search;
  const message = holder.message ?? record.message;
  const usualKey = STACK_KEYS.find((key) => {
    const stack = stackText(holder[key]);
    if (stack === undefined || !isErrorStack(stack, message)) return false;
    // A warning may log a stack only to show who called.
    const isThrown = TRACE_KEYS.includes(key) || quotesStack(message, stack) || isClassOf(holder.name, stack);
    return isErrorLevel || found !== undefined || isThrown;
  });
  if (usualKey !== undefined || !isErrorLevel || isRecord(found?.error)) return usualKey;
  // `errorStack`, `stackTrace`
  return Object.keys(holder).find(
    (key) => key !== messageKey && key !== found?.key && isStackText(holder[key]),
  );
}

/** `new Error().stack` alone only traces a call. With a `message` beside it, it is an error that has an empty message. */
function isErrorStack(stack: string, message: unknown): boolean {
  const hasFrames = stack.includes('\n    at ');
  const [, className = '', firstLine] = STACK_HEADER.exec(stack) ?? [];
  if (!hasFrames) return ERROR_CLASS.test(className) && quotesStack(message, stack);
  return typeof message === 'string' || (className !== 'Trace' && (className !== 'Error' || !!firstLine));
}

/** Whether the message holds the first line of the stack's message. winston appends that to the log call's words. */
function quotesStack(message: unknown, stack: string): boolean {
  const firstLine = STACK_HEADER.exec(stack)?.[2];
  return typeof message === 'string' && !!firstLine && message.includes(firstLine);
}

/** Prisma's messages open with a newline. From the stack alone, core would take such a message for an empty one. */
function messageAfterNewline(stack: string): string | undefined {
  const headerEnd = stack.indexOf('\n');
  const framesStart = stack.indexOf('\n    at ');
  const isAfterNewline = stack.startsWith(': ', headerEnd - 2) && framesStart > headerEnd;
  return isAfterNewline ? stack.slice(headerEnd, framesStart) : undefined;
}

function isMessageOf(message: unknown, stack: string): boolean {
  return typeof message === 'string' && (stack.includes(message) || quotesStack(message, stack));
}

/** An error's `name` overwrites the logger's, and must not be shown as the program's name. */
function isClassOf(name: unknown, stack: string): boolean {
  return typeof name === 'string' && (ERROR_CLASS.test(name) || name === STACK_HEADER.exec(stack)?.[1]);
}

/** Whether a value is the message, or the other properties, of the error that has this stack. */
function isPartOf(value: unknown, stack: string): boolean {
  if (typeof value === 'string') return stack.includes(value);
  if (!isRecord(value) || (value.stack ?? value.stack_trace) !== undefined) return false;
  return value.message === undefined || isMessageOf(value.message, stack);
}

/** OAuth's errors have an `error` property, such as `invalid_grant`, which is spread beside their message and stack. */
function isErrorProperty(value: unknown, record: LogRecord, stack: string): boolean {
  return typeof value === 'string' && quotesStack(record.message, stack);
}

/** With no `format.errors()`, winston writes a system error's enumerable properties, and no stack or message. */
function systemErrorIn(record: LogRecord, { found, messageKey }: SpreadSearch): FoundError | undefined {
  const { syscall, code, [messageKey]: message } = record;
  if (found || typeof syscall !== 'string' || typeof code !== 'string') return undefined;
  // The log message already gives the reason, in the error's own words.
  if (typeof message === 'string' && message.includes(code)) return undefined;
  const spread = errorProperties(record);
  if (messageKey !== 'message' && typeof record.message === 'string') spread.message = record.message;
  return { error: spread, spread };
}

/** A record from before pino 7 is read whole as its error. These are the properties that do not show as fields. */
function legacyProperties(record: LogRecord): LogRecord {
  const { type, stack, message, path } = record;
  return { type, stack, message, path, ...errorProperties(record) };
}

function errorProperties(holder: LogRecord): LogRecord {
  const companions = KEYS_BESIDE.flatMap(([sign, keys]) => (holder[sign] === undefined ? [] : keys));
  const properties: LogRecord = {};
  for (const key in holder) {
    const value = holder[key];
    if (ERROR_KEYS.has(key) || isCause(key, value) || companions.includes(key) || isLibraryObject(key, value))
      properties[key] = value;
  }
  return properties;
}

/** JSON.stringify leaves most causes with no message. One with no code either explains nothing, and stays a field. */
function isCause(key: string, value: unknown): boolean {
  if (key !== 'cause') return false;
  return isRecord(value) ? CAUSE_SIGNS.some((sign) => sign in value) : typeof value === 'string';
}

function isLibraryObject(key: string, value: unknown): boolean {
  if (!isRecord(value) || !LIBRARY_OBJECT_KEY.test(key)) return false;
  // The request that was being served has only a path, and belongs to the record.
  return !(key === 'request' && typeof value.url === 'string' && value.url.startsWith('/'));
}
