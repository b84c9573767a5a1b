import { onClusterWorkers } from './ending/cluster.js';
import { EndingController } from './ending/controller.js';
import type { Hooks, HookWithCallback } from './ending/hooks.js';
import { toExitCode } from './ending/state.js';
import type { ExitHandlerOptions } from './options.js';
import { listen } from './process/listen.js';
import { failWith, watchCrashes } from './triggers/crash.js';
import { watchNaturalEnd } from './triggers/natural-end.js';
import { SignalWatch } from './triggers/signals.js';

/** The installed handler. Its methods need no `this`: `main().catch(handler.fail)` works. */
export interface ExitHandler {
  /** Aborts at the first moment of a graceful ending, before `delay`. */
  readonly stopping: AbortSignal;
  /** Adds a hook that starts when the servers stop accepting, and is awaited before the cleanup. Returns its remover. */
  onStop(hook: HookWithCallback): () => void;
  /** Adds a hook that runs once, however the process ends, before those added earlier. Returns its remover. */
  onCleanup(hook: HookWithCallback): () => void;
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
  const controller: EndingController = new EndingController({
    start: watchSignals,
    release: (signal) => signals.release(signal),
  });
  const { context } = controller;
  const signals = new SignalWatch(controller);
  const removers = [
    ...watchCrashes(controller),
    // Ahead of pino's exit hook, so that what a hook logs is still written.
    listen('exit', (code: number) => controller.finishSync({ code })),
    ...watchNaturalEnd(controller),
    () => signals.stop(),
    () => context.servers.release(),
    onUninstall,
  ];
  removers.push(onClusterWorkers(watchSignals));
  // With no listener, PID 1 would outlive SIGTERM.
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
      // A readiness route reads it at every request.
      if (!controller.isStoppingInUse) watchSignals();
      return controller.stopping;
    },
    onStop: (hook) => addHook(context.stopHooks, 'stop', hook),
    onCleanup: (hook) => addHook(context.cleanupHooks, 'cleanup', hook),
    fail: (error) => failWith(controller, error),
    shutdown(code?: number): void {
      // As a signal's listener, it is handed the signal's name.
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
    const { server, delay } = context.options;
    if (controller.hasWork || server || delay) watchSignals();
  }
  return { handler, configure };
}

/** A worker's ending is its parent's business, and preloads run in workers too, pino's among them. */
export const IN_WORKER: ExitHandler = {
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
