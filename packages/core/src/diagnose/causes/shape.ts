// What tells an error from other data, once it has been serialized.
import { get, getString, isObject } from '../../property.js';

const ITEM_KEYS = ['reason', 'err', 'error'];

/** One with its stack, or a system error that pino wrote as a plain object. */
export function isFailure(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (stackText(get(value, 'stack')) !== undefined && get(value, 'message') !== undefined) return true;
  return getString(value, 'syscall') !== undefined && get(value, 'code') !== undefined;
}

/** An item of a list, if it is an error; else the one that it holds, as `{ status: 'rejected', reason }` does. */
export function errorIn(item: unknown): unknown {
  return isFailure(item) ? item : ITEM_KEYS.map((key) => get(item, key)).find(isFailure);
}

/** Some loggers split a stack into its lines, and trim each. */
export function stackText(stack: unknown): string | undefined {
  if (typeof stack === 'string') return stack;
  if (!isObject(stack) || getString(stack, '0') === undefined || !Array.isArray(stack)) return undefined;
  return stack.map((line) => (typeof line === 'string' ? line.replace(/^\s*at /, '    at ') : '')).join('\n');
}
