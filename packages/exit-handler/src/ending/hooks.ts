import { safeGet } from '@cant/core/internal';
import { now } from '../process/clock.js';
import { type Deadline, GRACE_MS } from '../process/deadline.js';
import { runWithTimeLimit } from '../process/time-limit.js';
import { promiseState } from '../process/undocumented.js';
import type { EndingFailures } from '../report/ending-failures.js';

// Even when no time is left, a hook may block the thread for this long, which is enough to remove a lock file.
const MIN_HOOK_MS = 100;

/** Why the process is ending. Each hook receives this as its first argument. */
export interface Ending {
  /** The value that was thrown or rejected, after a crash. */
  error?: unknown;
  /** The signal that the process will die by, such as `'SIGTERM'`. */
  signal?: NodeJS.Signals;
  /** The exit code. Undefined when the process will die by a signal, or when Node has not decided the code yet. */
  code?: number;
}

/** A hook for `onCleanup` or `onStop`. It may be async, but under `process.exit` it runs only to its first `await`. */
export type CleanupHook = (ending: Ending) => unknown;

/**
 * A hook that may take a callback, as in close-with-grace. If it declares `done`, it has finished when it calls
 * `done` or when the promise that it returns settles, whichever comes first.
 */
export type HookWithCallback = (ending: Ending, done: (error?: unknown) => void) => unknown;

/** A hook that the user has added, with what is needed to report its failure. */
export interface RegisteredHook {
  callback: HookWithCallback;
  /** The kind of hook, worded for its failure message: "Unable to stop" or "Unable to clean up". */
  purpose: 'stop' | 'clean up';
  /** An error created where the hook was added. A hook that hangs throws nothing, so this gives its location. */
  addedAt: Error;
}

/** The user's shutdown callbacks (hooks) from either `onStop` or `onCleanup`. Each runs once, the last added first. */
export class Hooks {
  readonly #notStarted: RegisteredHook[] = [];
  /** The hooks that have started and not finished, with the value that each returned. */
  readonly #running = new Map<RegisteredHook, unknown>();
  readonly #purpose: RegisteredHook['purpose'];
  readonly #failures: EndingFailures;

  constructor(purpose: RegisteredHook['purpose'], failures: EndingFailures) {
    this.#purpose = purpose;
    this.#failures = failures;
  }

  get isEmpty(): boolean {
    return this.#notStarted.length === 0;
  }

  /** Adds a hook, and returns a function that removes it. */
  add(callback: HookWithCallback): () => void {
    const hook = { callback, purpose: this.#purpose, addedAt: new Error() };
    this.#notStarted.push(hook);
    return () => {
      const index = this.#notStarted.indexOf(hook);
      if (index >= 0) this.#notStarted.splice(index, 1);
    };
  }

  /** Awaits each hook before starting the next. After one misses the deadline, the rest are started but not awaited. */
  async runInOrder(ending: Ending, deadline: Deadline): Promise<void> {
    let hook = this.#notStarted.pop();
    while (hook && (await this.#runOne(hook, ending, deadline))) hook = this.#notStarted.pop();
    this.startWithoutWaiting(ending, GRACE_MS);
  }

  /** Starts all the hooks at once, so that a slow hook delays no other, and awaits them until the deadline. */
  async runTogether(ending: Ending, deadline: Deadline): Promise<void> {
    const hooks = this.#notStarted.splice(0).reverse();
    await Promise.all(hooks.map((hook) => this.#runOne(hook, ending, deadline)));
  }

  /** Starts the remaining hooks and awaits none. Together they may block the thread for about `milliseconds`. */
  startWithoutWaiting(ending: Ending, milliseconds: number): void {
    const end = now() + milliseconds;
    for (const hook of this.#notStarted.splice(0).reverse()) this.#start(hook, ending, end - now());
  }

  /**
   * Call this just before the process ends. Reports each hook whose promise is still pending, or has rejected so
   * recently that the `catch` in `#start` has not run. No hook is reported twice. `interruption` names what ended the
   * wait, as in "process.exit came before a hook had finished".
   */
  reportUnfinished(interruption: string): void {
    for (const [hook, result] of this.#running) {
      const state = promiseState(result);
      if (state === 'pending') this.#failures.hookUnfinished(hook, interruption);
      else if (state === 'rejected') this.#failures.hookFailedAtExit(hook);
    }
    this.#running.clear();
  }

  /** Runs one hook. Resolves to false if the hook missed the deadline, and to true if it finished or threw. */
  async #runOne(hook: RegisteredHook, ending: Ending, deadline: Deadline): Promise<boolean> {
    const finished = this.#start(hook, ending, deadline.remaining);
    if (!finished) return false;
    if (await deadline.race(finished)) return true;
    // The hook is no longer in the map if `reportUnfinished` has reported it already.
    if (this.#running.delete(hook)) this.#failures.hookHung(hook);
    return false;
  }

  /**
   * Calls the hook, and returns a promise that resolves when it has finished or failed.
   * Returns undefined when the hook blocked the thread for `milliseconds` and was interrupted.
   */
  #start(hook: RegisteredHook, ending: Ending, milliseconds: number): Promise<unknown> | undefined {
    const call = (): unknown => this.#running.set(hook, callHook(hook.callback, { ...ending }));
    const fail = (error: unknown): void => this.#failures.hookFailed(hook, error);
    try {
      if (runWithTimeLimit(call, Math.max(milliseconds, MIN_HOOK_MS))) {
        return Promise.resolve(this.#running.get(hook))
          .catch(fail)
          .then(() => this.#running.delete(hook));
      }
    } catch (error) {
      fail(error);
      return Promise.resolve();
    }
    this.#failures.hookHung(hook);
    return undefined;
  }
}

/** Calls a hook. Returns the hook's result, or a promise if the hook declares a `done` callback. */
function callHook(callback: HookWithCallback, ending: Ending): unknown {
  if (callback.length < 2) return (callback as CleanupHook)(ending);
  return new Promise<unknown>((resolve, reject) => {
    const result = callback(ending, (error) => (error ? reject(error) : resolve(undefined)));
    if (typeof safeGet(result, 'then') === 'function') Promise.resolve(result).then(resolve, reject);
  });
}
