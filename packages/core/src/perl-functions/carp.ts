import { getString } from '../property.js';
import { calledAt } from '../rules/die.js';
import { atLocation } from '../rules/location.js';
import { type CallFrame, captureStack, framesOfStack } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';

/**
 * Throws a `CantError` located at the first caller outside the file that calls `croak()`, as in Perl's Carp. Use it
 * when that caller is at fault. If every caller is in the same file, the error has a backtrace.
 *
 * @param cause The underlying failure, such as a caught error. It is stored as `error.cause` and is not printed. Its
 * errno or its child process's exit code becomes the error's exit code (see `exitCodeOf`).
 * @example
 * // In ports.js, which app.js calls on line 2:
 * export const checkPort = (port) => port > 0 || croak('Bad port');
 * // Bad port at app.js line 2.
 */
export function croak(message: string | Error, cause?: unknown): never {
  raise(blameCaller(message, cause, framesOfStack(captureStack(croak))));
}

/**
 * Writes a warning to stderr, located at the first caller outside the file that calls `carp()`, as in Perl's Carp.
 *
 * @param cause Accepted so that the arguments match those of `croak()`. It is not printed.
 * @example
 * // In ports.js, which app.js calls on line 2:
 * export const oldPort = () => carp('oldPort is deprecated');
 * // oldPort is deprecated at app.js line 2.
 */
export function carp(message: string | Error, cause?: unknown): void {
  emitWarning(blameCaller(message, cause, framesOfStack(captureStack(carp))));
}

/**
 * Throws a `CantError` whose text has a full backtrace, like `confess` in Perl's Carp.
 *
 * @param cause The underlying failure, such as a caught error. It is stored as `error.cause` and is not printed. Its
 * errno or its child process's exit code becomes the error's exit code (see `exitCodeOf`).
 * @example
 * const save = () => confess('No id');
 * save();
 * // No id at app.js line 1.
 * //     save() called at app.js line 2
 */
export function confess(message: string | Error, cause?: unknown): never {
  raise(withBacktrace(message, cause, framesOfStack(captureStack(confess))));
}

/**
 * Writes a warning with a full backtrace to stderr, like `cluck` in Perl's Carp.
 *
 * @param cause Accepted so that the arguments match those of `confess()`. It is not printed.
 * @example
 * const save = () => cluck('No id');
 * save();
 * // No id at app.js line 1.
 * //     save() called at app.js line 2
 */
export function cluck(message: string | Error, cause?: unknown): void {
  emitWarning(withBacktrace(message, cause, framesOfStack(captureStack(cluck))));
}

/** Returns an error located at the first call from another file, or an error with a backtrace if there is none. */
function blameCaller(messageOrError: unknown, cause: unknown, frames: CallFrame[]): CantError {
  const outsideIndex = frames.findIndex((frame) => frame.file !== frames[0]?.file);
  return outsideIndex < 0
    ? withBacktrace(messageOrError, cause, frames)
    : carpError(messageOrError, cause, frames.slice(outsideIndex), '');
}

function withBacktrace(messageOrError: unknown, cause: unknown, frames: CallFrame[]): CantError {
  const backtrace = frames.slice(1).map((caller, index) => calledAt(frames[index]?.name, caller));
  return carpError(messageOrError, cause, frames, backtrace.join(''));
}

function carpError(
  messageOrError: unknown,
  cause: unknown,
  frames: CallFrame[],
  backtrace: string,
): CantError {
  const caughtMessage = getString(messageOrError, 'message');
  const message = caughtMessage ?? String(messageOrError ?? '');
  // As in Perl's Carp, the location is added even if the message ends in a newline.
  const text = `${message}${atLocation(frames[0])}.\n${backtrace}`;
  // An error that is passed as the message becomes the default cause, so that its errno is kept.
  const defaultCause = caughtMessage ? messageOrError : undefined;
  return createCantError({ style: 'die', message, text }, cause ?? defaultCause, frames);
}
