import { reasonOf } from '../diagnose/exit-info.js';
import { type Action, unableTo } from '../rules/cant.js';
import { atLocation } from '../rules/location.js';
import { type CallFrame, type CallSite, captureCallSite, framesOfCallSite } from './call-site.js';
import { type CantError, createCantError } from './cant-error.js';
import { emitWarning, raise } from './hooks.js';
import { isFailedChild, settle } from './settle.js';

/**
 * Throws a `CantError` that says what could not be done, why and where. `formatError` and `@cant/exit-handler` print it
 * as `PROGRAM: Unable to ACTION: REASON at FILE line N`.
 *
 * @param action What could not be done, worded to follow "Unable to".
 * @param cause Gives the reason and the exit code: an error, a `spawnSync` result or `{ errno, status }`.
 * @example
 * cant('load the config', { errno: 'ENOENT' });
 * // app.js: Unable to load the config: No such file or directory at app.js line 1
 */
export function cant(action: Action, cause?: unknown): never {
  raise(cantError(action, cause, captureCallSite(cant)));
}

/**
 * Writes `PROGRAM: Unable to ACTION: REASON at FILE line N` to stderr and returns. Takes the same arguments as `cant`.
 *
 * @example
 * wcant('read the cache', { errno: 'EACCES' });
 * // app.js: Unable to read the cache: Permission denied at app.js line 1
 */
export function wcant(action: Action, cause?: unknown): void {
  emitWarning(cantError(action, cause, captureCallSite(wcant)));
}

/**
 * Resolves to the value of `work`. If `work` rejects, or gives the result of a failed child process, rejects with a
 * `CantError` that says "Unable to ACTION" and has that failure as its cause. This is Perl's `… or cant`.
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
 * `CantError` that says "Unable to ACTION" and has that failure as its cause. This is Perl's `… or cant`.
 *
 * @example
 * orCant(() => spawnSync('sh', ['-c', 'exit 3']), 'run the build');
 * // app.js: Unable to run the build: program returned 3 at app.js line 1
 */
export function orCant<Value>(work: () => Value, action: Action): Value;
export function orCant(work: unknown, action: Action): unknown {
  // Captured now, because this call is no longer on the stack when a promise rejects.
  const site = captureCallSite(orCant);
  const fail = (cause: unknown): never => raise(cantError(action, cause, site));
  return settle(
    () => (typeof work === 'function' ? work() : work),
    (value) => (isFailedChild(value) ? fail(value) : value),
    fail,
  );
}

function cantError(action: Action, cause: unknown, site: CallSite): CantError {
  const calls = framesOfCallSite(site);
  const blamedIndex = libraryCaller(calls);
  const reason = reasonOf(cause);
  const message = unableTo(action, reason && `: ${reason}`);
  // When a library's caller is blamed, the text ends in a full stop, as `croak`'s does.
  const text = `${message}${atLocation(calls[blamedIndex])}${blamedIndex ? '.' : ''}\n`;
  return createCantError({ style: 'cant', message, text }, cause, calls.slice(blamedIndex));
}

/** Returns the index of the first call outside the package that made the first call, or 0 if there is none. */
function libraryCaller(calls: CallFrame[]): number {
  const library = packageOf(calls[0]);
  if (!library) return 0;
  const outside = calls.findIndex((call) => packageOf(call) !== library);
  return Math.max(outside, 0);
}

function packageOf(call: CallFrame | undefined): string | undefined {
  return call?.file.match(/^(?:.*[\\/])?node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/)?.[0];
}
