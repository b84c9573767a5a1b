import { onClusterWorkers } from './ending/cluster.js';
import { EndingController } from './ending/controller.js';
import type { Hooks, HookWithCallback } from './ending/hooks.js';
import { toExitCode } from './ending/state.js';
import type { ExitHandlerOptions } from './options.js';
import { prependProcessListener } from './process/listen.js';
import { handleUncaught, watchCrashes } from './triggers/crash.js';
import { watchNaturalEnd } from './triggers/natural-end.js';
import { SignalWatcher } from './triggers/signals.js';

/** The installed exit handler. Its methods do not use `this`, so `main().catch(handler.fail)` works. */
export interface ExitHandler {
  /** Aborts as soon as a graceful shutdown starts. A readiness route can check `stopping.aborted`. */
  readonly stopping: AbortSignal;
  /**
   * Adds a hook that stops new work, as by pausing a job queue. All stop hooks start together when the servers stop
   * accepting connections, and are awaited before the cleanup hooks run. Returns a function that removes the hook.
   */
  onStop(hook: HookWithCallback): () => void;
  /**
   * Adds a hook that releases a resource, such as a database pool, however the process ends. Cleanup hooks run one at
   * a time, the last added first. Returns a function that removes the hook.
   */
  onCleanup(hook: HookWithCallback): () => void;
  /** Ends the process as if `error` had been thrown and not caught. The call returns before the process ends. */
  fail(error: unknown): void;
  /** Finishes open requests, runs the hooks, flushes the logs and exits with `code`, or else `process.exitCode`. */
  shutdown(code?: number): void;
  /** Removes all of the handler's listeners. The hooks will not run, and Node reports crashes itself again. */
  uninstall(): void;
}

/** The object that all copies of this package in a process share. Later versions must keep this shape. */
export interface Installation {
  handler: ExitHandler;
  /** Merges the options of one `installCantExitHandler` call into those of earlier calls. */
  configure(options: ExitHandlerOptions): void;
}

/** Creates the exit handler and adds its listeners to `process`. `handler.uninstall()` calls `onUninstall`. */
export function install(onUninstall: () => void): Installation {
  const controller: EndingController = new EndingController({
    addListeners: watchSignals,
    prepareToDieBy: (signal) => signals.prepareToDieBy(signal),
  });
  const { context } = controller;
  const signals = new SignalWatcher(controller);
  const removers = [
    ...watchCrashes(controller),
    // Start any remaining hooks before pino's own `exit` listener flushes, so that what they log is still written.
    prependProcessListener('exit', (code: number) => controller.finishSync({ code })),
    ...watchNaturalEnd(controller),
    () => signals.stop(),
    () => context.servers.release(),
    onUninstall,
  ];
  removers.push(onClusterWorkers(watchSignals));
  // A signal listener keeps Ctrl-C from interrupting a busy loop, so we add none until there is something to clean up.
  // PID 1 is the exception, because it ignores SIGTERM unless it has a listener.
  if (process.pid === 1) watchSignals();

  function watchSignals(): void {
    const isInstalled = removers.length > 0;
    if (isInstalled) signals.start();
  }

  function addHook(hooks: Hooks, name: string, hook: HookWithCallback): () => void {
    if (typeof hook !== 'function') throw new TypeError(`The ${name} hook must be a function`);
    watchSignals();
    return hooks.add(hook);
  }

  const handler: ExitHandler = {
    get stopping(): AbortSignal {
      // Only the first read adds listeners, since a readiness route reads this at every request.
      if (!controller.wasStoppingRead) watchSignals();
      return controller.stopping;
    },
    onStop: (hook) => addHook(context.stopHooks, 'stop', hook),
    onCleanup: (hook) => addHook(context.cleanupHooks, 'cleanup', hook),
    fail: (error) => handleUncaught(controller, error),
    shutdown(code?: number): void {
      // Anything but an integer is ignored, since `process.on('SIGTERM', handler.shutdown)` passes a signal's name.
      const chosenCode = Number.isInteger(code) ? code : undefined;
      // Unless a nonzero code was chosen, the process exits with `process.exitCode` as it is after the hooks have run,
      // and not with `exitCode` below. So `shutdown(0)` has to clear any code that was set earlier.
      if (chosenCode === 0 && controller.isRunningNormally) process.exitCode = 0;
      const exitCode = toExitCode(chosenCode ?? Number(process.exitCode ?? 0));
      controller.begin(chosenCode ? 'shutdownWithCode' : 'shutdown', { code: exitCode });
    },
    uninstall(): void {
      for (const remove of removers.splice(0)) remove();
    },
  };

  function configure(options: ExitHandlerOptions): void {
    context.addOptions(options);
    const { server, delay, shareSignals } = context.options;
    if (controller.hasWork || server || delay || shareSignals) watchSignals();
  }
  return { handler, configure };
}

/**
 * The exit handler for worker threads, where `--import @cant/exit-handler/register` also runs. The parent thread deals
 * with a worker's errors, so `fail` throws to the parent, and the other methods do nothing.
 */
export const WORKER_THREAD_HANDLER: ExitHandler = {
  get stopping(): AbortSignal {
    return new AbortController().signal;
  },
  onStop: () => () => {},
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
