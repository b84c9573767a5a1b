import { isObject } from '../property.js';
import { MAX_DEPTH } from '../stack/sections.js';

// Where the sentence finds a reason, and fingerprints never have
const LATER_KEYS = ['parent', 'original', 'originalError', 'suppressed'];

/** A serialized error, less what was not read when fingerprints were first stored. Mostly it is the error itself. */
export function asFirstRead(error: unknown, depth: number = 0): unknown {
  if (!isObject(error) || Array.isArray(error) || depth > MAX_DEPTH) return error;
  const hidden = [
    ...LATER_KEYS.filter((key) => isObject(error[key])),
    ...(Array.isArray(error.stack) ? ['stack'] : []),
  ];
  const cause = asFirstRead(error.cause, depth + 1);
  if (hidden.length === 0 && cause === error.cause) return error;
  return { ...error, cause, ...Object.fromEntries(hidden.map((key) => [key, undefined])) };
}
