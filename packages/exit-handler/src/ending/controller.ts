import { outcomeOfError } from '@cant/core/internal';
import { noteErrno, runBounded } from '../process/bounded.js';
import { setTimeout } from '../process/clock.js';
import { GRACE_MS } from '../process/deadline.js';
import { dieBySignal } from '../process/signal-death.js';
import { revealSyntaxError } from '../report/syntax-error.js';
import { conclude } from './conclude.js';
import { Parts } from './context.js';
import type { Ending } from './hook.js';
import { shutDown } from './phases.js';
import type { Cause } from './state.js';

/** The part of the signal watch that an ending works. */
export interface Signals {
  start(): void;
  release(signal: NodeJS.Signals): void;
}

/** Takes each event that can end the process, starts the one graceful ending, and at last exits. */
export class Lifecycle {
  readonly parts: Parts = new Parts();
  readonly #signals: Signals;
  #hasBegun = false;

  constructor(signals: Signals) {
    this.#signals = signals;
  }

  get isRunning(): boolean {
    return !this.#hasBegun && !this.parts.outcome.isFinal;
  }

  get stopping(): AbortSignal {
    this.parts.stopping ??= new AbortController();
    if (this.#hasBegun) this.parts.stopping.abort();
    return this.parts.stopping.signal;
  }

  /** `shown` is what to report, where the thrown value itself says nothing. */
  crash(error: unknown, { fixedCode, shown = error }: { fixedCode?: number; shown?: unknown } = {}): void {
    const { outcome, reporter, timeout } = this.parts;
    revealSyntaxError(error);
    const finding = outcomeOfError(error);
    noteErrno(finding.code);
    if (outcome.yieldsTo('crash')) {
      const code = fixedCode ?? reporter.exitCodeFor(error, finding.exitCode);
      outcome.decide('crash', { error, code });
      process.exitCode = code;
      // For its last word, in case an `exit` listener sets the code to 0.
      this.#signals.start();
    }
    reporter.crash(shown, timeout);
    if (outcome.isFinal) this.#exit(outcome.ending.code, GRACE_MS);
    else this.#start();
  }

  begin(cause: Cause, ending: Ending): void {
    if (!this.parts.outcome.yieldsTo(cause)) return;
    this.parts.outcome.decide(cause, ending);
    this.#start();
  }

  /** A second signal gives up on the phases that are left. */
  abort(signal: NodeJS.Signals): void {
    const { outcome, reporter } = this.parts;
    outcome.abort(signal);
    reporter.ownTrouble(`a second ${signal} came first`, 'finish shutting down');
    this.#end(GRACE_MS);
  }

  /** The process is ending now, by `process.exit` or by a signal. It may be called twice. */
  lastResort(ending: Ending, milliseconds: number = this.parts.timeout): void {
    const { outcome, reporter, stopHooks, cleanupHooks, loggers } = this.parts;
    outcome.acceptExit(ending);
    if (outcome.isFinal) return;
    outcome.isFinal = true;
    reporter.noteExit(ending.signal !== undefined);
    stopHooks.startAll(outcome.ending, milliseconds);
    cleanupHooks.startAll(outcome.ending, milliseconds);
    conclude(this.parts, ending.signal ?? 'process.exit');
    // A signal skips pino's own exit hook.
    if (ending.signal) loggers.closeSync(milliseconds);
  }

  #start(): void {
    if (!this.isRunning) return;
    this.#hasBegun = true;
    void this.#run();
    this.parts.stopping?.abort();
  }

  async #run(): Promise<void> {
    const { outcome } = this.parts;
    // A reader that vanishes now is no new failure.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    // Whoever called us, and the other listeners of the same event, finish first.
    await undefined;
    const { left } = await shutDown(this.parts);
    if (outcome.isFinal) return;
    const end = (): void => this.#end(Math.max(left, GRACE_MS));
    // After a natural end the last step is left to Node, unless a hook has left something open.
    if (outcome.cause === 'natural' && left > 0) setTimeout(end, GRACE_MS).unref();
    else end();
  }

  #end(milliseconds: number): void {
    const { ending, exitCode } = this.parts.outcome;
    const { signal } = ending;
    if (!signal) {
      this.#exit(exitCode, milliseconds);
      return;
    }
    this.lastResort({ signal }, GRACE_MS);
    this.#signals.release(signal);
    dieBySignal(signal, (fallback) => this.#exit(fallback, milliseconds));
  }

  /** An `exit` listener can throw, and pino's can hang for good. A second `process.exit` skips the listeners. */
  #exit(code: number | undefined, milliseconds: number): void {
    const exit = (): never => process.exit(code ?? process.exitCode);
    try {
      runBounded(exit, milliseconds);
    } catch (error) {
      // Still not exiting, so `process.exit` itself has thrown, as a test runner's does.
      if (!this.parts.outcome.isFinal) throw error;
      this.crash(error);
    }
    exit();
  }
}
