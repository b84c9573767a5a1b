// Searches a log call's arguments for errors that pino would lose. pino writes `{}` for an error under a key with no
// serializer, as in `{ e: error }`. It drops an error that follows the message, as in `logger.error('Failed', error)`.
import { types } from 'node:util';
import { isObject, type KeyPath } from '@cant/core/internal';
import { serializersOf } from './serializers.js';

/** An error that a log call passes after its message. */
export interface ErrorArgument {
  error: Error;
  /** Where the error is inside the argument: `[]` for the error itself, `['error']` for `{ error }`. */
  path: KeyPath;
}

// Deep enough for `{ results: [{ reason: error }] }`, from `Promise.allSettled`. More would slow every log call.
const MAX_SEARCH_DEPTH = 3;

/**
 * Whether `fields`, a log call's first argument, is an error or holds one. A field named `err`, `error` or `errorKey`
 * counts as an error, whatever it holds. Any other field is searched unless `logger` has a serializer for it.
 */
export function mayHoldError(fields: unknown, errorKey: string, logger: object): boolean {
  if (!isObject(fields)) return false;
  const serializers = serializersOf(logger);
  for (const key in fields) {
    if (key === errorKey || key === 'err' || key === 'error') return true;
    // Searching a field that has a serializer would run getters that plain pino might not run.
    if (!serializers[key] && holdsError(fields[key])) return true;
  }
  return fields instanceof Error;
}

/**
 * Whether `value` is an error, or has one in its arrays and plain objects, down to MAX_SEARCH_DEPTH. `depth` is 1 for a
 * field of the record. Returns false for an object with `toJSON`, since its author chose what is logged.
 */
export function holdsError(value: unknown, depth: number = 1): boolean {
  if (!isObject(value) || value.toJSON) return false;
  if (Array.isArray(value))
    return depth < MAX_SEARCH_DEPTH && value.some((item) => holdsError(item, depth + 1));
  // Test `constructor` first, as a shortcut. It is far quicker than `isPlainObject`, and this runs for every object.
  if (value.constructor !== Object && !isPlainObject(value)) return isError(value);
  if (depth >= MAX_SEARCH_DEPTH) return false;
  for (const key in value)
    if (typeof value[key] === 'object' && holdsError(value[key], depth + 1)) return true;
  return false;
}

/**
 * Searches a log call's arguments, after the first. Returns the first that is an error, or else the first error that is
 * a property of one, as in `{ error }`. Returns undefined if there is neither.
 */
export function findErrorArgument(args: unknown[]): ErrorArgument | undefined {
  let found: ErrorArgument | undefined;
  for (let index = 1; index < args.length; index++) {
    const argument = args[index];
    if (typeof argument !== 'object') continue;
    if (isError(argument)) return { error: argument, path: [] };
    // Read descriptors, so that we run no getter. Plain pino would run one only for a placeholder such as `%j`.
    const properties = isPlainObject(argument) ? Object.getOwnPropertyDescriptors(argument) : {};
    const key = Object.keys(properties).find((name) => isError(properties[name]?.value));
    if (key) found ??= { error: properties[key]?.value, path: [key] };
  }
  return found;
}

/** Like `instanceof Error`, but also true for an error from another `vm` context, such as Node's errors under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

/** Whether the value is an object literal, from any `vm` context, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  const prototype = isObject(value) ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
}
