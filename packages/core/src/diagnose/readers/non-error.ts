import { isObject, type Properties, safeGet } from '../../property.js';
import type { ErrorNode } from '../causes/error-tree.js';
import { isProse } from '../causes/shape.js';
import { messageIn } from '../message/json.js';
import type { TextRules } from '../text-rules.js';
import type { ParsedError } from './parsed-error.js';

const MAX_PROPERTIES = 8;

/**
 * Returns text to print for a thrown value that has no message. `remainingMessage` stands in for the message: `42` for
 * the number 42, and the `code`, if any, for `new Error()`. For other objects, see `readProperties`. Returns undefined
 * if the value has a message, or holds other errors that explain it, as the results of `Promise.allSettled` do.
 */
export function readNonError(
  { value, message, code, aggregateMembers, cause, containerContents }: ErrorNode,
  rules: TextRules,
): ParsedError | undefined {
  if (message) return undefined;
  if (typeof value === 'function') return { remainingMessage: `function ${safeGet(value, 'name')}` };
  if (!isObject(value)) return { remainingMessage: String(value) };
  const holdsOtherErrors = cause || aggregateMembers.length > 0 || containerContents;
  if (holdsOtherErrors) return undefined;
  const isErrorWithEmptyMessage = safeGet(value, 'stack') !== undefined || safeGet(value, 'message') === '';
  if (isErrorWithEmptyMessage) return { remainingMessage: code ?? '' };
  return readProperties(value, code, rules);
}

/**
 * Uses a string of two words or more as the object's message, as in `{ why: 'Too many calls' }`. Otherwise `reason`
 * lists its non-zero primitives: `used=7, limit=5`. Properties that hold secrets are left out.
 */
function readProperties(object: Properties, code: string | undefined, rules: TextRules): ParsedError {
  const secretKeys = Object.keys(object).filter((key) => rules.holdsSecret(object, key));
  const keys = Object.keys(object).filter((key) => !secretKeys.includes(key));
  const remainingMessage = [messageIn(object), ...keys.flatMap((key) => safeGet(object, key))].find((value) =>
    isProse(value, rules),
  );
  if (remainingMessage) return { remainingMessage, propertiesNotToPrint: secretKeys };
  const pairs = keys
    .filter((key) => isNonZeroPrimitive(safeGet(object, key)))
    .slice(0, MAX_PROPERTIES)
    .map((key) => `${key}=${safeGet(object, key)}`);
  return {
    remainingMessage: '',
    reason: pairs.join(', ') || code,
    reasonListsProperties: pairs.length > 0,
    propertiesNotToPrint: secretKeys,
  };
}

function isNonZeroPrimitive(value: unknown): boolean {
  return value !== 0 && ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}
