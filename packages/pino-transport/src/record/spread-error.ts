// Reassembles an error whose properties are spread among a record's fields. winston writes every error this way, as
// did pino before version 7, and so does `logger.error({ ...error, stack: error.stack })` with any logger.
import { isStackText, stackText } from '@cant/core/internal';
import { type FoundError, STACK_KEYS, THROWN_STACK_KEYS } from './find-error.js';
import { isJsonObject, type LogRecord } from './record.js';

/** What the search for a spread error needs to know about the record. */
interface SpreadSearch {
  /** What `findError` found, if anything: usually the value under a key such as `err`, which may be only a message. */
  foundError: FoundError | undefined;
  isErrorLevel: boolean;
  /** The record's key for its message. */
  messageKey: string;
}

// A spread property looks like any other field, so only the names listed below count as the error's.
const ERROR_KEYS = new Set(['code', 'errno', 'syscall', 'errors', 'aggregateErrors']);
// A `cause` object is an error if it has one of these.
const CAUSE_KEYS = ['message', 'stack', 'code', 'cause', 'errors'];
// Matches the keys of objects that libraries put on errors: `config`, `gotOptions`, AWS's `$metadata`, `original`.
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

// Matches a stack's first line, as in `TypeError [ERR_CODE]: message`. Captures the class and the message.
const STACK_HEADER = /^([\w$.]+)(?: \[\w+\])?(?::(?!\s*\n {4}at )\s*(.*))?/;
const ERROR_CLASS = /(?:Error|Exception)$/;

/** Returns the error that is spread over the record or over one object in it, or else `search.foundError`. */
export function findSpreadError(record: LogRecord, search: SpreadSearch): FoundError | undefined {
  const { foundError } = search;
  // `findError` gives no key when the whole record is the error, as pino wrote it before version 7.
  if (foundError && foundError.key === undefined)
    return { ...foundError, spreadProperties: pino6ErrorProperties(record) };
  // The usual record: a whole error under one key, and no stack beside it.
  if (isJsonObject(foundError?.error) && foundError.error.stack !== undefined && record.stack === undefined)
    return foundError;
  if (foundError?.parentKey !== undefined)
    return spreadErrorIn(record, foundError.parentKey, search) ?? foundError;
  const atTopLevel = spreadErrorIn(record, undefined, search);
  if (atTopLevel || foundError) return atTopLevel ?? foundError;
  // winston's `format.metadata()` moves everything but the message into one object.
  const parentKey = Object.keys(record).find((key) => isJsonObject(record[key]) && 'stack' in record[key]);
  return parentKey === undefined ? undefined : spreadErrorIn(record, parentKey, search);
}

/**
 * Returns one error object made of the properties in `spread`. With no `errorKey`, that is `spread` after
 * `withSqlOnce`. Otherwise `errorKey` is a key of `spread`, such as `err`, and is left out of the result. An object
 * under that key is the same error without its stack, so its properties are merged in.
 */
export function joinSpread(spread: LogRecord, errorKey: string | undefined): LogRecord {
  if (errorKey === undefined) return withSqlOnce(spread);
  const { [errorKey]: errorWithoutStack, ...others } = spread;
  return isJsonObject(errorWithoutStack) ? { ...others, ...errorWithoutStack } : others;
}

/** Removes the copy of the SQL that Sequelize puts on the driver's error, so that the SQL is shown only once. */
function withSqlOnce(error: LogRecord): LogRecord {
  if (error.sql === undefined) return error;
  const withoutCopy = (value: unknown): unknown =>
    isJsonObject(value) && value.sql === error.sql
      ? { ...value, sql: undefined, parameters: undefined }
      : value;
  return Object.fromEntries(Object.entries(error).map(([key, value]) => [key, withoutCopy(value)]));
}

/** Returns the error that is spread over `record[parentKey]`, or over the record if no key is given. */
function spreadErrorIn(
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
  // What `findError` found may be a separate error. It is not if its key is in `spread`: in `{ stack, cause }`,
  // `findError` finds `cause`, which looks like an error but is only a property of the spread error.
  const hasOtherError = foundError?.key !== undefined && !(foundError.key in spread);
  const errorKey = hasOtherError && belongsToStack(foundError.error, stack) ? foundError.key : undefined;
  // If the found error has nothing to do with this stack, give up, so that the caller uses the found error.
  if (hasOtherError && errorKey === undefined && !isSpreadStringProperty(foundError.error, record, stack))
    return undefined;

  if (errorKey !== undefined) spread[errorKey] = parent[errorKey];
  if (isClassOf(parent.name, stack)) spread.name = parent.name;
  const isLogMessage = parentKey === undefined && search.messageKey === 'message';
  if (!isLogMessage && isMessageOf(parent.message, stack)) spread.message = parent.message;
  const error = { message: messageAfterNewline(stack), ...joinSpread(spread, errorKey), stack };
  const spreadProperties = { ...spread, [stackKey]: parent[stackKey] };
  return { error, key: errorKey, parentKey, stackKey, spreadProperties };
}

/** Returns the key of an error's stack in `parent`, which is the record or an object in it. */
function findStackKey(parent: LogRecord, record: LogRecord, search: SpreadSearch): string | undefined {
  const { foundError, isErrorLevel, messageKey } = search;
  const message = parent.message ?? record.message;
  const usualKey = STACK_KEYS.find((key) => {
    const stack = stackText(parent[key]);
    if (stack === undefined || !isErrorStack(stack, message)) return false;
    // Below level error, a stack may only show where the log call was, so it needs a further sign that it was thrown.
    const isThrown =
      THROWN_STACK_KEYS.includes(key) || quotesStackMessage(message, stack) || isClassOf(parent.name, stack);
    return isErrorLevel || foundError !== undefined || isThrown;
  });
  if (usualKey !== undefined || !isErrorLevel || isJsonObject(foundError?.error)) return usualKey;
  // At level error, a stack counts under any other key too, such as `errorStack` or `stackTrace`.
  return Object.keys(parent).find(
    (key) => key !== messageKey && key !== foundError?.key && isStackText(parent[key]),
  );
}

/**
 * Whether the stack is a real error's. A stack from `console.trace` or a bare `new Error()` counts only if there is a
 * `message`. A stack with no frames counts only if it names an error class and `message` quotes the stack's message.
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
 * alone, @cant/core would take such a message for an empty one.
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

/** Whether `name` is the class of the error with this stack. A record's `name` is otherwise the name of its logger. */
function isClassOf(name: unknown, stack: string): boolean {
  return typeof name === 'string' && (ERROR_CLASS.test(name) || name === STACK_HEADER.exec(stack)?.[1]);
}

/** Whether a value is the message, or the other properties, of the error that has this stack. */
function belongsToStack(value: unknown, stack: string): boolean {
  if (typeof value === 'string') return stack.includes(value);
  if (!isJsonObject(value) || (value.stack ?? value.stack_trace) !== undefined) return false;
  return value.message === undefined || isMessageOf(value.message, stack);
}

/**
 * Whether a string under an error key is only a property of the spread error, as OAuth's `error: 'invalid_grant'` is.
 * Any string counts, provided that the record's message quotes the stack's message.
 */
function isSpreadStringProperty(value: unknown, record: LogRecord, stack: string): boolean {
  return typeof value === 'string' && quotesStackMessage(record.message, stack);
}

/** Finds a system error that has no stack. Without `format.errors()`, winston writes only its enumerable properties. */
function systemErrorIn(record: LogRecord, { foundError, messageKey }: SpreadSearch): FoundError | undefined {
  const { syscall, code, [messageKey]: message } = record;
  if (foundError || typeof syscall !== 'string' || typeof code !== 'string') return undefined;
  // Node starts a file error's message with its code, as in `ENOENT: no such file…`. So a log message that contains the
  // code is taken to quote that message. It then says why the call failed, and the error would add nothing.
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
