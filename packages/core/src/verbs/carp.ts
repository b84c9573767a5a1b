import { getString } from '../property.js';
import { calledAt } from '../rules/die.js';
import { atLocation } from '../rules/location.js';
import { type Call, callsOf, capture } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';

/** Throws, blaming the first caller outside the calling file. With none, it gives a backtrace. */
export function croak(message: string | Error, cause?: unknown): never {
  raise(blameCaller(message, cause, callsOf(capture(croak))));
}

/** Writes `croak`'s text to stderr, and carries on. */
export function carp(message: string | Error, cause?: unknown): void {
  emitWarning(blameCaller(message, cause, callsOf(capture(carp))));
}

/** Throws, with a backtrace. */
export function confess(message: string | Error, cause?: unknown): never {
  raise(withBacktrace(message, cause, callsOf(capture(confess))));
}

/** Writes `confess`'s text to stderr, and carries on. */
export function cluck(message: string | Error, cause?: unknown): void {
  emitWarning(withBacktrace(message, cause, callsOf(capture(cluck))));
}

function blameCaller(given: unknown, cause: unknown, calls: Call[]): CantError {
  const outside = calls.findIndex((call) => call.file !== calls[0]?.file);
  return outside < 0 ? withBacktrace(given, cause, calls) : carpError(given, cause, calls.slice(outside), '');
}

function withBacktrace(given: unknown, cause: unknown, calls: Call[]): CantError {
  const backtrace = calls.slice(1).map((from, index) => calledAt(calls[index]?.name, from));
  return carpError(given, cause, calls, backtrace.join(''));
}

function carpError(given: unknown, cause: unknown, calls: Call[], backtrace: string): CantError {
  // `onDie(confess)` hands us an error, whose errno must not be lost.
  const caughtMessage = getString(given, 'message');
  const message = caughtMessage ?? String(given ?? '');
  // Unlike `die`, Carp adds the location after a last newline too.
  const text = `${message}${atLocation(calls[0])}.\n${backtrace}`;
  return createCantError(
    { style: 'die', message, text },
    cause ?? (caughtMessage ? given : undefined),
    calls,
  );
}
