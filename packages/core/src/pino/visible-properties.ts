import { tryOrUndefined } from '../host.js';
import { isObject, type Properties, safeGet } from '../property.js';

const MAX_DEPTH = 8;

/**
 * Returns the object's enumerable properties that its `toJSON` leaves unchanged. Pass `callToJson(object)` as
 * `jsonValue`.
 *
 * The result is for logging, so a property that `toJSON` hides is left out: it may be a secret. What `toJSON` adds is
 * left out too: if it moves `token` to `auth.token`, a pino `redact` path for `token` would miss it.
 */
export function visibleProperties(object: Properties, jsonValue: unknown): Properties {
  const properties: Properties = {};
  for (const key in object) {
    const value = safeGet(object, key);
    const visible = jsonValue === object ? value : commonPart(value, safeGet(jsonValue, key), 0);
    if (visible !== undefined && key !== 'toJSON' && key !== '__proto__') properties[key] = visible;
  }
  return properties;
}

/** Returns the result of the value's `toJSON`, the value itself if it has none, or undefined if `toJSON` throws. */
export function callToJson(value: unknown): unknown {
  const toJson = safeGet(value, 'toJSON');
  return typeof toJson === 'function' ? tryOrUndefined(() => toJson.call(value)) : value;
}

/** Returns the part of `jsonValue` that `original` also has, with the same keys and the same values. */
function commonPart(original: unknown, jsonValue: unknown, depth: number): unknown {
  if (Object.is(original, jsonValue)) return original;
  if (!isObject(original) || depth >= MAX_DEPTH) return undefined;
  // An object that its own `toJSON` turns into a primitive, as a Date's or a URL's does, counts as unchanged.
  if (!isObject(jsonValue)) return callToJson(original) === jsonValue ? jsonValue : undefined;
  const commonAt = (key: string): unknown =>
    commonPart(safeGet(original, key), safeGet(jsonValue, key), depth + 1);
  if (Array.isArray(jsonValue)) return jsonValue.map((_item, index) => commonAt(String(index)));
  return Object.fromEntries(Object.keys(jsonValue).map((key) => [key, commonAt(key)]));
}
