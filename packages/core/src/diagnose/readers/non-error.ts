import { get, isObject, type Properties } from '../../property.js';
import type { Cause } from '../causes/causes.js';
import { messageIn } from '../message/json.js';
import type { TextRules } from '../text-rules.js';
import type { Reading } from './reading.js';

const MAX_PROPERTIES = 8;

/** Thrown values that have no message: `42`, `null`, `{ reason: 'quota' }`. */
export function readNonError(
  { value, message, code, members, cause }: Cause,
  rules: TextRules,
): Reading | undefined {
  if (message) return undefined;
  if (typeof value === 'function') return { words: `function ${get(value, 'name')}` };
  if (!isObject(value)) return { words: String(value) };
  if (members.length > 0 || cause) return undefined;
  if (get(value, 'stack') !== undefined || get(value, 'message') === '') return { words: code ?? '' };
  return readProperties(value, code, rules);
}

/** An object's one readable text. With none, its plain values are all that it says. */
function readProperties(object: Properties, code: string | undefined, rules: TextRules): Reading {
  const secrets = Object.keys(object).filter((key) => rules.holdsSecret(object, key));
  const keys = Object.keys(object).filter((key) => !secrets.includes(key));
  const words = [messageIn(object), ...keys.flatMap((key) => get(object, key))].find((value) =>
    isReadable(value, rules),
  );
  if (words) return { words, usedKeys: secrets };
  const pairs = keys
    .filter((key) => isPlainValue(get(object, key)))
    .slice(0, MAX_PROPERTIES)
    .map((key) => `${key}=${get(object, key)}`);
  return { words: '', reason: pairs.join(', ') || code, isOnlyCodes: pairs.length > 0, usedKeys: secrets };
}

/** Two words or more, which a code, a date or a statement is not. */
function isReadable(value: unknown, rules: TextRules): value is string {
  return typeof value === 'string' && /\p{L}{2} \p{L}{2}/u.test(value) && !rules.isSql(value);
}

function isPlainValue(value: unknown): boolean {
  return value !== 0 && ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}
