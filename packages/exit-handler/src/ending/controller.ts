import { exitInfoOfError, safeGet } from '@cant/core/internal';
import { setTimeout } from '../process/clock.js';
import { GRACE_MS } from '../process/deadline.js';
import { dieBySignal } from '../process/signal-death.js';
import { disableTimeLimitsOnShortage, runWithTimeLimit } from '../process/time-limit.js';
import { revealSyntaxError } from '../report/syntax-error.js';
import { EndingContext } from './context.js';
import type { Ending } from './hooks.js';
import { reportEnding, runPhases } from './phases.js';
import type { EndingTrigger } from './state.js';

/** What the controller needs from the code that listens for signals. */
export interface SignalListeners {
  /** Adds the exit handler's signal listeners, and a callback that calls `finishSync` after all `exit` listeners. */
  addListeners(): void;
  /** Removes the listeners that would keep `signal` from killing the process. */
  prepareToDieBy(signal: NodeJS.Signals): void;
}

interface CrashOptions {
  /** The exit code, in place of the one that would be computed from the error. */
  fixedCode?: number;
  /** What to print and log in place of the error, such as a text that explains a rejection with `undefined`. */
  reportedValue?: unknown;
}

/**
 * Ends the process after a crash, a signal or an empty event loop. It first runs the graceful shutdown (phases.ts),
 * which finishes open requests, runs the hooks and flushes the logs. The hooks are the user's callbacks: those given to
 * `handler.onStop` stop new work, and those given to `handler.onCleanup` release resources.
 */
export class EndingController {
  readonly context: EndingContext = new EndingContext();
  readonly #signals: SignalListeners;
  /** Created when `stopping` is first read, because the first AbortController makes Node load a module. */
  #stoppingController: AbortController | undefined;

  constructor(signals: SignalListeners) {
    this.#signals = signals;
  }

  /** True until a shutdown or an exit begins. */
  get isRunningNormally(): boolean {
    return this.context.state.stage === 'running';
  }

  /** An AbortSignal that aborts when the graceful shutdown starts. Users read it as `handler.stopping`. */
  get stopping(): AbortSignal {
    this.#stoppingController ??= new AbortController();
    if (this.context.state.trigger) this.#stoppingController.abort();
    return this.#stoppingController.signal;
  }

  get wasStoppingRead(): boolean {
    return this.#stoppingController !== undefined;
  }

  /** Whether a shutdown has anything to do: hooks to run, loggers to flush, or `stopping` to abort. */
  get hasWork(): boolean {
    return this.context.hasHooks || !this.context.loggers.isEmpty || this.wasStoppingRead;
  }

  /** Reports an uncaught error, and starts the graceful shutdown unless one is under way. */
  crash(error: unknown, { fixedCode, reportedValue = error }: CrashOptions = {}): void {
    const { state, reporter } = this.context;
    if (reporter.hasCrashed) {
      disableTimeLimitsOnShortage(safeGet(error, 'code'));
      reporter.reportLaterCrash(reportedValue);
    } else this.#handleFirstCrash(error, reportedValue, fixedCode);
    // At the `exiting` stage the error came from an `exit` listener. That interrupts `process.exit`, so exit again.
    if (state.stage === 'exiting') this.#exit(state.codeAfterCrash, GRACE_MS);
    else this.#startPhases();
  }

  /**
   * Starts the graceful shutdown. `trigger` says what caused it, and `ending` holds the exit code or signal to end
   * with. During a shutdown the call is ignored, except that a signal replaces a planned exit with 0.
   */
  begin(trigger: EndingTrigger, ending: Ending): void {
    const { state } = this.context;
    if (!state.shouldAcceptTrigger(trigger)) return;
    state.setTrigger(trigger, ending);
    this.#startPhases();
  }

  /** Stops waiting for the graceful shutdown, calls `finishSync`, and kills the process with `signal`. */
  killOnSecondSignal(signal: NodeJS.Signals): void {
    const { state, failures } = this.context;
    state.setTrigger(state.trigger ?? 'signal', { signal });
    failures.secondSignalCame(signal);
    this.#endProcess(GRACE_MS);
  }

  /**
   * Call this when the process is ending right now, with the exit code or signal in `ending`. It calls the hooks that
   * have not started, without awaiting them, and logs how the process ended. A second call only updates the exit code
   * or signal. `milliseconds` limits how long each step may block, such as calling all the stop hooks.
   */
  finishSync(ending: Ending, milliseconds: number = this.context.shutdownTimeoutMs): void {
    const { state, reporter, stopHooks, cleanupHooks, loggers } = this.context;
    const isRepeat = state.isExitingOrDying;
    state.enterLastStage(ending);
    if (isRepeat) return;
    reporter.switchToSyncWrites(ending.signal !== undefined);
    stopHooks.startWithoutWaiting(state.ending, milliseconds);
    cleanupHooks.startWithoutWaiting(state.ending, milliseconds);
    reportEnding(this.context, ending.signal ?? 'process.exit');
    // pino flushes its streams on `exit`, which Node does not emit when a signal kills it, so flush them here.
    if (ending.signal) loggers.flushSync(milliseconds);
  }

  #handleFirstCrash(error: unknown, reportedValue: unknown, fixedCode: number | undefined): void {
    const { state, reporter, otherListeners, shutdownTimeoutMs } = this.context;
    revealSyntaxError(error);
    const exitInfo = exitInfoOfError(error);
    disableTimeLimitsOnShortage(exitInfo.code);
    state.setCrash(error, fixedCode ?? reporter.exitCodeFor(error, exitInfo.exitCode));
    // An `exit` listener may reset the exit code to 0. Have `finishSync` run after it, to restore the crash's code.
    this.#signals.addListeners();
    const areListenersPending = otherListeners.wereCalled && !state.isExitingOrDying;
    reporter.reportFirstCrash(reportedValue, shutdownTimeoutMs, areListenersPending);
  }

  #startPhases(): void {
    if (!this.context.state.enterShutdown()) return;
    void this.#runPhasesAndEnd();
    this.#stoppingController?.abort();
  }

  async #runPhasesAndEnd(): Promise<void> {
    const { state } = this.context;
    // Ignore write errors from here on, so that an EPIPE from a closed pipe does not count as another crash.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    // Yield, so that our caller and the other listeners of the triggering event finish before the first phase.
    await undefined;
    const { remaining } = await runPhases(this.context);
    if (state.isExitingOrDying) return;
    const end = (): void => this.#endProcess(Math.max(remaining, GRACE_MS));
    // After an empty event loop, let Node exit by itself. The timer fires only if a hook has left something open.
    if (state.trigger === 'natural' && remaining > 0) setTimeout(end, GRACE_MS).unref();
    else end();
  }

  /** Exits, or kills the process with the signal that is ending it. */
  #endProcess(exitListenersLimitMs: number): void {
    const { ending, exitCode } = this.context.state;
    const { signal } = ending;
    if (!signal) {
      this.#exit(exitCode, exitListenersLimitMs);
      return;
    }
    this.finishSync({ signal }, GRACE_MS);
    this.#signals.prepareToDieBy(signal);
    dieBySignal(signal, (fallbackCode) => this.#exit(fallbackCode, exitListenersLimitMs));
  }

  /**
   * Calls `process.exit` under a time limit, because pino's `exit` listener can block for ever. If a listener is
   * interrupted or throws, a second call ends the process. Node emits `exit` only once, so that call runs no listener.
   */
  #exit(code: number | undefined, milliseconds: number): never {
    const exit = (): never => process.exit(code ?? process.exitCode);
    try {
      runWithTimeLimit(exit, milliseconds);
    } catch (error) {
      // If no exit has begun, the error is not an `exit` listener's. It comes from a test's mock of `process.exit`.
      if (!this.context.state.isExitingOrDying) throw error;
      this.crash(error);
    }
    return exit();
  }
}
