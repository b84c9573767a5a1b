import { getString, isObject } from '../property.js';
import { formatError } from '../render/format-error.js';
import { dieText, type InputPosition } from '../rules/die.js';
import { type CapturedStack, captureStack, framesOfStack } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';

/** What `die()` and `warn()` add to the location. */
export interface DieOptions {
  /** The input file and line being processed. Adds `, <NAME> line M` after the location. */
  input?: InputPosition;
}

/**
 * Throws a `CantError` whose text is `MESSAGE at FILE line N.`, like Perl's `die`. A message that ends in a newline
 * gets no location. Given a caught error or any object, it throws its text followed by `...propagated at FILE line N.`
 *
 * @param cause The underlying failure, such as a caught error. Its errno or its child process's exit code becomes the
 * error's exit code (see `exitCodeOf`). It is not printed: to show it, add `reasonOf(cause)` to the message.
 * @example
 * die('No config');
 * // No config at app.js line 1.
 */
export function die(messageOrCaught?: unknown, cause?: unknown, options?: DieOptions): never {
  raise(errorForDieOrWarn(messageOrCaught, cause, options, captureStack(die), ['Died', 'propagated']));
}

/**
 * Writes `MESSAGE at FILE line N.` to stderr and returns, like Perl's `warn`. A message that ends in a newline gets no
 * location. Given a caught error or any object, it writes its text followed by `...caught at FILE line N.`
 *
 * @param cause Accepted so that the arguments match those of `die()`. It is not printed.
 * @example
 * warn('Disk is nearly full');
 * // Disk is nearly full at app.js line 1.
 */
export function warn(messageOrCaught?: unknown, cause?: unknown, options?: DieOptions): void {
  emitWarning(
    errorForDieOrWarn(messageOrCaught, cause, options, captureStack(warn), [
      "Warning: something's wrong",
      'caught',
    ]),
  );
}

/** `defaultMessage` replaces an empty message. `rethrownWord` follows a caught error's text, as in `...propagated`. */
function errorForDieOrWarn(
  messageOrCaught: unknown,
  cause: unknown,
  options: DieOptions | undefined,
  stack: CapturedStack,
  [defaultMessage, rethrownWord]: [string, string],
): CantError {
  const frames = framesOfStack(stack);
  const isCaught = isObject(messageOrCaught);
  const textBeforeLocation = isCaught
    ? `${formatError(messageOrCaught, { backtrace: 'never', facts: false })}\t...${rethrownWord}`
    : String(messageOrCaught ?? '') || defaultMessage;
  const text = dieText(textBeforeLocation, frames[0], options?.input);
  if (!isCaught) return createCantError({ style: 'die', message: textBeforeLocation, text }, cause, frames);
  return createCantError(
    { style: 'die', message: getString(messageOrCaught, 'message') ?? defaultMessage, text },
    cause ?? messageOrCaught,
    frames,
  );
}
