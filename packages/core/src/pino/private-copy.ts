import { getString, isObject, type Properties, safeGet } from '../property.js';
import { callToJson, visibleProperties } from './visible-properties.js';

// Limits the copy, because an HTTP client's error refers to its socket, and through that to much of the program.
const MAX_VALUES = 10_000;
// An error's copy gets these as own properties, because inherited getters, such as DOMException's, can fail on a copy.
const ERROR_KEYS = ['name', 'message', 'stack', 'code', 'cause', 'errors'];

/**
 * Returns a deep, writable copy of an error, to hand to a serializer or a redactor that might change its argument.
 * Errors and objects with a `toJSON` keep their classes. A getter that throws is copied as undefined.
 * The copy is made level by level, so its size limit drops only the deepest values.
 */
export function privateCopy(error: unknown): unknown {
  const copies = new Map<Properties, object>();
  let count = 0;

  /** Returns a value's copy. An object's copy starts empty, and the loop below fills it in. */
  function startCopy(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (value instanceof Date) return new Date(value);
    if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
    const toJsonResult = isErrorLike(value) ? value : callToJson(value);
    if (!isObject(toJsonResult)) return toJsonResult;
    // An object whose `toJSON` would fail on a copy is replaced by the result of that `toJSON`.
    const source = toJsonResult === value || canCopyWithClass(value) ? value : toJsonResult;
    if (!copies.has(source)) copies.set(source, emptyCopyOf(source));
    return copies.get(source);
  }

  const result = startCopy(error);
  // Iterating a Map also visits the entries that the loop adds.
  for (const [source, copy] of copies) {
    for (const [key, enumerable] of keysOf(source)) {
      if (++count > MAX_VALUES) return result;
      const value = startCopy(safeGet(source, key));
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
    }
  }
  return result;
}

/** Whether pino would treat the value as an error: any object with a string `message`. */
export function isErrorLike(value: unknown): value is Properties {
  return isObject(value) && getString(value, 'message') !== undefined;
}

/** Whether the object's `toJSON` would work on a copy. A `toJSON` that reads private fields would not. */
function canCopyWithClass(object: Properties): boolean {
  const trialCopy = Object.setPrototypeOf(visibleProperties(object, object), Object.getPrototypeOf(object));
  return callToJson(trialCopy) !== undefined;
}

function emptyCopyOf(source: Properties): object {
  if (Array.isArray(source)) return [];
  return isErrorLike(source) || safeGet(source, 'toJSON') ? Object.create(Object.getPrototypeOf(source)) : {};
}

/** Returns the keys to copy, each with its `enumerable` flag. Only the keys that pino would log are enumerable. */
function keysOf(source: Properties): Map<string, boolean> {
  const isError = isErrorLike(source);
  const errorKeys = isError ? [...ERROR_KEYS, ...Object.getOwnPropertyNames(source)] : [];
  const keys = new Map(errorKeys.filter((key) => key in source).map((key) => [key, false]));
  for (const key in source) if (keys.size < MAX_VALUES) keys.set(key, isError || Object.hasOwn(source, key));
  return keys;
}
