// pino serializes an error only under a key that has a serializer. Elsewhere, as in `{ e: error }`, it writes `{}`.
import { types } from 'node:util';
import type { Path } from '@cant/core/internal';
import { rescuedError } from './stored-error.js';

type Fields = Record<string, unknown>;

// `{ results: [{ reason: error }] }`, as from Promise.allSettled. Every record pays for this search.
const MAX_DEPTH = 3;

/** Whether a field is an error, or has one inside. */
export function holdsError(value: unknown, depth: number = 1): boolean {
  if (isError(value)) return true;
  return isSearched(value, depth) && Object.values(value).some((inner) => holdsError(inner, depth + 1));
}

/** A copy of a field, with each error in it serialized. The field itself is not changed. */
export function withStrayErrors(value: unknown, path: Path, logger: unknown): unknown {
  try {
    return holdsError(value, path.length) ? rescueAll(value, path, logger) : value;
  } catch {
    // A getter threw. pino has its own way with that.
    return value;
  }
}

/** Under Jest, Node's own errors come from another realm. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function rescueAll(value: unknown, path: Path, logger: unknown): unknown {
  if (isError(value)) {
    // One with a `toJSON` is not lost: pino writes what its author chose to show.
    if ('toJSON' in value) return value;
    return rescuedError(value, logger, [path], 'properties') ?? value;
  }
  const rescue = (inner: unknown, key: string | number): unknown =>
    withStrayErrors(inner, [...path, String(key)], logger);
  if (Array.isArray(value)) return value.map(rescue);
  return Object.fromEntries(Object.entries(value as Fields).map(([key, inner]) => [key, rescue(inner, key)]));
}

function isSearched(value: unknown, depth: number): value is Fields | unknown[] {
  return depth < MAX_DEPTH && (Array.isArray(value) || isPlain(value)) && !('toJSON' in value);
}
