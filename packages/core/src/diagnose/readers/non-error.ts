import { get, isObject } from '../../property.js';
import { holdsSecret } from '../../secrets/mask-value.js';
import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';

const MAX_PROPERTIES = 8;

/** Thrown values that have no message: `42`, `null`, `{ reason: 'quota' }`. */
export function readNonError({ value, message, code, members, cause }: Cause): Reading | undefined {
  if (message) return undefined;
  if (typeof value === 'function') return { words: `function ${get(value, 'name')}` };
  if (!isObject(value)) return { words: String(value) };
  if (members.length > 0 || cause) return undefined;
  if (get(value, 'stack') !== undefined || get(value, 'message') === '') return { words: code ?? '' };
  // These are all that such an object says. Nested ones are left to the facts.
  const secrets = Object.keys(value).filter((key) => holdsSecret(value, key));
  const shown = Object.keys(value)
    .filter((key) => !secrets.includes(key))
    .map((key) => [key, get(value, key)] as const)
    .filter(([, property]) => /^(?:string|number|boolean|bigint)$/.test(typeof property) && property !== 0);
  const said = shown.slice(0, MAX_PROPERTIES);
  const pairs = said.map(([key, property]) => `${key}=${property}`);
  return { words: '', reason: pairs.join(', ') || code, spent: [...secrets, ...said.map(([key]) => key)] };
}
