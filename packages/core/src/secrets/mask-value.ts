import { get, getString, isObject } from '../property.js';
import { isSql, withoutLiterals } from '../text/sql.js';
import { isSecretKey, MASK } from './keys.js';
import { maskText } from './mask-text.js';

const MAX_DEPTH = 32;
const BOUND_KEY = /^(?:params|parameters|bindings?|bind|values|args|replacements)$/;
// Where a validator keeps the value that it refused. superstruct's `branch` has each value on the way to it.
const REFUSED_KEY = /^(?:value|stringValue|input|received|branch)$/;

/** A copy of one property of a serialized error, with every secret in it masked. */
export function maskProperty(owner: object, key: string, depth: number = 0): unknown {
  const value = get(owner, key);
  if (value == null || typeof value === 'boolean' || value === '') return value;
  if (holdsSecret(owner, key) || depth > MAX_DEPTH) return MASK;
  if (typeof value === 'string') return maskText(isSql(value) ? withoutLiterals(value) : value);
  if (!isObject(value)) return value;
  const entries = Object.keys(value).map((inner) => [inner, maskProperty(value, inner, depth + 1)] as const);
  return Array.isArray(value) ? entries.map(([, masked]) => masked) : Object.fromEntries(entries);
}

/** Whether a property is a secret, by its name or by what stands beside it. */
export function holdsSecret(owner: object, key: string): boolean {
  if (Array.isArray(owner)) return followsSecretName(owner, Number(key));
  if (REFUSED_KEY.test(key) && ['path', 'key', 'field'].some((name) => namesSecret(get(owner, name))))
    return true;
  return isSecretKey(key) || isBoundValues(owner, key) || (key === 'args' && isAuth(get(owner, 'name')));
}

/** They are known by the statement beside them, which may be only in the message, or by being a list of `params`. */
export function isBoundValues(owner: object, key: string): boolean {
  if (!BOUND_KEY.test(key)) return false;
  // A validator's or a router's `params` is an object.
  if (key === 'params' && Array.isArray(get(owner, key))) return true;
  const message = getString(owner, 'message')?.replace(/^Failed query: /, '') ?? '';
  return isSql(message) || ['sql', 'query', 'text'].some((name) => isStatement(get(owner, name)));
}

/** A text, or a driver's `{ text }` or `{ sql }`. */
function isStatement(value: unknown): boolean {
  return typeof value === 'string' || (getString(value, 'sql') ?? getString(value, 'text')) !== undefined;
}

/** `['--password', X]`, raw headers, and Redis's `['AUTH', USER, X]`. */
function followsSecretName(list: unknown[], index: number): boolean {
  const previous = list[index - 1];
  const isName = typeof previous === 'string' && /^(?:--[\w-]+|[A-Za-z-]+)$/.test(previous);
  return (isName && isSecretKey(previous)) || isAuth(list[index - 2]);
}

function namesSecret(path: unknown): boolean {
  const name = Array.isArray(path) ? path.at(-1) : path;
  return typeof name === 'string' && isSecretKey(name);
}

function isAuth(command: unknown): boolean {
  return command === 'auth' || command === 'AUTH';
}
