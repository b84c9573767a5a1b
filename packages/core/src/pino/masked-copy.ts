// Copies the parts of an error that we store and plain pino would not. Secrets are masked, and library internals, such
// as sockets and client configs, are left out.
import { tryOrUndefined } from '../host.js';
import { getString, isObject, type Properties, safeGet } from '../property.js';
import { classifyProperty, isSecretKind } from '../secrets/classify.js';
import { MASK, SEARCHED_HEADERS, SEARCHED_METADATA, SEARCHED_PROPERTIES } from '../secrets/keys.js';
import { maskText } from '../secrets/mask-text.js';
import { MAX_CAUSES } from '../stack/sections.js';
import { childOutputText } from '../text/child-output.js';
import { isSql, maskSqlLiterals } from '../text/sql.js';
import { withoutQuery } from '../text/url.js';
import { isErrorLike } from './private-copy.js';
import { callToJson, visibleProperties } from './visible-properties.js';

/** The state of one copy: the errors that enclose the current value, and the number of values copied so far. */
interface CopyState {
  ancestors: unknown[];
  values: number;
}

type KeyTest = (key: string) => boolean;

// A cycle, a large payload or an object that is reached in many ways must not make a record huge.
const MAX_DEPTH = 6;
const MAX_VALUES = 10_000;
const MAX_TEXT_LENGTH = 50_000;

const HEADER_KEYS = Object.keys(SEARCHED_HEADERS);
const SEARCHED_KEYS = [...SEARCHED_PROPERTIES, ...Object.keys(SEARCHED_METADATA), ...HEADER_KEYS];
// `    at total (/app/a.js:2:1)`
const FRAME = /^ {4}at .*:\d+\)?$/gm;

/** Returns a masked copy of any value. An error gets the shape of a serialized one, with its cause and members. */
export function maskedCopyOf(value: unknown): unknown {
  return copyAsError(value, { ancestors: [], values: 0 });
}

/**
 * Returns masked copies of the inner errors that pino's serializer drops, by their keys. pino does store the messages
 * and stacks of the causes, so these are copied as they are. Throws if the chain of causes is too long to copy.
 */
export function maskedInnerErrors(error: Properties): Properties {
  return copyInnerErrors(error, { ancestors: [error], values: 0 }, true, () => true);
}

/** Returns `header` followed by the frames of the error's stack, without the message that the stack repeats. */
export function stackWithHeader(header: string, error: unknown): string {
  return [header, ...(getString(error, 'stack')?.match(FRAME) ?? [])].join('\n');
}

/** Copies a value that is expected to be an error. With `keepsText`, its message and stack are not masked. */
function copyAsError(value: unknown, state: CopyState, keepsText: boolean = false): unknown {
  const { ancestors } = state;
  if (!isErrorLike(value)) return copyValue(value, state, 0);
  if (keepsText && ancestors.length > MAX_CAUSES) throw new RangeError('The chain of causes is too long');
  if (ancestors.includes(value) || ancestors.length > MAX_CAUSES) return undefined;
  if (!keepsText && ++state.values > MAX_VALUES) return undefined;
  ancestors.push(value);
  const copy = copyError(value, state, keepsText);
  ancestors.pop();
  return copy;
}

function copyError(error: Properties, state: CopyState, keepsText: boolean): Properties {
  const json = callToJson(error);
  // A property that the error's `toJSON` hides or changes may be a secret, and is not copied.
  const isVisible = (key: string): boolean => json === error || safeGet(json, key) === safeGet(error, key);
  const className = getString(safeGet(error, 'constructor'), 'name');
  const type = className === 'Object' ? safeScalar(getString(error, 'type')) : className;
  const copy: Properties = { type, message: error.message, stack: getString(error, 'stack') };
  if (!keepsText) Object.assign(copy, safeMessageAndStack(error, type, isVisible));

  const members = safeGet(error, 'errors');
  if (Array.isArray(members) && isVisible('errors'))
    copy.aggregateErrors = members.slice(0, MAX_VALUES).map((member) => copyAsError(member, state));
  Object.assign(copy, copyInnerErrors(error, state, keepsText, isVisible));

  const properties = visibleProperties(error, json);
  // `raw` is skipped, as pino's serializer skips it: Stripe's errors keep the whole response there.
  const skippedKeys = ['raw', 'cause', Array.isArray(members) && 'errors'];
  for (const key in properties)
    if (!Object.hasOwn(copy, key) && !skippedKeys.includes(key))
      copy[key] = copyProperty(properties, key, state, 0);
  return copy;
}

function copyInnerErrors(
  error: Properties,
  state: CopyState,
  keepsText: boolean,
  isVisible: KeyTest,
): Properties {
  const inner: Properties = {};
  const causeOrMethod = safeGet(error, 'cause');
  // VError returns its cause from a method.
  const cause =
    typeof causeOrMethod === 'function' ? tryOrUndefined(() => causeOrMethod.call(error)) : causeOrMethod;
  if (cause !== undefined && (isVisible('cause') || (keepsText && isErrorLike(cause))))
    inner.cause = copyAsError(cause, state, keepsText);
  // A SuppressedError keeps its two errors in properties that are not enumerable.
  if (safeGet(error, 'name') === 'SuppressedError')
    for (const key of ['suppressed', 'error'].filter(isVisible))
      inner[key] = copyAsError(safeGet(error, key), state);
  return inner;
}

function safeMessageAndStack(error: Properties, type: unknown, isVisible: KeyTest): Properties {
  const message = isVisible('message') ? safeText(String(error.message)) : '';
  const isWhole = isVisible('message') && isVisible('stack');
  if (!isWhole) return { message, stack: stackWithHeader(`${type}: ${message}`, error) };
  // The message is replaced first, because SQL is recognised only at the start of a text.
  const stack = getString(error, 'stack')?.replace(String(error.message), () => message);
  return { message, stack: stack && maskText(stack) };
}

function copyValue(value: unknown, state: CopyState, depth: number): unknown {
  if (++state.values > MAX_VALUES || depth > MAX_DEPTH) return undefined;
  if (!isObject(value)) return safeScalar(value);
  if (isErrorLike(value) && safeGet(value, 'stack') !== undefined) return copyAsError(value, state);
  if (ArrayBuffer.isView(value)) return undefined;
  if (Array.isArray(value))
    return value.slice(0, MAX_VALUES).map((_item, index) => copyProperty(value, `${index}`, state, depth));
  const json = callToJson(value);
  if (!isObject(json)) return safeScalar(json);
  const properties = visibleProperties(value, json);
  const entries = Object.keys(properties).map((key) => [key, copyProperty(properties, key, state, depth)]);
  return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined));
}

function copyProperty(owner: object, key: string, state: CopyState, depth: number): unknown {
  const value = safeGet(owner, key);
  if (value == null || typeof value === 'boolean') return value;
  const kind = classifyProperty(owner, key);
  if (isSecretKind(kind)) return MASK;
  if (kind !== 'data') return usefulParts(value);
  return copyValue(key === 'stdout' || key === 'stderr' ? childOutputText(value) : value, state, depth + 1);
}

function safeScalar(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'string')
    return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
  // Masked before the final cut, so that the cut cannot split a secret and leave half of it unrecognised.
  const text = safeText(value.slice(0, 2 * MAX_TEXT_LENGTH));
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

function safeText(text: string): string {
  if (!isSql(text)) return maskText(text);
  // knex's messages are `SQL - REASON`. Only the SQL loses its literals, since the reason's quotations are useful.
  const end = text.includes(' - ') ? text.lastIndexOf(' - ') : text.length;
  return maskText(maskSqlLiterals(text.slice(0, end)) + text.slice(end));
}

/**
 * Returns the useful parts of a config, a request or a response, such as its URL and status, or undefined if it has
 * none. Each keeps its key, so that the user's `redact` paths still match.
 */
function usefulParts(internals: unknown): unknown {
  if (!isObject(internals)) return typeof internals === 'number' ? internals : undefined;
  const kept = scalarsOf(internals, SEARCHED_KEYS);
  for (const key of ['url', 'baseURL']) {
    const url = callToJson(safeGet(internals, key));
    if (typeof url === 'string') kept[key] = maskText(withoutQuery(url));
  }
  const headers = scalarsOf(safeGet(internals, 'headers'), HEADER_KEYS);
  if (Object.keys(headers).length > 0) kept.headers = headers;
  return Object.keys(kept).length > 0 ? kept : undefined;
}

function scalarsOf(owner: unknown, keys: string[]): Properties {
  const scalars: Properties = {};
  for (const key of keys) {
    const value = safeGet(owner, key);
    if (typeof value === 'string' || typeof value === 'number') scalars[key] = safeScalar(value);
  }
  return scalars;
}
