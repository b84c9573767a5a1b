// Decides whether a property may be printed or stored. All code that prints or stores the properties of an error or a
// log record calls `classifyProperty`, so that it all agrees on what is a secret.

import { getString, isObject, safeGet } from '../property.js';
import { isSql } from '../text/sql.js';
import { isInternalKey, isSecretKey } from './keys.js';

/**
 * - `data`: ordinary data. Secrets inside its text are still masked.
 * - `secret`: replaced by `***`, which tells the reader that there was a value.
 * - `internalSecret`: a secret among a library's internals, or the values bound to an SQL query. It is left out of
 *   an error's printed properties, and replaced by `***` elsewhere.
 * - `internal`: a library's internals, such as a client's config or a socket. Only parts such as a status are kept.
 * - `httpMessage`: an object with headers, not of a kind above. It is printed like `data`, but stored like `internal`.
 */
export type PropertyKind = 'data' | 'secret' | 'internalSecret' | 'internal' | 'httpMessage';

// Matches the keys under which database drivers keep the values that were bound to a query.
const BOUND_VALUES_KEY = /^(?:params|parameters|bindings?|bind|values|args|replacements)$/;
// Matches the keys under which validators keep a rejected value. superstruct's `branch` has that value and its parents.
const REJECTED_VALUE_KEY = /^(?:value|stringValue|input|received|branch)$/;
// Matches the unhelpful keys of a PostgreSQL error, such as the `file` and `line` in the server's own source code. They
// count as internal only beside a `routine` property, which marks the error as PostgreSQL's.
const POSTGRES_INTERNAL_KEY = /^(?:routine|file|line|severity\w*|schema(?:_name)?)$/;
// Matches a plural key. A number under such a key is a count and not a secret, as in `inputTokens: 512`.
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
  // ioredis adds `command: { name, args }` to its errors, and the arguments of AUTH include the password.
  if (key === 'args') return isAuthCommand(safeGet(owner, 'name'));
  return (
    REJECTED_VALUE_KEY.test(key) && ['path', 'key', 'field'].some((name) => namesSecret(safeGet(owner, name)))
  );
}

function isLibraryInternal(owner: object, key: string, value: unknown): boolean {
  if (isInternalKey(key)) return true;
  if (!isObject(value)) return POSTGRES_INTERNAL_KEY.test(key) && safeGet(owner, 'routine') !== undefined;
  // `env` is a child process's, `header` is Koa's or superagent's, and `_events` marks an EventEmitter, like a socket.
  return key === 'env' || key === 'header' || isObject(safeGet(value, '_events'));
}

/** Whether the value is a request or a response. An error with headers, such as Stripe's, is not. */
function isHttpMessage(value: unknown): boolean {
  if (!isObject(value) || getString(value, 'stack') !== undefined) return false;
  return isObject(safeGet(value, 'headers')) || isObject(safeGet(value, 'header'));
}

/** Whether `owner[key]` holds a query's bound values: it has SQL beside it, or is an array named `params`. */
function isBoundValues(owner: object, key: string): boolean {
  if (!BOUND_VALUES_KEY.test(key)) return false;
  // Only an array counts here, because a validator's or a router's `params` is a plain object.
  if (key === 'params' && Array.isArray(safeGet(owner, key))) return true;
  const message = getString(owner, 'message')?.replace(/^Failed query: /, '') ?? '';
  return isSql(message) || ['sql', 'query', 'text'].some((name) => mayBeSql(safeGet(owner, name)));
}

/** Whether the value has a form in which drivers keep a query: any string, `{ text }` or `{ sql }`. */
function mayBeSql(value: unknown): boolean {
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
