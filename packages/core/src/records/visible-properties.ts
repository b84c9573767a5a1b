import { get, isObject, type Properties } from '../property.js';

const MAX_DEPTH = 8;

/**
 * The properties that pino's error serializer would read. Where the object has a `toJSON`, only those that it gives
 * too, unchanged: one that it hides may be a secret, and one that it moves would escape the user's `redact` paths.
 */
export function visibleProperties(object: Properties): Properties {
  const json = ownJson(object);
  const properties: Properties = {};
  for (const key in object) {
    const value = get(object, key);
    const visible = json === object ? value : commonPart(value, get(json, key), 0);
    if (visible !== undefined && key !== 'toJSON' && key !== '__proto__') properties[key] = visible;
  }
  return properties;
}

/** What `JSON.stringify` would put in the value's place. Nothing if its `toJSON` throws. */
export function ownJson(value: unknown): unknown {
  const toJson = get(value, 'toJSON');
  if (typeof toJson !== 'function') return value;
  try {
    return toJson.call(value);
  } catch {
    return undefined;
  }
}

function commonPart(live: unknown, json: unknown, depth: number): unknown {
  if (Object.is(live, json)) return live;
  if (!isObject(live) || depth >= MAX_DEPTH) return undefined;
  // A Date or a URL, which `toJSON` has turned into text.
  if (!isObject(json)) return ownJson(live) === json ? json : undefined;
  const commonAt = (key: string): unknown => commonPart(get(live, key), get(json, key), depth + 1);
  if (Array.isArray(json)) return json.map((_item, index) => commonAt(String(index)));
  return Object.fromEntries(Object.keys(json).map((key) => [key, commonAt(key)]));
}
