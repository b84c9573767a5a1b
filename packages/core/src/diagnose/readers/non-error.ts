import type { Cause } from '../causes.js';
import { get, isObject } from '../property.js';
import type { Reading } from './reader.js';

const MAX_PROPERTIES = 8;
const SECRET_KEY = /pass|secret|token|auth|cookie|key/i;

/** Thrown values that have no message: `42`, `null`, `{ reason: 'quota' }`. */
export function readNonError({ value, message, code, members, cause }: Cause): Reading | undefined {
  if (message) return undefined;
  if (typeof value === 'function') return { words: `function ${get(value, 'name')}` };
  if (!isObject(value)) return { words: String(value) };
  if (members.length > 0 || cause) return undefined;
  if (get(value, 'stack') !== undefined || get(value, 'message') === '') return { words: code ?? '' };
  // These are all that such an object says. Nested ones stay out: that is where headers live.
  const shown = Object.keys(value)
    .filter((key) => !SECRET_KEY.test(key))
    .map((key) => [key, get(value, key)] as const)
    .filter(([, property]) => /^(?:string|number|boolean|bigint)$/.test(typeof property) && property !== 0);
  const pairs = shown.slice(0, MAX_PROPERTIES).map(([key, property]) => `${key}=${property}`);
  return { words: '', reason: pairs.join(', ') || code };
}
