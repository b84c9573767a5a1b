// Recognises errors by their properties, because `instanceof Error` is false for a serialized error.
import { getString, isObject, safeGet } from '../../property.js';
import type { TextRules } from '../text-rules.js';

const ITEM_KEYS = ['reason', 'err', 'error'];

/** Whether the value has a stack and a message, or is a system error that pino has written as a plain object. */
export function looksLikeError(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (stackText(safeGet(value, 'stack')) !== undefined && safeGet(value, 'message') !== undefined)
    return true;
  return getString(value, 'syscall') !== undefined && safeGet(value, 'code') !== undefined;
}

/** Returns the error in an array's item: the item itself, or its `reason`, `err` or `error`. Undefined if none. */
export function errorInItem(item: unknown): unknown {
  return looksLikeError(item) ? item : ITEM_KEYS.map((key) => safeGet(item, key)).find(looksLikeError);
}

/** Returns the text of a `stack` that is a string or, as some loggers store it, an array of lines. Else undefined. */
export function stackText(stack: unknown): string | undefined {
  if (typeof stack === 'string') return stack;
  // `getString` comes first, because `Array.isArray` throws for a revoked Proxy.
  if (getString(stack, '0') === undefined || !Array.isArray(stack)) return undefined;
  return stack.map((line) => (typeof line === 'string' ? line.replace(/^\s*at /, '    at ') : '')).join('\n');
}

/** Whether a value is a string of two words or more, such as `Too big`, that `rules.isSql` does not take for SQL. */
export function isProse(value: unknown, rules: TextRules): value is string {
  return typeof value === 'string' && /\p{L}{2} \p{L}{2}/u.test(value) && !rules.isSql(value);
}
