import { reasonOf } from '../diagnose/outcome.js';
import { type Action, unableTo } from '../rules/cant.js';
import { atLocation } from '../rules/location.js';
import { type Call, type CallSite, callsOf, capture } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';
import { isFailedChild, settle } from './outcome.js';

/**
 * Throws `PROGRAM: Unable to ACTION: REASON at FILE line N`.
 * The cause is an error, a `spawnSync` result or `{ errno, status }`.
 */
export function cant(action: Action, cause?: unknown): never {
  raise(cantError(action, cause, capture(cant)));
}

/** Writes `cant`'s line to stderr, and carries on. */
export function wcant(action: Action, cause?: unknown): void {
  emitWarning(cantError(action, cause, capture(wcant)));
}

/** Perl's `… or cant`: the value, unless the work throws, rejects or returns a failed child's result. */
export function orCant<Value>(
  work: PromiseLike<Value> | (() => PromiseLike<Value>),
  action: Action,
): Promise<Value>;
/** The same for a synchronous function. */
export function orCant<Value>(work: () => Value, action: Action): Value;
export function orCant(work: unknown, action: Action): unknown {
  // Taken now, because the stack of a rejection no longer holds this call.
  const site = capture(orCant);
  const fail = (cause: unknown): never => raise(cantError(action, cause, site));
  return settle(
    () => (typeof work === 'function' ? work() : work),
    (value) => (isFailedChild(value) ? fail(value) : value),
    fail,
  );
}

function cantError(action: Action, cause: unknown, site: CallSite): CantError {
  const calls = callsOf(site);
  const blamed = libraryCaller(calls);
  const reason = reasonOf(cause);
  const message = unableTo(action, reason && `: ${reason}`);
  const text = `${message}${atLocation(calls[blamed])}${blamed ? '.' : ''}\n`;
  return createCantError({ style: 'cant', message, text }, cause, calls.slice(blamed));
}

/** The index of the first call outside the calling library; 0 if that is no library, or nothing called it. */
function libraryCaller(calls: Call[]): number {
  const library = packageOf(calls[0]);
  if (!library) return 0;
  const outside = calls.findIndex((call) => packageOf(call) !== library);
  return Math.max(outside, 0);
}

function packageOf(call: Call | undefined): string | undefined {
  return call?.file.match(/^(?:.*[\\/])?node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/)?.[0];
}
