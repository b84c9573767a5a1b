import { getString, isObject } from '../property.js';
import { formatError } from '../render/format-error.js';
import { dieText, type InputPosition } from '../rules/die.js';
import { type CallSite, callsOf, capture } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';

/** What `die` and `warn` add to the location. */
export interface DieOptions {
  /** Gives `, <NAME> line M`. */
  input?: InputPosition;
}

/**
 * Throws `MESSAGE at FILE line N.` A message that ends in a newline gets no location, and a caught error
 * is propagated. The cause sets the exit code; use `reasonOf` to put it in the message.
 */
export function die(messageOrCaught?: unknown, cause?: unknown, options?: DieOptions): never {
  raise(dieError(messageOrCaught, cause, options, capture(die), ['Died', 'propagated']));
}

/** Writes `die`'s text to stderr, and carries on. */
export function warn(messageOrCaught?: unknown, cause?: unknown, options?: DieOptions): void {
  emitWarning(
    dieError(messageOrCaught, cause, options, capture(warn), ["Warning: something's wrong", 'caught']),
  );
}

function dieError(
  given: unknown,
  cause: unknown,
  options: DieOptions | undefined,
  site: CallSite,
  [fallback, passedOn]: [string, string],
): CantError {
  const calls = callsOf(site);
  const isCaught = isObject(given);
  const opening = isCaught
    ? `${formatError(given, { backtrace: 'never', facts: false })}\t...${passedOn}`
    : String(given ?? '') || fallback;
  const text = dieText(opening, calls[0], options?.input);
  if (!isCaught) return createCantError({ style: 'die', message: opening, text }, cause, calls);
  return createCantError(
    { style: 'die', message: getString(given, 'message') ?? fallback, text },
    cause ?? given,
    calls,
  );
}
