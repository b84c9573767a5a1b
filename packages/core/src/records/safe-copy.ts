// Whatever we store beyond plain pino goes through here: machinery is left out, and secrets are masked.
import { get, isObject, type Properties } from '../property.js';
import { classifyProperty, isSecretKind } from '../secrets/classify.js';
import { MASK, SEARCHED_HEADERS, SEARCHED_METADATA, SEARCHED_PROPERTIES } from '../secrets/keys.js';
import { maskText } from '../secrets/mask-text.js';
import { outputText } from '../text/child-output.js';
import { isSql, withoutLiterals } from '../text/sql.js';
import { withoutQuery } from '../text/url.js';
import { ownJson, visibleProperties } from './visible-properties.js';

/** Copies an error that stands among the properties. Nothing leaves it to be copied as any object is. */
type CopyError = (value: Properties) => unknown;

const MAX_DEPTH = 6;
// A cycle, or one object reached by many ways, must not make a record huge.
const MAX_VALUES = 2000;

// All that is kept of a config, a request, a response or their headers. Each stays in its place, so that the
// user's `redact` paths still find it.
const URL_KEYS = ['url', 'baseURL'];
const HEADER_KEYS = Object.keys(SEARCHED_HEADERS);
const SEARCHED_KEYS = [...SEARCHED_PROPERTIES, ...Object.keys(SEARCHED_METADATA), ...HEADER_KEYS];

const OUTPUT_KEYS = ['stdout', 'stderr'];

/** A copy as plain data. */
export function safeCopy(value: unknown, copyError?: CopyError): unknown {
  let count = 0;

  function copy(given: unknown, depth: number): unknown {
    if (++count > MAX_VALUES || depth > MAX_DEPTH) return undefined;
    if (!isObject(given)) return safeScalar(given);
    const error = copyError?.(given);
    if (error !== undefined) return error;
    if (ArrayBuffer.isView(given)) return undefined;
    if (Array.isArray(given)) return given.map((_item, index) => copyProperty(given, String(index), depth));
    const json = ownJson(given);
    if (!isObject(json)) return safeScalar(json);
    const properties = visibleProperties(given);
    const entries = Object.keys(properties).map((key) => [key, copyProperty(properties, key, depth)]);
    return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined));
  }

  function copyProperty(owner: object, key: string, depth: number): unknown {
    const property = get(owner, key);
    if (property == null || typeof property === 'boolean') return property;
    const kind = classifyProperty(owner, key);
    if (isSecretKind(kind)) return MASK;
    if (kind !== 'data') return searchedPart(property);
    if (OUTPUT_KEYS.includes(key)) return safeScalar(outputText(property));
    if (key === 'stack') return safeStack(property, get(owner, 'message'));
    return copy(property, depth + 1);
  }

  return copy(value, 0);
}

export function safeText(text: string): string {
  if (!isSql(text)) return maskText(text);
  // knex's messages are `SQL - REASON`, and what the reason quotes is worth keeping.
  const end = text.includes(' - ') ? text.lastIndexOf(' - ') : text.length;
  return maskText(withoutLiterals(text.slice(0, end)) + text.slice(end));
}

/** A stack opens with its message, in which a secret may be known only by standing first. */
export function safeStack(stack: unknown, message: unknown): unknown {
  if (typeof stack !== 'string') return undefined;
  return maskText(typeof message === 'string' ? stack.replace(message, () => safeText(message)) : stack);
}

function safeScalar(value: unknown): unknown {
  if (typeof value === 'string') return safeText(value);
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
}

function searchedPart(machinery: unknown): unknown {
  if (!isObject(machinery)) return typeof machinery === 'number' ? machinery : undefined;
  const kept = scalarsOf(machinery, SEARCHED_KEYS);
  for (const key of URL_KEYS) {
    const url = ownJson(get(machinery, key));
    if (typeof url === 'string') kept[key] = maskText(withoutQuery(url));
  }
  const headers = scalarsOf(get(machinery, 'headers'), HEADER_KEYS);
  if (Object.keys(headers).length > 0) kept.headers = headers;
  return Object.keys(kept).length > 0 ? kept : undefined;
}

function scalarsOf(owner: unknown, keys: string[]): Properties {
  const scalars: Properties = {};
  for (const key of keys) {
    const value = get(owner, key);
    if (typeof value === 'string' || typeof value === 'number') scalars[key] = safeScalar(value);
  }
  return scalars;
}
