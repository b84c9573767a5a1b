// Decides whether a property may be shown or stored. Facts, a record's fields, `errorProps` and stored errors all use
// `classifyProperty`, and differ only in what they do with each kind.
import { getString, isObject, safeGet } from '../property.js';
import { isSql } from '../text/sql.js';
import { isInternalKey, isSecretKey } from './keys.js';

/**
 * - `data`: ordinary data. Secrets inside its text are still masked.
 * - `secret`: replaced by `***`, which tells the reader that there was a value.
 * - `internalSecret`: a secret whose presence tells the reader nothing, such as a query's bound values.
 * - `internal`: a library's internals, such as a client's config or a socket, which do not describe the failure.
 * - `httpMessage`: a request or a response under some other key, recognised by its headers.
 */
export type PropertyKind = 'data' | 'secret' | 'internalSecret' | 'internal' | 'httpMessage';

// Where a driver keeps a query's bound values
const BOUND_VALUES_KEY = /^(?:params|parameters|bindings?|bind|values|args|replacements)$/;
// Where a validator keeps the value that it refused. superstruct's `branch` has each value on the way to it.
const REFUSED_VALUE_KEY = /^(?:value|stringValue|input|received|branch)$/;
// A position in PostgreSQL's own source code, if there is a `routine` property beside it
const POSTGRES_SOURCE_KEY = /^(?:routine|file|line|severity\w*|schema(?:_name)?)$/;
// A number under a plural key is a count and not a secret: `inputTokens: 512`
const PLURAL_KEY = /(?:token|cookie|key|secret|password|credential)s$/i;

/** Returns the kind of `owner[key]`, judging by its key, its value and the properties beside it. Never throws. */
export function classifyProperty(owner: object, key: string): PropertyKind {
  const value = safeGet(owner, key);
  if (isBoundValues(owner, key)) return 'internalSecret';
  const isInternal = isLibraryInternal(owner, key, value);
  if (isSecret(owner, key, value)) return isInternal ? 'internalSecret' : 'secret';
  if (isInternal) return 'internal';
  return isHttpMessage(value) ? 'httpMessage' : 'data';
}

/** Whether a property of this kind must never be shown or stored as it is. */
export function isSecretKind(kind: PropertyKind): boolean {
  return kind === 'secret' || kind === 'internalSecret';
}

function isSecret(owner: object, key: string, value: unknown): boolean {
  if (value == null || typeof value === 'boolean' || value === '') return false;
  if (Array.isArray(owner)) return followsSecretName(owner, Number(key));
  if (isSecretKey(key)) return typeof value !== 'number' || !PLURAL_KEY.test(key);
  if (key === 'args') return isAuthCommand(safeGet(owner, 'name'));
  return (
    REFUSED_VALUE_KEY.test(key) && ['path', 'key', 'field'].some((name) => namesSecret(safeGet(owner, name)))
  );
}

function isLibraryInternal(owner: object, key: string, value: unknown): boolean {
  if (isInternalKey(key)) return true;
  if (!isObject(value)) return POSTGRES_SOURCE_KEY.test(key) && safeGet(owner, 'routine') !== undefined;
  // A child process's environment, Koa's and superagent's headers, or any EventEmitter, such as a socket
  return key === 'env' || key === 'header' || isObject(safeGet(value, '_events'));
}

/** Whether the value is a request or a response. An error with headers, such as Stripe's, is not. */
function isHttpMessage(value: unknown): boolean {
  if (!isObject(value) || getString(value, 'stack') !== undefined) return false;
  return isObject(safeGet(value, 'headers')) || isObject(safeGet(value, 'header'));
}

/** Bound values are recognised by the SQL statement beside them, or by being an array named `params`. */
function isBoundValues(owner: object, key: string): boolean {
  if (!BOUND_VALUES_KEY.test(key)) return false;
  // Only an array counts here, because a validator's or a router's `params` is a plain object.
  if (key === 'params' && Array.isArray(safeGet(owner, key))) return true;
  const message = getString(owner, 'message')?.replace(/^Failed query: /, '') ?? '';
  return isSql(message) || ['sql', 'query', 'text'].some((name) => isStatement(safeGet(owner, name)));
}

/** Whether the value is a string, or a driver's `{ text }` or `{ sql }`. */
function isStatement(value: unknown): boolean {
  return typeof value === 'string' || (getString(value, 'sql') ?? getString(value, 'text')) !== undefined;
}

/** True for X in `['--password', X]`, in raw headers such as `['Cookie', X]`, and in Redis's `['AUTH', USER, X]`. */
function followsSecretName(list: unknown[], index: number): boolean {
  const previous = safeGet(list, index - 1);
  const isName = typeof previous === 'string' && /^(?:--[\w-]+|[A-Za-z-]+)$/.test(previous);
  return (isName && isSecretKey(previous)) || isAuthCommand(safeGet(list, index - 2));
}

/** Whether a validator's path, a string or an array of keys, ends in a secret's name. */
function namesSecret(path: unknown): boolean {
  const name = Array.isArray(path) ? path.at(-1) : path;
  return typeof name === 'string' && isSecretKey(name);
}

function isAuthCommand(command: unknown): boolean {
  return command === 'auth' || command === 'AUTH';
}
