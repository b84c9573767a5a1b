import { signals as fatalSignals } from 'signal-exit';
import { isClusterWorker } from '../ending/cluster.js';
import type { EndingController } from '../ending/controller.js';
import { now } from '../process/clock.js';
import { listen } from '../process/listen.js';
import { signalNumber } from '../process/signal-death.js';
import { countSignalExitCopies } from '../process/undocumented.js';
import { watchSignalExit } from './signal-exit.js';

// nodemon restarts a program with SIGUSR2.
const DEFAULT_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'];
// Under `npm run`, one Ctrl-C can arrive twice.
const SAME_KEYPRESS_MS = 500;

/**
 * Listens first for every fatal signal, and decides who handles it: another listener, the graceful ending, or
 * signal-exit. A signal that has a listener cannot interrupt synchronous code, so call `start` only once there is
 * something to clean up.
 */
export class SignalWatcher {
  readonly #controller: EndingController;
  readonly #removers = new Map<NodeJS.Signals, () => void>();
  #removeSignalExitCallback: (() => void) | undefined;
  #firstSignalAt: number | undefined;
  #repeats = 0;

  constructor(controller: EndingController) {
    this.#controller = controller;
  }

  start(): void {
    this.#removeSignalExitCallback ??= watchSignalExit(this.#controller);
    for (const signal of [...fatalSignals, ...this.#gracefulSignals]) {
      if (this.#removers.has(signal) || signalNumber(signal) === undefined) continue;
      this.#removers.set(
        signal,
        listen(signal, () => this.#onSignal(signal)),
      );
    }
  }

  /** Removes our listener, which leaves the signal to signal-exit or to the system's default action. */
  release(signal: NodeJS.Signals): void {
    // SIGABRT is also SIGIOT, and SIGIO is also SIGPOLL.
    for (const [name, remove] of this.#removers) {
      if (signalNumber(name) !== signalNumber(signal)) continue;
      remove();
      this.#removers.delete(name);
    }
  }

  stop(): void {
    for (const signal of this.#removers.keys()) this.release(signal);
    this.#stopSignalExit();
  }

  get #gracefulSignals(): readonly NodeJS.Signals[] {
    const { signals = true } = this.#controller.context.options;
    return signals === true ? DEFAULT_SIGNALS : signals || [];
  }

  #onSignal(signal: NodeJS.Signals): void {
    const isFirst = this.#controller.isRunning || this.#firstSignalAt === undefined;
    const firstSignalAt = isFirst ? now() : (this.#firstSignalAt ?? 0);
    this.#firstSignalAt = firstSignalAt;
    if (hasOtherListeners(signal)) this.#standAside(signal);
    else if (!this.#gracefulSignals.includes(signal)) this.#leaveToSignalExit(signal);
    else if (isFirst) this.#controller.begin('signal', { signal });
    else if (!this.#isCopyFromPrimary() && now() - firstSignalAt > SAME_KEYPRESS_MS)
      this.#controller.abort(signal);
  }

  /**
   * Counts a repeated signal, and returns true for the first repeat in a cluster's worker. When a whole process group is
   * signalled, as by systemd, a worker gets the signal once directly and once more from its primary.
   */
  #isCopyFromPrimary(): boolean {
    return ++this.#repeats === 1 && isClusterWorker();
  }

  #leaveToSignalExit(signal: NodeJS.Signals): void {
    // Node ignores SIGXFSZ and fails the write with EFBIG. Without our listener, signal-exit would make it fatal.
    if (signal !== 'SIGXFSZ') this.release(signal);
  }

  /**
   * Leaves the signal to the other listeners. Some of them end the process only if they are the only listener, so ours
   * are removed while they run, and are restored before one of them can raise the signal again.
   */
  #standAside(signal: NodeJS.Signals): void {
    this.#removers.get(signal)?.();
    this.#removers.delete(signal);
    this.#stopSignalExit();
    const restoreListeners = (): void => {
      stopWaiting();
      if (this.#removers.size > 0) this.start();
    };
    const stopWaiting = listen('removeListener', (event: unknown) => event === signal && restoreListeners());
    void Promise.resolve().then(restoreListeners);
  }

  #stopSignalExit(): void {
    this.#removeSignalExitCallback?.();
    this.#removeSignalExitCallback = undefined;
  }
}

/** Whether anyone besides the handler and signal-exit listens for `signal`. */
function hasOtherListeners(signal: NodeJS.Signals): boolean {
  return process.listenerCount(signal) > 1 + (fatalSignals.includes(signal) ? countSignalExitCopies() : 0);
}
