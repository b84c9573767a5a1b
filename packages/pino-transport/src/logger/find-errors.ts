// Finds the errors that pino would lose. It writes `{}` for an error under a key that has no serializer, as in
// `{ e: error }`, and drops an error that follows the message, as in `logger.error('Failed to save', error)`.
import { types } from 'node:util';
import { isObject, type KeyPath } from '@cant/core/internal';
import { serializersOf } from './serializers.js';

/** An error that a log call passes after its message. */
export interface ErrorArgument {
  error: Error;
  /** The path under which `redact` would see the error if `%j` printed it: empty, or `['error']` for `{ error }`. */
  path: KeyPath;
}

/** Deep enough for `{ results: [{ reason: error }] }`, from Promise.allSettled. Every record pays for the search. */
const MAX_SEARCH_DEPTH = 3;

/** Whether a log call's first argument is an error, or has a field that is or may be one. */
export function hasErrorField(fields: unknown, errorKey: string, logger: object): boolean {
  if (!isObject(fields)) return false;
  const serializers = serializersOf(logger);
  for (const key in fields) {
    if (key === errorKey || key === 'err' || key === 'error') return true;
    // pino may never read inside a field that has a serializer, and reading runs the object's getters.
    if (!serializers[key] && holdsError(fields[key])) return true;
  }
  return fields instanceof Error;
}

/**
 * Whether a field is or holds an error. An object with `toJSON` is not searched, since its author chose what is logged.
 */
export function holdsError(value: unknown, depth: number = 1): boolean {
  if (!isObject(value) || value.toJSON) return false;
  if (Array.isArray(value))
    return depth < MAX_SEARCH_DEPTH && value.some((item) => holdsError(item, depth + 1));
  // This runs for every object in every record, and reading `constructor` is far quicker than `getPrototypeOf`.
  if (value.constructor !== Object && !isPlainObject(value)) return isError(value);
  if (depth >= MAX_SEARCH_DEPTH) return false;
  for (const key in value)
    if (typeof value[key] === 'object' && holdsError(value[key], depth + 1)) return true;
  return false;
}

/** Returns the error among a log call's later arguments, or undefined if there is none. */
export function findErrorArgument(args: unknown[]): ErrorArgument | undefined {
  let found: ErrorArgument | undefined;
  for (let index = 1; index < args.length; index++) {
    const argument = args[index];
    if (typeof argument !== 'object') continue;
    if (isError(argument)) return { error: argument, path: [] };
    // pino ignores such an argument unless the message has a placeholder, so its getters must not run.
    const properties = isPlainObject(argument) ? Object.getOwnPropertyDescriptors(argument) : {};
    const key = Object.keys(properties).find((name) => isError(properties[name]?.value));
    if (key) found ??= { error: properties[key]?.value, path: [key] };
  }
  return found;
}

/** Also true for an error from another realm, which fails `instanceof`, as Node's own errors do under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

/** Whether the value is an object literal, from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  const prototype = isObject(value) ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
}
