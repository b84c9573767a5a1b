// Copies errors for a log record. Of a cause, plain pino logs only the message and stack, whereas a copy has its other
// properties too. Secrets are masked (replaced by `***`), and library internals, such as sockets, are left out.
import { tryOrUndefined } from '../host.js';
import { getString, isObject, type Properties, safeGet } from '../property.js';
import { classifyProperty, isSecretKind } from '../secrets/classify.js';
import { KEPT_HEADERS, KEPT_METADATA, KEPT_PROPERTIES, MASK } from '../secrets/keys.js';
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
  valueCount: number;
}

type KeyTest = (key: string) => boolean;

// These limits keep a record small despite a cycle, a large payload or an object that is referred to many times.
const MAX_DEPTH = 6;
const MAX_VALUES = 10_000;
const MAX_TEXT_LENGTH = 50_000;

// Of a library's internals, only URLs and these keys, such as `status` and `x-request-id`, are kept.
const USEFUL_HEADERS = Object.keys(KEPT_HEADERS);
const USEFUL_KEYS = [...KEPT_PROPERTIES, ...Object.keys(KEPT_METADATA), ...USEFUL_HEADERS];
// Matches a frame's line in a stack, such as `    at total (/app/a.js:2:1)`.
const FRAME_LINE = /^ {4}at .*:\d+\)?$/gm;

/** Returns a fully masked copy of any value. An error becomes a plain object, with `cause` and `aggregateErrors`. */
export function maskedCopyOf(value: unknown): unknown {
  return copyErrorWithinLimits(value, { ancestors: [], valueCount: 0 });
}

/**
 * For an error that pino has serialized, returns copies of its `cause`, and of a SuppressedError's `error` and
 * `suppressed`, under those keys. They are masked, except for each cause's message and stack, which pino has already
 * put in the record unmasked. Throws if there are more than MAX_CAUSES causes.
 */
export function maskedInnerErrors(error: Properties): Properties {
  return copyInnerErrors(error, { ancestors: [error], valueCount: 0 }, true, () => true);
}

/** Returns the error's stack with `header`, such as `Error: Failed`, in place of everything but its frames. */
export function stackWithHeader(header: string, error: unknown): string {
  return [header, ...(getString(error, 'stack')?.match(FRAME_LINE) ?? [])].join('\n');
}

/**
 * Copies a value that is expected to be an error. Returns undefined for a cycle, or when a limit is reached. With
 * `isTextUnmasked`, the message and stack are copied as they are, MAX_VALUES does not drop the error, and exceeding
 * MAX_CAUSES throws, so that the caller can fall back to pino's own output.
 */
function copyErrorWithinLimits(value: unknown, state: CopyState, isTextUnmasked: boolean = false): unknown {
  const { ancestors } = state;
  if (!isErrorLike(value)) return copyValue(value, state, 0);
  if (isTextUnmasked && ancestors.length > MAX_CAUSES)
    throw new RangeError('The chain of causes is too long');
  if (ancestors.includes(value) || ancestors.length > MAX_CAUSES) return undefined;
  if (!isTextUnmasked && ++state.valueCount > MAX_VALUES) return undefined;
  ancestors.push(value);
  const copy = copyErrorParts(value, state, isTextUnmasked);
  ancestors.pop();
  return copy;
}

function copyErrorParts(error: Properties, state: CopyState, isTextUnmasked: boolean): Properties {
  const json = callToJson(error);
  // A property that the error's `toJSON` hides or changes may be a secret, and is not copied.
  const isVisible = (key: string): boolean => json === error || safeGet(json, key) === safeGet(error, key);
  const className = getString(safeGet(error, 'constructor'), 'name');
  const type = className === 'Object' ? maskedScalar(getString(error, 'type')) : className;
  const copy: Properties = { type, message: error.message, stack: getString(error, 'stack') };
  if (!isTextUnmasked) Object.assign(copy, maskedMessageAndStack(error, type, isVisible));

  const members = safeGet(error, 'errors');
  if (Array.isArray(members) && isVisible('errors'))
    copy.aggregateErrors = members.slice(0, MAX_VALUES).map((member) => copyErrorWithinLimits(member, state));
  Object.assign(copy, copyInnerErrors(error, state, isTextUnmasked, isVisible));

  const properties = visibleProperties(error, json);
  // `raw` is skipped, as pino's serializer skips it: Stripe's errors keep the whole response there.
  const skippedKeys = ['raw', 'cause', Array.isArray(members) && 'errors'];
  for (const key in properties)
    if (!Object.hasOwn(copy, key) && !skippedKeys.includes(key))
      copy[key] = copyProperty(properties, key, state, 0);
  return copy;
}

/** Returns copies of the error's `cause`, and of a SuppressedError's two errors, under their keys. */
function copyInnerErrors(
  error: Properties,
  state: CopyState,
  isTextUnmasked: boolean,
  isVisible: KeyTest,
): Properties {
  const inner: Properties = {};
  const causeOrMethod = safeGet(error, 'cause');
  // VError returns its cause from a method.
  const cause =
    typeof causeOrMethod === 'function' ? tryOrUndefined(() => causeOrMethod.call(error)) : causeOrMethod;
  if (cause !== undefined && (isVisible('cause') || (isTextUnmasked && isErrorLike(cause))))
    inner.cause = copyErrorWithinLimits(cause, state, isTextUnmasked);
  // A SuppressedError keeps its two errors in properties that are not enumerable.
  if (safeGet(error, 'name') === 'SuppressedError')
    for (const key of ['suppressed', 'error'].filter(isVisible))
      inner[key] = copyErrorWithinLimits(safeGet(error, key), state);
  return inner;
}

/** Returns both texts, masked. A message that `toJSON` hides becomes empty, and is removed from the stack too. */
function maskedMessageAndStack(error: Properties, type: unknown, isVisible: KeyTest): Properties {
  const message = isVisible('message') ? maskSqlAndSecrets(String(error.message)) : '';
  const isTextVisible = isVisible('message') && isVisible('stack');
  if (!isTextVisible) return { message, stack: stackWithHeader(`${type}: ${message}`, error) };
  // The stack reuses the masked message, because SQL is recognised only at the start of a text, not after `Error: `.
  const stack = getString(error, 'stack')?.replace(String(error.message), () => message);
  return { message, stack: stack && maskText(stack) };
}

function copyValue(value: unknown, state: CopyState, depth: number): unknown {
  if (++state.valueCount > MAX_VALUES || depth > MAX_DEPTH) return undefined;
  if (!isObject(value)) return maskedScalar(value);
  if (isErrorLike(value) && safeGet(value, 'stack') !== undefined) return copyErrorWithinLimits(value, state);
  if (ArrayBuffer.isView(value)) return undefined;
  if (Array.isArray(value))
    return value.slice(0, MAX_VALUES).map((_item, index) => copyProperty(value, `${index}`, state, depth));
  const json = callToJson(value);
  if (!isObject(json)) return maskedScalar(json);
  const properties = visibleProperties(value, json);
  const entries = Object.keys(properties).map((key) => [key, copyProperty(properties, key, state, depth)]);
  return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined));
}

/** Returns MASK for a secret, `usefulParts` for a library's internals, and a masked copy of any other value. */
function copyProperty(owner: object, key: string, state: CopyState, depth: number): unknown {
  const value = safeGet(owner, key);
  if (value == null || typeof value === 'boolean') return value;
  const kind = classifyProperty(owner, key);
  if (isSecretKind(kind)) return MASK;
  if (kind !== 'data') return usefulParts(value);
  return copyValue(key === 'stdout' || key === 'stderr' ? childOutputText(value) : value, state, depth + 1);
}

function maskedScalar(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'string')
    return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
  // The text is masked before the final cut, which could otherwise split a secret and leave half of it unrecognised.
  const text = maskSqlAndSecrets(value.slice(0, 2 * MAX_TEXT_LENGTH));
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

function maskSqlAndSecrets(text: string): string {
  if (!isSql(text)) return maskText(text);
  // knex's messages are `SQL - REASON`. Only the SQL's literals are masked: the reason may quote a column's name.
  const end = text.includes(' - ') ? text.lastIndexOf(' - ') : text.length;
  return maskText(maskSqlLiterals(text.slice(0, end)) + text.slice(end));
}

/**
 * Returns the URL, USEFUL_KEYS and USEFUL_HEADERS of a config, request or response, or undefined if it has none. A
 * number is returned as it is. Each part keeps its key, so that the paths in pino's `redact` option still match.
 */
function usefulParts(internals: unknown): unknown {
  if (!isObject(internals)) return typeof internals === 'number' ? internals : undefined;
  const kept = scalarsOf(internals, USEFUL_KEYS);
  for (const key of ['url', 'baseURL']) {
    const url = callToJson(safeGet(internals, key));
    if (typeof url === 'string') kept[key] = maskText(withoutQuery(url));
  }
  const headers = scalarsOf(safeGet(internals, 'headers'), USEFUL_HEADERS);
  if (Object.keys(headers).length > 0) kept.headers = headers;
  return Object.keys(kept).length > 0 ? kept : undefined;
}

function scalarsOf(owner: unknown, keys: string[]): Properties {
  const scalars: Properties = {};
  for (const key of keys) {
    const value = safeGet(owner, key);
    if (typeof value === 'string' || typeof value === 'number') scalars[key] = maskedScalar(value);
  }
  return scalars;
}
