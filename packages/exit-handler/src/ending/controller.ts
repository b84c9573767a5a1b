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
  /** Adds the handler's signal listeners and its signal-exit callback, unless they are there already. */
  start(): void;
  /** Removes the listeners that would keep `signal` from killing the process. */
  prepareToDieBy(signal: NodeJS.Signals): void;
}

interface CrashOptions {
  /** The exit code, in place of the one that the error and the `exitCode` option would give. */
  fixedCode?: number;
  /** What to print and log, for a thrown value that says nothing itself, such as `undefined`. */
  shown?: unknown;
}

/** Receives every event that can end the process, moves the state from stage to stage, and finally exits. */
export class EndingController {
  readonly context: EndingContext = new EndingContext();
  readonly #signals: SignalListeners;
  /** Created when `stopping` is first read, because the first AbortController loads several of Node's modules. */
  #stopping: AbortController | undefined;

  constructor(signals: SignalListeners) {
    this.#signals = signals;
  }

  get isRunning(): boolean {
    return this.context.state.stage === 'running';
  }

  /** The AbortSignal that `handler.stopping` returns. */
  get stopping(): AbortSignal {
    this.#stopping ??= new AbortController();
    if (this.context.state.trigger) this.#stopping.abort();
    return this.#stopping.signal;
  }

  get isStoppingInUse(): boolean {
    return this.#stopping !== undefined;
  }

  /** Whether a shutdown has anything to do: hooks to run, loggers to drain, or `handler.stopping` to abort. */
  get hasWork(): boolean {
    return this.context.hasHooks || !this.context.loggers.isEmpty || this.isStoppingInUse;
  }

  /** Reports an uncaught error, and starts the graceful ending unless one is under way. */
  crash(error: unknown, { fixedCode, shown = error }: CrashOptions = {}): void {
    const { state, reporter } = this.context;
    if (reporter.hasCrashed) {
      disableTimeLimitsOnShortage(safeGet(error, 'code'));
      reporter.reportLaterCrash(shown);
    } else this.#handleFirstCrash(error, shown, fixedCode);
    // An `exit` listener has thrown, which interrupts `process.exit`, so we have to finish the exit.
    if (state.stage === 'exiting') this.#exit(state.codeAfterCrash, GRACE_MS);
    else this.#startPhases();
  }

  /** Starts the graceful ending. If one is under way, `trigger` may still change how the process ends. */
  begin(trigger: EndingTrigger, ending: Ending): void {
    const { state } = this.context;
    if (!state.isReplacedBy(trigger)) return;
    state.setTrigger(trigger, ending);
    this.#startPhases();
  }

  /** Skips the remaining phases and dies by `signal`, because the user has sent it a second time. */
  abort(signal: NodeJS.Signals): void {
    const { state, failures } = this.context;
    state.setTrigger(state.trigger ?? 'signal', { signal });
    failures.secondSignalCame(signal);
    this.#endProcess(GRACE_MS);
  }

  /**
   * Does what can be done synchronously when the process is ending right now, by `process.exit` or by a signal:
   * starts the remaining hooks and writes the ending's record. A second call only updates the state.
   */
  finishSync(ending: Ending, milliseconds: number = this.context.timeout): void {
    const { state, reporter, stopHooks, cleanupHooks, loggers } = this.context;
    const isRepeat = state.isTooLateToWait;
    state.enterLastStage(ending);
    if (isRepeat) return;
    reporter.switchToSyncWrites(ending.signal !== undefined);
    stopHooks.startAll(state.ending, milliseconds);
    cleanupHooks.startAll(state.ending, milliseconds);
    reportEnding(this.context, ending.signal ?? 'process.exit');
    // Node emits no `exit` event when a signal kills it, so pino would not flush its streams.
    if (ending.signal) loggers.closeSync(milliseconds);
  }

  #handleFirstCrash(error: unknown, shown: unknown, fixedCode: number | undefined): void {
    const { state, reporter, otherListeners, timeout } = this.context;
    revealSyntaxError(error);
    const diagnosis = exitInfoOfError(error);
    disableTimeLimitsOnShortage(diagnosis.code);
    state.setCrash(error, fixedCode ?? reporter.exitCodeFor(error, diagnosis.exitCode));
    // This registers our callback with the signal-exit package. It runs after every `exit` listener, and so can restore
    // the crash's exit code if a listener sets it to 0.
    this.#signals.start();
    reporter.reportFirstCrash(shown, timeout, otherListeners.wereCalled && !state.isTooLateToWait);
  }

  #startPhases(): void {
    if (!this.context.state.enterEnding()) return;
    void this.#runPhasesAndEnd();
    this.#stopping?.abort();
  }

  async #runPhasesAndEnd(): Promise<void> {
    const { state } = this.context;
    // If the reader of stdout or stderr goes away now, the EPIPE must not count as another crash.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    // Yield, so that our caller and the other listeners of the triggering event finish before the first phase.
    await undefined;
    const { remaining } = await runPhases(this.context);
    if (state.isTooLateToWait) return;
    const end = (): void => this.#endProcess(Math.max(remaining, GRACE_MS));
    // After a natural end Node exits by itself. The timer fires only if a hook has left something open.
    if (state.trigger === 'natural' && remaining > 0) setTimeout(end, GRACE_MS).unref();
    else end();
  }

  /** Exits, or dies by the ending's signal. The `exit` listeners get `milliseconds`. */
  #endProcess(milliseconds: number): void {
    const { ending, exitCode } = this.context.state;
    const { signal } = ending;
    if (!signal) {
      this.#exit(exitCode, milliseconds);
      return;
    }
    this.finishSync({ signal }, GRACE_MS);
    this.#signals.prepareToDieBy(signal);
    dieBySignal(signal, (fallbackCode) => this.#exit(fallbackCode, milliseconds));
  }

  /**
   * Calls `process.exit` under a time limit, because an `exit` listener can throw, and pino's can block for ever.
   * If the first call does not end the process, a second one does, since Node emits `exit` only once.
   */
  #exit(code: number | undefined, milliseconds: number): void {
    const exit = (): never => process.exit(code ?? process.exitCode);
    try {
      runWithTimeLimit(exit, milliseconds);
    } catch (error) {
      // No `exit` event was emitted, so `process.exit` itself threw, as a test runner's replacement does.
      if (!this.context.state.isTooLateToWait) throw error;
      this.crash(error);
    }
    exit();
  }
}
