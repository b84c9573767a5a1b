import { reasonOf } from '../diagnose/exit-info.js';
import { type Action, unableTo } from '../rules/cant.js';
import { atLocation } from '../rules/location.js';
import { type CallFrame, type CapturedStack, captureStack, framesOfStack } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';
import { isFailedProcessResult, settle } from './settle.js';

/**
 * Throws a `CantError` that says what could not be done, why and where. `formatError` and `@cant/exit-handler` print it
 * as `PROGRAM: Unable to ACTION: REASON at FILE line N`. When a library under `node_modules` calls `cant()`, the
 * location is the line that called the library.
 *
 * @param action What could not be done, worded to follow "Unable to".
 * @param cause The underlying failure: an error, a `spawnSync` result or `{ errno, status }`. It gives the reason, and
 * its errno or its child process's exit code becomes the error's exit code.
 * @example
 * cant('load the config', { errno: 'ENOENT' });
 * // app.js: Unable to load the config: No such file or directory at app.js line 1
 */
export function cant(action: Action, cause?: unknown): never {
  raise(cantError(action, cause, captureStack(cant)));
}

/**
 * The warning form of `cant()`, with the same arguments. Writes `PROGRAM: Unable to ACTION: REASON at FILE line N` to
 * stderr, and does not throw.
 *
 * @example
 * wcant('read the cache', { errno: 'EACCES' });
 * // app.js: Unable to read the cache: Permission denied at app.js line 1
 */
export function wcant(action: Action, cause?: unknown): void {
  emitWarning(cantError(action, cause, captureStack(wcant)));
}

/**
 * Resolves to the value of `work`. If `work` rejects, or gives the result of a failed child process, rejects with a
 * `CantError` that says "Unable to ACTION" and has that failure as its cause.
 *
 * @example
 * const text = await orCant(readFile('/etc/app.json', 'utf8'), 'load the config');
 * // app.js: Unable to load the config: No such file or directory at app.js line 1
 */
export function orCant<Value>(
  work: PromiseLike<Value> | (() => PromiseLike<Value>),
  action: Action,
): Promise<Value>;
/**
 * Calls `work` and returns its value. If `work` throws, or returns the result of a failed child process, throws a
 * `CantError` that says "Unable to ACTION" and has that failure as its cause.
 *
 * @example
 * orCant(() => spawnSync('sh', ['-c', 'exit 3']), 'run the build');
 * // app.js: Unable to run the build: program returned 3 at app.js line 1
 */
export function orCant<Value>(work: () => Value, action: Action): Value;
export function orCant(work: unknown, action: Action): unknown {
  // Captured now, because this call is no longer on the stack when a promise rejects.
  const stack = captureStack(orCant);
  const fail = (cause: unknown): never => raise(cantError(action, cause, stack));
  return settle(
    () => (typeof work === 'function' ? work() : work),
    (value) => (isFailedProcessResult(value) ? fail(value) : value),
    fail,
  );
}

function cantError(action: Action, cause: unknown, stack: CapturedStack): CantError {
  const frames = framesOfStack(stack);
  const blamedIndex = indexOfLibraryCaller(frames);
  const reason = reasonOf(cause);
  const message = unableTo(action, reason && `: ${reason}`);
  // As in Perl's Carp module, the text ends in a full stop if its location is the line that called a library.
  const text = `${message}${atLocation(frames[blamedIndex])}${blamedIndex ? '.' : ''}\n`;
  return createCantError({ style: 'cant', message, text }, cause, frames.slice(blamedIndex));
}

/** If `frames[0]` is in a library, returns the index of the nearest frame outside that library. Otherwise returns 0. */
function indexOfLibraryCaller(frames: CallFrame[]): number {
  const library = packageOf(frames[0]);
  if (!library) return 0;
  const outsideIndex = frames.findIndex((frame) => packageOf(frame) !== library);
  return Math.max(outsideIndex, 0);
}

/** Returns the folder of the frame's package, such as `/app/node_modules/pg`, or undefined outside `node_modules`. */
function packageOf(frame: CallFrame | undefined): string | undefined {
  return frame?.file.match(/^(?:.*[\\/])?node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/)?.[0];
}
