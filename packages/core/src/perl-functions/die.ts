import { getString, isObject } from '../property.js';
import { formatError } from '../render/format-error.js';
import { dieText, type InputPosition } from '../rules/die.js';
import { type CallSite, captureCallSite, framesOfCallSite } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';

/** What `die` and `warn` add to the location. */
export interface DieOptions {
  /** The input file and line being processed. Adds `, <NAME> line M` after the location. */
  input?: InputPosition;
}

/**
 * Throws a `CantError` whose text is `MESSAGE at FILE line N.`, like Perl's `die`. A message that ends in a newline
 * gets no location. Given a caught error, it throws that error's text followed by `...propagated at FILE line N.`
 *
 * @param cause Sets the exit code, and is not printed. To show why it failed, add `reasonOf(cause)` to the message.
 * @example
 * die('No config');
 * // No config at app.js line 1.
 */
export function die(messageOrCaught?: unknown, cause?: unknown, options?: DieOptions): never {
  raise(dieError(messageOrCaught, cause, options, captureCallSite(die), ['Died', 'propagated']));
}

/**
 * Writes `MESSAGE at FILE line N.` to stderr and returns, like Perl's `warn`. A message that ends in a newline gets no
 * location. Given a caught error, it writes that error's text followed by `...caught at FILE line N.`
 *
 * @example
 * warn('Disk is nearly full');
 * // Disk is nearly full at app.js line 1.
 */
export function warn(messageOrCaught?: unknown, cause?: unknown, options?: DieOptions): void {
  emitWarning(
    dieError(messageOrCaught, cause, options, captureCallSite(warn), [
      "Warning: something's wrong",
      'caught',
    ]),
  );
}

function dieError(
  messageOrCaught: unknown,
  cause: unknown,
  options: DieOptions | undefined,
  site: CallSite,
  [defaultMessage, rethrownWord]: [string, string],
): CantError {
  const calls = framesOfCallSite(site);
  const isCaught = isObject(messageOrCaught);
  const opening = isCaught
    ? `${formatError(messageOrCaught, { backtrace: 'never', facts: false })}\t...${rethrownWord}`
    : String(messageOrCaught ?? '') || defaultMessage;
  const text = dieText(opening, calls[0], options?.input);
  if (!isCaught) return createCantError({ style: 'die', message: opening, text }, cause, calls);
  return createCantError(
    { style: 'die', message: getString(messageOrCaught, 'message') ?? defaultMessage, text },
    cause ?? messageOrCaught,
    calls,
  );
}
