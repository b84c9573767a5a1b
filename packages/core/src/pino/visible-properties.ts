import { tryOrUndefined } from '../host.js';
import { isObject, type Properties, safeGet } from '../property.js';

const MAX_DEPTH = 8;

/**
 * Returns the object's enumerable properties that are also in `json`, its result from `callToJson`, unchanged. The others
 * are left out: a property that `toJSON` hides may be a secret, and a property that `toJSON` moves would escape the
 * user's `redact` paths.
 */
export function visibleProperties(object: Properties, json: unknown): Properties {
  const properties: Properties = {};
  for (const key in object) {
    const value = safeGet(object, key);
    const visible = json === object ? value : commonPart(value, safeGet(json, key), 0);
    if (visible !== undefined && key !== 'toJSON' && key !== '__proto__') properties[key] = visible;
  }
  return properties;
}

/** Returns the result of the value's `toJSON`, the value itself if it has none, or undefined if `toJSON` throws. */
export function callToJson(value: unknown): unknown {
  const toJson = safeGet(value, 'toJSON');
  return typeof toJson === 'function' ? tryOrUndefined(() => toJson.call(value)) : value;
}

/** Returns the part of `json` that `live` also has, unchanged and under the same keys. */
function commonPart(live: unknown, json: unknown, depth: number): unknown {
  if (Object.is(live, json)) return live;
  if (!isObject(live) || depth >= MAX_DEPTH) return undefined;
  // A Date or a URL, which `toJSON` has turned into text.
  if (!isObject(json)) return callToJson(live) === json ? json : undefined;
  const commonAt = (key: string): unknown => commonPart(safeGet(live, key), safeGet(json, key), depth + 1);
  if (Array.isArray(json)) return json.map((_item, index) => commonAt(String(index)));
  return Object.fromEntries(Object.keys(json).map((key) => [key, commonAt(key)]));
}
