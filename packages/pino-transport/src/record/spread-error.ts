// Reassembles an error whose properties are spread among a record's fields. winston writes every error this way, as
// did pino before version 7, and so does `logger.error({ ...error, stack: error.stack })` with any logger.
import { isStackText, stackText } from '@cant/core/internal';
import { type FoundError, STACK_KEYS, TRACE_KEYS } from './find-error.js';
import { isJsonObject, type LogRecord } from './record.js';

/** What the search for a spread error needs to know about the record. */
interface SpreadSearch {
  /** The error that the record has under a key, if any. It may be only the message, with the stack beside it. */
  foundError: FoundError | undefined;
  isErrorLevel: boolean;
  /** The record's key for its message. */
  messageKey: string;
}

// A spread property looks like any other field, so only known names count as the error's. The rest stay fields.
const ERROR_KEYS = new Set(['code', 'errno', 'syscall', 'errors', 'aggregateErrors']);
// A `cause` object is an error if it has one of these.
const CAUSE_KEYS = ['message', 'stack', 'code', 'cause', 'errors'];
// Objects that a library attaches: a client's `config` or `gotOptions`, AWS's `$metadata`, an ORM's `original`
const LIBRARY_OBJECT_KEY =
  /^(?:\$\w+|config|opts|options|\w+Options|request|response|timings|parent|original(?:Error)?|driverError)$/;
// Common names such as `path` count as the error's only beside a key, such as `syscall`, that shows the kind of error.
const KEYS_BY_ERROR_KIND: [telltaleKey: string, keys: string[]][] = [
  ['syscall', ['path', 'dest', 'address', 'port', 'spawnargs']],
  ['cmd', ['cmd', 'killed', 'signal', 'stdout', 'stderr']],
  ['isAxiosError', ['isAxiosError', 'status']],
  // PostgreSQL
  ['routine', ['routine', 'file', 'line', 'length', 'severity', 'severity_local', 'schema']],
  ['sql', ['sql', 'sqlMessage', 'parameters', 'bindings']],
  // TypeORM
  ['driverError', ['query', 'parameters']],
];

// A stack's first line, as in `TypeError [ERR_CODE]: message`. Captures the class and the message.
const STACK_HEADER = /^([\w$.]+)(?: \[\w+\])?(?::(?!\s*\n {4}at )\s*(.*))?/;
const ERROR_CLASS = /(?:Error|Exception)$/;

/** Returns the error that is spread over the record, or over one object in it. Otherwise returns `search.found`. */
export function withSpreadError(record: LogRecord, search: SpreadSearch): FoundError | undefined {
  const { foundError } = search;
  // An error with no key is the whole record, as pino wrote it before version 7.
  if (foundError && foundError.key === undefined)
    return { ...foundError, spreadProperties: pino6ErrorProperties(record) };
  // The usual record: a whole error under one key, and no stack beside it.
  if (isJsonObject(foundError?.error) && foundError.error.stack !== undefined && record.stack === undefined)
    return foundError;
  if (foundError?.parentKey !== undefined)
    return findSpreadError(record, foundError.parentKey, search) ?? foundError;
  const atTopLevel = findSpreadError(record, undefined, search);
  if (atTopLevel || foundError) return atTopLevel ?? foundError;
  // winston's `format.metadata()` moves everything but the message into one object.
  const parentKey = Object.keys(record).find((key) => isJsonObject(record[key]) && 'stack' in record[key]);
  return parentKey === undefined ? undefined : findSpreadError(record, parentKey, search);
}

/**
 * Returns one error made of the spread properties. An object under `errorKey` is merged in: it is the same error
 * without its stack, since JSON.stringify writes only an error's enumerable properties.
 */
export function joinSpread(spread: LogRecord, errorKey: string | undefined): LogRecord {
  if (errorKey === undefined) return withSqlOnce(spread);
  const { [errorKey]: errorWithoutStack, ...others } = spread;
  return isJsonObject(errorWithoutStack) ? { ...others, ...errorWithoutStack } : others;
}

/**
 * Removes the copy of the SQL statement that Sequelize puts on the driver's error, which would be shown a second time.
 */
function withSqlOnce(error: LogRecord): LogRecord {
  if (error.sql === undefined) return error;
  const withoutCopy = (value: unknown): unknown =>
    isJsonObject(value) && value.sql === error.sql
      ? { ...value, sql: undefined, parameters: undefined }
      : value;
  return Object.fromEntries(Object.entries(error).map(([key, value]) => [key, withoutCopy(value)]));
}

/** Returns the error that is spread over `record[parentKey]`, or over the record if no key is given. */
function findSpreadError(
  record: LogRecord,
  parentKey: string | undefined,
  search: SpreadSearch,
): FoundError | undefined {
  const parent = parentKey === undefined ? record : (record[parentKey] as LogRecord);
  const stackKey = findStackKey(parent, record, search);
  if (stackKey === undefined) return parentKey === undefined ? systemErrorIn(record, search) : undefined;
  const stack = stackText(parent[stackKey]) ?? '';
  const spread = errorProperties(parent);
  const { foundError } = search;
  // An error found under `cause` is not a second error, since it is one of the spread properties.
  const hasOtherError = foundError?.key !== undefined && !(foundError.key in spread);
  const key = hasOtherError && belongsToStack(foundError.error, stack) ? foundError.key : undefined;
  if (hasOtherError && key === undefined && !isOAuthErrorCode(foundError.error, record, stack))
    return undefined;

  if (key !== undefined) spread[key] = parent[key];
  if (isClassOf(parent.name, stack)) spread.name = parent.name;
  const isLogMessage = parentKey === undefined && search.messageKey === 'message';
  if (!isLogMessage && isMessageOf(parent.message, stack)) spread.message = parent.message;
  const error = { message: messageAfterNewline(stack), ...joinSpread(spread, key), stack };
  return { error, key, parentKey, stackKey, spreadProperties: { ...spread, [stackKey]: parent[stackKey] } };
}

/** Returns the key of an error's stack in `parent`, which is the record or an object in it. */
function findStackKey(parent: LogRecord, record: LogRecord, search: SpreadSearch): string | undefined {
  const { foundError, isErrorLevel, messageKey } = search;
  const message = parent.message ?? record.message;
  const usualKey = STACK_KEYS.find((key) => {
    const stack = stackText(parent[key]);
    if (stack === undefined || !isErrorStack(stack, message)) return false;
    // A warning's stack may be only the call stack of the log call, so it needs a further sign that it was thrown.
    const isThrown =
      TRACE_KEYS.includes(key) || quotesStackMessage(message, stack) || isClassOf(parent.name, stack);
    return isErrorLevel || foundError !== undefined || isThrown;
  });
  if (usualKey !== undefined || !isErrorLevel || isJsonObject(foundError?.error)) return usualKey;
  // At level error, a stack counts under any other key too, such as `errorStack` or `stackTrace`.
  return Object.keys(parent).find(
    (key) => key !== messageKey && key !== foundError?.key && isStackText(parent[key]),
  );
}

/**
 * Whether the stack is a real error's. One from `console.trace` or a bare `new Error()` only shows a call, unless there
 * is a `message` beside it. A stack with no frames counts if it names an error class and the message quotes it.
 */
function isErrorStack(stack: string, message: unknown): boolean {
  const hasFrames = stack.includes('\n    at ');
  const [, className = '', firstLine] = STACK_HEADER.exec(stack) ?? [];
  if (!hasFrames) return ERROR_CLASS.test(className) && quotesStackMessage(message, stack);
  return typeof message === 'string' || (className !== 'Trace' && (className !== 'Error' || !!firstLine));
}

/** Whether the message holds the first line of the stack's message. winston appends that to the log call's words. */
function quotesStackMessage(message: unknown, stack: string): boolean {
  const firstLine = STACK_HEADER.exec(stack)?.[2];
  return typeof message === 'string' && !!firstLine && message.includes(firstLine);
}

/**
 * Returns the stack's message if it begins with a newline, as Prisma's do, and otherwise undefined. From the stack
 * alone, core would take such a message for an empty one.
 */
function messageAfterNewline(stack: string): string | undefined {
  const headerEnd = stack.indexOf('\n');
  const framesStart = stack.indexOf('\n    at ');
  const isAfterNewline = stack.startsWith(': ', headerEnd - 2) && framesStart > headerEnd;
  return isAfterNewline ? stack.slice(headerEnd, framesStart) : undefined;
}

/** Whether a value is the message of the error that has this stack. */
function isMessageOf(message: unknown, stack: string): boolean {
  return typeof message === 'string' && (stack.includes(message) || quotesStackMessage(message, stack));
}

/** Whether a record's `name` is the error's class, which has overwritten the logger's name. */
function isClassOf(name: unknown, stack: string): boolean {
  return typeof name === 'string' && (ERROR_CLASS.test(name) || name === STACK_HEADER.exec(stack)?.[1]);
}

/** Whether a value is the message, or the other properties, of the error that has this stack. */
function belongsToStack(value: unknown, stack: string): boolean {
  if (typeof value === 'string') return stack.includes(value);
  if (!isJsonObject(value) || (value.stack ?? value.stack_trace) !== undefined) return false;
  return value.message === undefined || isMessageOf(value.message, stack);
}

/** Whether a string under an error key is a property of the spread error, as OAuth's `error: 'invalid_grant'` is. */
function isOAuthErrorCode(value: unknown, record: LogRecord, stack: string): boolean {
  return typeof value === 'string' && quotesStackMessage(record.message, stack);
}

/** Finds a system error that has no stack. Without `format.errors()`, winston writes only its enumerable properties. */
function systemErrorIn(record: LogRecord, { foundError, messageKey }: SpreadSearch): FoundError | undefined {
  const { syscall, code, [messageKey]: message } = record;
  if (foundError || typeof syscall !== 'string' || typeof code !== 'string') return undefined;
  // The log message already gives the reason, in the error's own words.
  if (typeof message === 'string' && message.includes(code)) return undefined;
  const spreadProperties = errorProperties(record);
  if (messageKey !== 'message' && typeof record.message === 'string')
    spreadProperties.message = record.message;
  return { error: spreadProperties, spreadProperties };
}

/** Returns the error's own properties from a record of pino 6 or earlier, which merged them with the other fields. */
function pino6ErrorProperties(record: LogRecord): LogRecord {
  const { type, stack, message, path } = record;
  return { type, stack, message, path, ...errorProperties(record) };
}

/** Returns those of the object's properties whose names show that they came from an error. */
function errorProperties(parent: LogRecord): LogRecord {
  const kindKeys = KEYS_BY_ERROR_KIND.flatMap(([telltaleKey, keys]) =>
    parent[telltaleKey] === undefined ? [] : keys,
  );
  const properties: LogRecord = {};
  for (const key in parent) {
    const value = parent[key];
    if (ERROR_KEYS.has(key) || isCause(key, value) || kindKeys.includes(key) || isLibraryObject(key, value))
      properties[key] = value;
  }
  return properties;
}

/** Whether the property is a cause that says something. JSON.stringify turns most causes into `{}`, which does not. */
function isCause(key: string, value: unknown): boolean {
  if (key !== 'cause') return false;
  return isJsonObject(value)
    ? CAUSE_KEYS.some((telltaleKey) => telltaleKey in value)
    : typeof value === 'string';
}

function isLibraryObject(key: string, value: unknown): boolean {
  if (!isJsonObject(value) || !LIBRARY_OBJECT_KEY.test(key)) return false;
  // A `request` whose URL is only a path is the incoming request. It is the record's field, not the error's.
  return !(key === 'request' && typeof value.url === 'string' && value.url.startsWith('/'));
}
