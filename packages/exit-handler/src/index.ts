import { type ExitHandler, type Installation, install, WORKER_THREAD_HANDLER } from './handler.js';
import { checkOptions, type ExitHandlerOptions } from './options.js';
import { isWorkerThread } from './process/undocumented.js';

export type { CleanupHook, Ending } from './ending/hooks.js';
export type { ExitHandler } from './handler.js';
export type { DrainableServer, ExitHandlerOptions, Logger } from './options.js';

const INSTALLED: unique symbol = Symbol.for('cant.exitHandler');
const shared = globalThis as { [INSTALLED]?: Installation };

/**
 * Makes a crash print one line and exit with `die`'s code, and makes every ending run the cleanup hooks and
 * drain the logger. A process has one handler: a later call returns the same one, with the new options added.
 */
export function installCantExitHandler(options?: ExitHandlerOptions): ExitHandler {
  const checked = checkOptions(options);
  if (isWorkerThread()) return WORKER_THREAD_HANDLER;
  shared[INSTALLED] ??= install(() => delete shared[INSTALLED]);
  shared[INSTALLED].configure(checked);
  return shared[INSTALLED].handler;
}
