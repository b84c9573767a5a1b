import { outcomeOfError } from '@cant/core/internal';
import { type Ending, Hooks } from './hooks.js';
import { closeLogger, flushLogger, flushLoggerSync } from './logger/drain.js';
import type { ExitHandlerOptions, Logger } from './options.js';
import { noteErrno, tryBounded } from './process/bounded.js';
import { Deadline } from './process/deadline.js';
import { dieBySignal } from './process/signal-death.js';
import { drainStdio } from './process/stderr.js';
import { Reporter } from './reporter.js';
import { revealSyntaxError } from './syntax-error.js';

/**
 * running → cleaning → draining → ended, and from any of them to exiting, where the event loop is over.
 * The first ending decides how the process ends; only a crash overrules one, and only one that looks like success.
 */
type State = 'running' | 'cleaning' | 'draining' | 'ended' | 'exiting';

export const BROKEN_PIPE_CODE = 141;

const DEFAULT_TIMEOUT_MS = 10_000;
// Each step after the deadline gets this long, so that a hung hook does not cost the logs too.
const GRACE_MS = 500;

export class Shutdown {
  readonly options: ExitHandlerOptions = {};
  readonly loggers: Set<Logger> = new Set();
  readonly hooks: Hooks = new Hooks((error) => this.#reporter.trouble(error, 'clean up'));
  readonly #reporter = new Reporter(this.options);
  readonly #releaseSignals: () => void;
  #state: State = 'running';
  #ending: Ending = {};
  #isNatural = false;
  #crashCode: number | undefined;

  constructor(releaseSignals: () => void) {
    this.#releaseSignals = releaseSignals;
  }

  get isRunning(): boolean {
    return this.#state === 'running';
  }

  /** Whether a natural end has anything to wait for. */
  get hasWork(): boolean {
    return !this.hooks.isEmpty || this.loggers.size > 0;
  }

  get #timeout(): number {
    return this.options.timeout ?? DEFAULT_TIMEOUT_MS;
  }

  crash(error: unknown, fixedCode?: number): void {
    revealSyntaxError(error);
    const finding = outcomeOfError(error);
    noteErrno(finding.code);
    const { code, signal } = this.#ending;
    if (this.#crashCode || signal || (code && code !== BROKEN_PIPE_CODE)) this.#reporter.laterError(error);
    else {
      this.#crashCode = fixedCode ?? this.#reporter.exitCodeFor(error, finding.exitCode);
      this.#isNatural = false;
      process.exitCode = Object.assign(this.#ending, { error, code: this.#crashCode }).code;
      this.#reporter.crash(error, this.#timeout);
    }
    if (this.#state === 'exiting') this.#exit(this.#ending.code, GRACE_MS);
    else this.begin({});
  }

  /** A natural ending leaves the last step to Node, and its code to `process.exitCode`. */
  begin(ending: Ending, isNatural: boolean = false): void {
    if (this.#state !== 'running') return;
    this.#state = 'cleaning';
    this.#isNatural = isNatural;
    Object.assign(this.#ending, ending);
    void this.#run();
  }

  /** Gives up on the hooks and the drain. */
  abort(signal: NodeJS.Signals): void {
    this.#ending.signal = signal;
    this.#end(GRACE_MS);
  }

  /** The process is ending now, by `process.exit` or by a signal. It may be called twice. */
  lastResort(ending: Ending): void {
    if (this.#state !== 'exiting') {
      const hasDrained = this.#state === 'ended';
      this.#state = 'exiting';
      if (!this.#crashCode || ending.code) Object.assign(this.#ending, ending);
      this.#reporter.stderr.flushSync();
      this.hooks.runSync(this.#ending, this.#timeout);
      // A signal skips pino's own exit hook.
      if (ending.signal && !hasDrained) for (const logger of this.loggers) flushLoggerSync(logger, GRACE_MS);
    }
    if (this.#crashCode && Number(process.exitCode ?? 0) % 256 === 0) process.exitCode = this.#crashCode;
  }

  async #run(): Promise<void> {
    // A reader that vanishes now is no new failure.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    const deadline = new Deadline(this.#timeout);
    // Whoever called us, and the other listeners of the same event, finish first.
    await undefined;
    if (!(await this.hooks.run(this.#ending, deadline))) this.hooks.runSync(this.#ending, GRACE_MS);
    if (this.#state !== 'cleaning') return;

    this.#state = 'draining';
    const drainDeadline = new Deadline(Math.max(deadline.remaining, GRACE_MS));
    deadline.cancel();
    const hasDrained = await drainDeadline.race(this.#drain(drainDeadline));
    drainDeadline.cancel();
    if (this.#state !== 'draining') return;
    if (!hasDrained) this.#reporter.trouble('the timeout came first', 'write all of the output');

    const timeLeft = Math.max(drainDeadline.remaining, GRACE_MS);
    if (!this.#isNatural || !hasDrained) return this.#end(timeLeft);
    this.#state = 'ended';
    // In case a hook has left something open.
    setTimeout(() => this.#end(timeLeft), GRACE_MS).unref();
  }

  async #drain(deadline: Deadline): Promise<void> {
    // What was logged from promises and ticks that are already due still counts.
    await new Promise(setImmediate);
    const loggers = [...this.loggers];
    if (this.#isNatural) await Promise.allSettled(loggers.map(flushLogger));
    // No `else`: a crash during the flush makes the ending unnatural.
    if (!this.#isNatural) await Promise.allSettled(loggers.map((logger) => closeLogger(logger, deadline)));
    await drainStdio().catch(() => {});
  }

  #end(milliseconds: number): void {
    this.#state = 'ended';
    const { signal, code } = this.#ending;
    if (!signal) this.#exit(this.#isNatural ? undefined : code, milliseconds);
    else {
      this.lastResort({ signal });
      this.#releaseSignals();
      dieBySignal(signal, (fallback) => this.#exit(fallback, milliseconds));
    }
  }

  /** pino's exit hook can hang for good, or throw. A second `process.exit` skips the listeners. */
  #exit(code: number | undefined, milliseconds: number): void {
    const exit = (): never => process.exit(code ?? process.exitCode);
    tryBounded(exit, milliseconds);
    exit();
  }
}
