import { failWith, watchCrashes } from './endings/crash.js';
import { watchLastResort } from './endings/last-resort.js';
import { watchNaturalEnd } from './endings/natural-end.js';
import { watchSignals } from './endings/signals.js';
import type { CleanupHook } from './hooks.js';
import type { ExitHandlerOptions } from './options.js';
import { Shutdown } from './shutdown.js';

/** The installed handler. Its methods need no `this`: `main().catch(handler.fail)` works. */
export interface ExitHandler {
  /** Adds a hook that runs once, however the process ends, before those added earlier. Returns its remover. */
  onCleanup(hook: CleanupHook): () => void;
  /** Ends the process as if `error` had not been caught. It returns, and the ending follows. */
  fail(error: unknown): void;
  /** Runs the hooks, drains the logs and exits with `code`, else with `process.exitCode`. */
  shutdown(code?: number): void;
  /** Removes every listener, and with them the hooks. */
  uninstall(): void;
}

/** What copies of this package share. Later versions must keep this shape. */
export interface Installation {
  handler: ExitHandler;
  configure(options: ExitHandlerOptions): void;
}

export function install(onUninstall: () => void): Installation {
  let releaseSignals = (): void => {};
  const shutdown = new Shutdown(() => releaseSignals());
  const removers = [
    ...watchCrashes(shutdown),
    ...watchLastResort(shutdown),
    ...watchNaturalEnd(shutdown),
    onUninstall,
  ];

  const handler: ExitHandler = {
    onCleanup(hook: CleanupHook): () => void {
      if (typeof hook !== 'function') throw new TypeError('The cleanup hook must be a function');
      return shutdown.hooks.add(hook);
    },
    fail: (error) => failWith(shutdown, error),
    shutdown(code?: number): void {
      // As a signal's listener, it is handed the signal's name.
      const chosen = Number.isInteger(code) ? (code as number) : Number(process.exitCode ?? 0);
      // Codes wrap at 256, and a failure must not wrap around to success.
      shutdown.begin({ code: chosen && (chosen & 255 || 255) });
    },
    uninstall(): void {
      releaseSignals();
      for (const remove of removers.splice(0)) remove();
    },
  };

  function configure(options: ExitHandlerOptions): void {
    Object.assign(shutdown.options, options);
    if (options.logger) shutdown.loggers.add(options.logger);
    releaseSignals();
    releaseSignals = watchSignals(shutdown, shutdown.options.signals);
  }
  return { handler, configure };
}

/** A worker's ending is its parent's business, and preloads run in workers too, pino's among them. */
export const IN_WORKER: ExitHandler = {
  onCleanup: () => () => {},
  fail(error: unknown): void {
    // Thrown outside any promise, so that the parent gets it as the worker's `error` event.
    process.nextTick(() => {
      throw error;
    });
  },
  shutdown(): void {},
  uninstall(): void {},
};
