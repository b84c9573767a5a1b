// An error in the shape that pino's `errWithCause` gives it, with its aggregate members too.
// pino's own serializers tag the error that they read, and so throw for a frozen one. They throw for a bad getter too.

import { ask } from '../host.js';
import { get, getString, isObject, type Properties } from '../property.js';
import { MAX_DEPTH } from '../stack/sections.js';
import { safeCopy, safeStack, safeText } from './safe-copy.js';
import { ownJson, visibleProperties } from './visible-properties.js';

/**
 * How much of an error plain pino stores where it stands. That much is copied as it is, and the rest is made safe.
 * - `all`: under `err`, and as a member or a property of the error there.
 * - `text`: its message and its stack, as a cause of such an error.
 * - `properties`: under any other key, where it is written as any object is.
 * - `nothing`: after the message, or inside what pino does not store.
 */
export type PinoStores = 'all' | 'text' | 'properties' | 'nothing';

// `    at total (/app/a.js:2:1)`
const FRAME = /^ {4}at .*:\d+\)?$/gm;
// Causes and members can share errors, so that a few of them make a huge tree.
const MAX_ERRORS = 10_000;

export function toPlainError(value: unknown, pinoStores: PinoStores): unknown {
  const ancestors: unknown[] = [];
  let count = 0;

  function copy(error: unknown, stores: PinoStores): unknown {
    if (!isErrorLike(error)) return keepsProperties(stores) ? error : safeCopy(error, copyAdded);
    // `toJSON` is its author's choice of what to show, and pino honours that here.
    if (stores === 'properties' && get(error, 'toJSON')) return error;
    if (ancestors.includes(error) || ancestors.length > MAX_DEPTH || ++count > MAX_ERRORS) return undefined;
    ancestors.push(error);
    const plain = copyParts(error, stores);
    for (const key of hiddenErrorKeys(error)) plain[key] = copy(get(error, key), 'nothing');
    ancestors.pop();
    return plain;
  }

  function copyParts(error: Properties, stores: PinoStores): Properties {
    const { message: _message, stack: _stack, cause: _cause, errors, ...others } = visibleProperties(error);
    const plain = textOf(error, stores);
    const members = hides(error, 'errors', stores === 'all') ? undefined : get(error, 'errors');
    // Where pino stores `errors` under that name, the user's `redact` paths may go through it.
    const staysInPlace = errors !== undefined && (stores === 'properties' || !Array.isArray(errors));
    if (staysInPlace) others.errors = errors;
    else if (Array.isArray(members))
      plain.aggregateErrors = members.map((member) => copy(member, stores === 'all' ? 'all' : 'nothing'));

    const cause = causeOf(error, stores);
    if (cause !== undefined) plain.cause = copy(cause, keepsText(stores) ? 'text' : 'nothing');
    for (const [key, property] of Object.entries(copyProperties(others, stores))) plain[key] ??= property;
    return plain;
  }

  function copyProperties(properties: Properties, stores: PinoStores): Properties {
    if (!keepsProperties(stores)) return safeCopy(properties, copyAdded) as Properties;
    const isInner = stores === 'all' ? isErrorLike : hasStack;
    const entries = Object.entries(properties);
    return Object.fromEntries(
      entries.map(([key, inner]) => [key, isInner(inner) ? copy(inner, stores) : inner]),
    );
  }

  /** Null for one that was left out, so that it is not copied as an ordinary object instead. */
  function copyAdded(inner: Properties): unknown {
    return hasStack(inner) ? (copy(inner, 'nothing') ?? null) : undefined;
  }

  return copy(value, pinoStores);
}

/** pino's own test. */
export function isErrorLike(value: unknown): value is Properties {
  return isObject(value) && getString(value, 'message') !== undefined;
}

/** A SuppressedError's two errors, unless pino can see them. Without them it says nothing. */
function hiddenErrorKeys(error: Properties): string[] {
  if (get(error, 'name') !== 'SuppressedError') return [];
  return ['suppressed', 'error'].filter((key) => !isEnumerable(error, key) && !hides(error, key, false));
}

function keepsText(stores: PinoStores): boolean {
  return stores === 'all' || stores === 'text';
}

function keepsProperties(stores: PinoStores): boolean {
  return stores === 'all' || stores === 'properties';
}

function textOf(error: Properties, stores: PinoStores): Properties {
  const className = getString(get(error, 'constructor'), 'name');
  const type = className === 'Object' ? get(error, 'type') : className;
  const message = hides(error, 'message', keepsText(stores)) ? '' : (getString(error, 'message') ?? '');
  const hidesStack = hides(error, 'message', keepsText(stores)) || hides(error, 'stack', keepsText(stores));
  const stack = hidesStack ? framesUnder(`${type}: ${message}`, error) : getString(error, 'stack');
  if (stores === 'all') return { type, message, stack };
  return { type, message: safeText(message), stack: safeStack(stack, message) };
}

/** A stack repeats the message as it first was. Its frames give nothing away. */
export function framesUnder(header: string, error: unknown): string {
  return [header, ...(getString(error, 'stack')?.match(FRAME) ?? [])].join('\n');
}

function causeOf(error: Properties, stores: PinoStores): unknown {
  const given = get(error, 'cause');
  // VError gives its cause from a method.
  const cause = typeof given === 'function' ? ask(() => given.call(error)) : given;
  const isStoredByPino = keepsText(stores) && isErrorLike(cause);
  const isHidden = isStoredByPino ? hides(error, 'message', true) : hides(error, 'cause', false);
  return isHidden ? undefined : cause;
}

/** Whether the error's `toJSON` leaves this out. pino's serializer heeds only a `toJSON` that is enumerable. */
function hides(error: Properties, key: string, isSerializedByPino: boolean): boolean {
  if (!get(error, 'toJSON') || (isSerializedByPino && !isEnumerable(error, 'toJSON'))) return false;
  return get(ownJson(error), key) !== get(error, key);
}

function isEnumerable(object: object, name: string): boolean {
  for (const key in object) if (key === name) return true;
  return false;
}

function hasStack(value: unknown): boolean {
  return isErrorLike(value) && get(value, 'stack') !== undefined;
}
