import { type ExitHandler, type Installation, install, WORKER_THREAD_HANDLER } from './handler.js';
import { checkOptions, type ExitHandlerOptions, warnAboutUnknownOptions } from './options.js';
import { isWorkerThread } from './process/undocumented.js';

export type { CleanupHook, Ending } from './ending/hooks.js';
export type { ExitHandler } from './handler.js';
export type { DrainableServer, ExitHandlerOptions, Logger } from './options.js';

// The installation is stored on `globalThis`, so that two copies of this package use the same handler.
const INSTALLED: unique symbol = Symbol.for('cant.exitHandler');
const shared = globalThis as { [INSTALLED]?: Installation };

/**
 * Makes an uncaught error print one sentence and exit with a code that names the cause, such as 2 for a missing file.
 * After a crash, a signal or a normal end, the returned handler finishes the requests of `options.server`, runs the
 * callbacks given to its `onStop` and `onCleanup`, and waits for `options.logger` to write everything.
 *
 * A process has one handler. A later call returns the same handler, and adds its options to the earlier ones.
 * In a worker thread the handler does nothing, except that `handler.fail(error)` throws to the parent thread.
 *
 * @example
 * ```js
 * import { installCantExitHandler } from '@cant/exit-handler';
 *
 * const handler = installCantExitHandler({ logger, server: app.listen(3000) });
 * handler.onCleanup(() => database.close());
 * ```
 */
export function installCantExitHandler(options?: ExitHandlerOptions): ExitHandler {
  const checked = checkOptions(options);
  if (isWorkerThread()) return WORKER_THREAD_HANDLER;
  warnAboutUnknownOptions(options);
  shared[INSTALLED] ??= install(() => delete shared[INSTALLED]);
  shared[INSTALLED].configure(checked);
  return shared[INSTALLED].handler;
}
