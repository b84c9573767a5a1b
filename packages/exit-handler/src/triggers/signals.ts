import { signals as fatalSignals } from 'signal-exit';
import { isClusterWorker } from '../ending/cluster.js';
import type { EndingController } from '../ending/controller.js';
import { clearTimeout, now, setTimeout } from '../process/clock.js';
import { prependProcessListener } from '../process/listen.js';
import { signalNumber } from '../process/signal-death.js';
import { countSignalExitCopies, isSignalExitListener } from '../process/undocumented.js';
import { watchSignalExit } from './signal-exit.js';

// SIGUSR2 is included because nodemon restarts a program with it.
const DEFAULT_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'];
// A repeated signal within this time is ignored, because under `npm run` one Ctrl-C can arrive twice.
const SAME_KEYPRESS_MS = 500;
const WARN_AFTER_SECONDS = 5;

/**
 * Listens for fatal signals, ahead of any other listener. A signal in the `signals` option starts the graceful
 * shutdown. Any other is left to the signal-exit package, which kills the process at once. But a signal that the
 * application listens for too is left to the application, unless the `shareSignals` option applies to it.
 */
export class SignalWatcher {
  readonly #controller: EndingController;
  readonly #removers = new Map<NodeJS.Signals, () => void>();
  #removeSignalExitCallback: (() => void) | undefined;
  #firstSignalAt = 0;
  #repeats = 0;
  #warningTimer: NodeJS.Timeout | undefined;

  constructor(controller: EndingController) {
    this.#controller = controller;
  }

  /**
   * Adds any of our listeners that are missing. Call this only once there is something to clean up, because a signal
   * that has a listener cannot interrupt synchronous code.
   */
  start(): void {
    this.#removeSignalExitCallback ??= watchSignalExit(this.#controller);
    for (const signal of [...fatalSignals, ...this.#gracefulSignals]) {
      if (this.#removers.has(signal) || signalNumber(signal) === undefined) continue;
      const remove = prependProcessListener(signal, () => this.#onSignal(signal));
      this.#removers.set(signal, remove);
    }
  }

  /**
   * Removes our listener for `signal`, so that `process.kill` with that signal ends the process. If `shareSignals`
   * applies to the signal, removes the application's listeners too, since they have had the signal already.
   */
  prepareToDieBy(signal: NodeJS.Signals): void {
    this.#removeOurListener(signal);
    if (!this.#mayShare(signal)) return;
    // signal-exit's listeners stay, because they have yet to run the cleanup of libraries such as execa.
    for (const listener of process.listeners(signal))
      if (!isSignalExitListener(listener)) process.off(signal, listener);
  }

  /** Leaves `signal` to signal-exit, or to the system's default action. */
  #removeOurListener(signal: NodeJS.Signals): void {
    // Signals are compared by number, because some have two names, such as SIGABRT and SIGIOT.
    for (const [name, remove] of this.#removers) {
      if (signalNumber(name) !== signalNumber(signal)) continue;
      remove();
      this.#removers.delete(name);
    }
  }

  stop(): void {
    clearTimeout(this.#warningTimer);
    for (const signal of this.#removers.keys()) this.#removeOurListener(signal);
    this.#stopSignalExit();
  }

  get #gracefulSignals(): readonly NodeJS.Signals[] {
    const { signals = true } = this.#controller.context.options;
    return signals === true ? DEFAULT_SIGNALS : signals || [];
  }

  /** Whether `signal` should start the shutdown even if other code listens for it too. */
  #mayShare(signal: NodeJS.Signals): boolean {
    return this.#controller.context.options.shareSignals === true && this.#gracefulSignals.includes(signal);
  }

  #beginShutdown(signal: NodeJS.Signals, othersAreListening: boolean): void {
    if (othersAreListening) this.#controller.context.otherListeners.startTracking('signal');
    this.#controller.begin('signal', { signal });
  }

  #onSignal(signal: NodeJS.Signals): void {
    // Until a shutdown starts, every signal counts as the first, since any earlier one was left to other listeners.
    const isFirst = this.#controller.isRunningNormally || this.#firstSignalAt === 0;
    if (isFirst) this.#firstSignalAt = now();
    const othersAreListening = hasOtherListeners(signal);
    if (othersAreListening && !this.#mayShare(signal)) this.#leaveToOtherListeners(signal);
    else if (!this.#gracefulSignals.includes(signal)) this.#leaveToSignalExit(signal);
    else if (isFirst) this.#beginShutdown(signal, othersAreListening);
    else this.#onRepeatedSignal(signal);
  }

  /** Kills the process at once, unless this signal came within SAME_KEYPRESS_MS or may be from a cluster's primary. */
  #onRepeatedSignal(signal: NodeJS.Signals): void {
    this.#repeats++;
    // When a whole process group is signalled, as by systemd, a cluster's worker gets the signal once directly and once
    // more from its primary.
    if (this.#repeats === 1 && isClusterWorker()) return;
    if (now() - this.#firstSignalAt > SAME_KEYPRESS_MS) this.#controller.killOnSecondSignal(signal);
  }

  #leaveToSignalExit(signal: NodeJS.Signals): void {
    // Our SIGXFSZ listener stays. Node normally ignores that signal, but signal-exit alone would make it fatal.
    if (signal !== 'SIGXFSZ') this.#removeOurListener(signal);
  }

  /**
   * Leaves the signal to the other listeners. Some of them end the process only if they are the only listener, so our
   * listener and our signal-exit callback are removed while they run.
   */
  #leaveToOtherListeners(signal: NodeJS.Signals): void {
    if (signal === 'SIGTERM' && this.#gracefulSignals.includes(signal))
      this.#warningTimer ??= warnIfStillServing(this.#controller);
    this.#removers.get(signal)?.();
    this.#removers.delete(signal);
    this.#stopSignalExit();
    const restoreListeners = (): void => {
      stopWaiting();
      // The map is empty if `stop` has been called meanwhile.
      if (this.#removers.size > 0) this.start();
    };
    // Another listener may remove itself and raise the signal again. With nobody listening, that would skip the
    // cleanup. So restore ours as soon as another listener is removed, or else after all the others have run.
    const stopWaiting = prependProcessListener(
      'removeListener',
      (event: unknown) => event === signal && restoreListeners(),
    );
    void Promise.resolve().then(restoreListeners);
  }

  #stopSignalExit(): void {
    this.#removeSignalExitCallback?.();
    this.#removeSignalExitCallback = undefined;
  }
}

/** Whether `signal` has a listener besides our own and those of signal-exit. */
function hasOtherListeners(signal: NodeJS.Signals): boolean {
  return process.listenerCount(signal) > 1 + (fatalSignals.includes(signal) ? countSignalExitCopies() : 0);
}

/**
 * Starts and returns a timer that warns if SIGTERM has had no effect. OpenTelemetry and Puppeteer, for example, listen
 * for it without ending the process. There is no warning if a server has closed since, which shows that the program is
 * stopping, or if the user turned it off with `shareSignals: false`. Call this before the other listeners run.
 */
function warnIfStillServing(controller: EndingController): NodeJS.Timeout {
  const { servers, options, reporter } = controller.context;
  // A cluster worker's servers are not among its active resources, so also count those given to the exit handler.
  const countServers = (): number =>
    servers.listeningCount +
    process.getActiveResourcesInfo().filter((kind) => kind === 'TCPServerWrap').length;
  const serversAtSignal = countServers();
  const warn = (): void => {
    if (!controller.isRunningNormally || options.shareSignals === false || countServers() < serversAtSignal)
      return;
    reporter.printWarning(
      `still running ${WARN_AFTER_SECONDS} seconds after SIGTERM, which the exit handler left to another listener. ` +
        'To shut down regardless, pass shareSignals: true to installCantExitHandler.',
    );
  };
  return setTimeout(warn, WARN_AFTER_SECONDS * 1000).unref();
}
