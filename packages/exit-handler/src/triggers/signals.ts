import { signals as fatalSignals } from 'signal-exit';
import { isClusterWorker } from '../ending/cluster.js';
import type { EndingController } from '../ending/controller.js';
import { now } from '../process/clock.js';
import { listen } from '../process/listen.js';
import { signalNumber } from '../process/signal-death.js';
import { signalExitBuilds } from '../process/undocumented.js';
import { watchLastResort } from './signal-exit.js';

// nodemon restarts a program with SIGUSR2.
const DEFAULT_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'];
// Under `npm run`, one Ctrl-C can arrive twice.
const SAME_KEYPRESS_MS = 500;

/**
 * A signal with a listener waits for the event loop, so none is added until there is something to clean up.
 * Ours comes first for every fatal signal, and decides whether the application, we or signal-exit get it.
 */
export class SignalWatch {
  readonly #controller: EndingController;
  readonly #removers = new Map<NodeJS.Signals, () => void>();
  #removeLastResort: (() => void) | undefined;
  #firstAt: number | undefined;
  #repeats = 0;

  constructor(controller: EndingController) {
    this.#controller = controller;
  }

  start(): void {
    this.#removeLastResort ??= watchLastResort(this.#controller);
    for (const signal of [...fatalSignals, ...this.#graceful]) {
      if (this.#removers.has(signal) || signalNumber(signal) === undefined) continue;
      this.#removers.set(
        signal,
        listen(signal, () => this.#onSignal(signal)),
      );
    }
  }

  /** Leaves the signal to signal-exit, or to the system. */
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
    this.#stopLastResort();
  }

  get #graceful(): readonly NodeJS.Signals[] {
    const { signals = true } = this.#controller.context.options;
    return signals === true ? DEFAULT_SIGNALS : signals || [];
  }

  #onSignal(signal: NodeJS.Signals): void {
    const isFirst = this.#controller.isRunning || this.#firstAt === undefined;
    const firstAt = isFirst ? now() : (this.#firstAt ?? 0);
    this.#firstAt = firstAt;
    if (applicationListens(signal)) this.#standAside(signal);
    else if (!this.#graceful.includes(signal)) this.#leaveToLastResort(signal);
    else if (isFirst) this.#controller.begin('signal', { signal });
    else if (!this.#isForwarded() && now() - firstAt > SAME_KEYPRESS_MS) this.#controller.abort(signal);
  }

  /** In a cluster's worker, the first repeat of a signal is taken for the primary's copy. */
  #isForwarded(): boolean {
    return ++this.#repeats === 1 && isClusterWorker();
  }

  #leaveToLastResort(signal: NodeJS.Signals): void {
    // Node ignores this one, and reports EFBIG. Left alone with it, signal-exit would make it fatal.
    if (signal !== 'SIGXFSZ') this.release(signal);
  }

  /** Some listeners end the process only if they are alone. We are back before one can raise the signal again. */
  #standAside(signal: NodeJS.Signals): void {
    this.#removers.get(signal)?.();
    this.#removers.delete(signal);
    this.#stopLastResort();
    const comeBack = (): void => {
      stopWaiting();
      if (this.#removers.size > 0) this.start();
    };
    const stopWaiting = listen('removeListener', (event: unknown) => event === signal && comeBack());
    void Promise.resolve().then(comeBack);
  }

  #stopLastResort(): void {
    this.#removeLastResort?.();
    this.#removeLastResort = undefined;
  }
}

function applicationListens(signal: NodeJS.Signals): boolean {
  return process.listenerCount(signal) > 1 + (fatalSignals.includes(signal) ? signalExitBuilds() : 0);
}
