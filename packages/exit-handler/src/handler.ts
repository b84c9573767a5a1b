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
  /** Aborts as soon as a graceful ending starts, before the `delay`. A readiness route can check `stopping.aborted`. */
  readonly stopping: AbortSignal;
  /**
   * Adds a hook that stops new work, such as a queue worker. All stop hooks start together when the servers stop
   * accepting connections, and are awaited before the cleanup hooks run. Returns a function that removes the hook.
   */
  onStop(hook: HookWithCallback): () => void;
  /**
   * Adds a hook that releases a resource, such as a database pool, however the process ends. Cleanup hooks run one at
   * a time, the last added first. Returns a function that removes the hook.
   */
  onCleanup(hook: HookWithCallback): () => void;
  /**
   * Ends the process as if `error` had been thrown and not caught. The call returns, and the process
   * ends afterwards.
   */
  fail(error: unknown): void;
  /** Drains the servers, runs the hooks, flushes the logs and exits with `code`, or else with `process.exitCode`. */
  shutdown(code?: number): void;
  /** Removes all of the handler's listeners. The hooks will not run, and Node reports crashes itself again. */
  uninstall(): void;
}

/** The object that all copies of this package in a process share. Later versions must keep this shape. */
export interface Installation {
  handler: ExitHandler;
  configure(options: ExitHandlerOptions): void;
}

/** Creates the handler and adds its listeners to `process`. */
export function install(onUninstall: () => void): Installation {
  const controller: EndingController = new EndingController({
    start: watchSignals,
    prepareToDieBy: (signal) => signals.prepareToDieBy(signal),
  });
  const { context } = controller;
  const signals = new SignalWatcher(controller);
  const removers = [
    ...watchCrashes(controller),
    // This runs before pino's own `exit` listener, so that what a hook logs is still written.
    prependProcessListener('exit', (code: number) => controller.finishSync({ code })),
    ...watchNaturalEnd(controller),
    () => signals.stop(),
    () => context.servers.release(),
    onUninstall,
  ];
  removers.push(onClusterWorkers(watchSignals));
  // Signal listeners are normally added only once there is something to clean up. PID 1 needs them at once, because it
  // ignores SIGTERM unless it has a listener.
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
      if (!controller.isStoppingInUse) watchSignals();
      return controller.stopping;
    },
    onStop: (hook) => addHook(context.stopHooks, 'stop', hook),
    onCleanup: (hook) => addHook(context.cleanupHooks, 'cleanup', hook),
    fail: (error) => handleUncaught(controller, error),
    shutdown(code?: number): void {
      // Anything but an integer is ignored, since `process.on('SIGTERM', handler.shutdown)` passes a signal's name.
      const chosen = Number.isInteger(code) ? code : undefined;
      if (chosen === 0 && controller.isRunning) process.exitCode = 0;
      controller.begin(chosen ? 'shutdownWithCode' : 'shutdown', {
        code: toExitCode(chosen ?? Number(process.exitCode ?? 0)),
      });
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
 * The handler for worker threads, which installs nothing, because the parent thread deals with a worker's errors.
 * A preload such as `--import @cant/exit-handler/register` runs in every worker, including pino's transport workers.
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
