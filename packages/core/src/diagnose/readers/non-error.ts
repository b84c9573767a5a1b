import { get, isObject, type Properties } from '../../property.js';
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
  return readProperties(value, code);
}

/** An object's plain values are all that it says. Nested ones are left to the facts. */
function readProperties(object: Properties, code: string | undefined): Reading {
  const secrets = Object.keys(object).filter((key) => holdsSecret(object, key));
  const shown = Object.keys(object)
    .filter((key) => !secrets.includes(key) && isPlainValue(get(object, key)))
    .slice(0, MAX_PROPERTIES);
  const pairs = shown.map((key) => `${key}=${get(object, key)}`);
  return { words: '', reason: pairs.join(', ') || code, usedKeys: [...secrets, ...shown] };
}

function isPlainValue(value: unknown): boolean {
  return value !== 0 && ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}
