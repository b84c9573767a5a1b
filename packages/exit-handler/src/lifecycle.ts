import { outcomeOfError } from '@cant/core/internal';
import { type Ending, Hooks } from './hooks.js';
import { Loggers } from './logger/loggers.js';
import type { ExitHandlerOptions } from './options.js';
import { type Cause, Outcome } from './outcome.js';
import { noteErrno, runBounded } from './process/bounded.js';
import { nextTurn, setTimeout, sleep } from './process/clock.js';
import { type Deadline, within } from './process/deadline.js';
import { dieBySignal } from './process/signal-death.js';
import { drainStdio } from './process/stderr.js';
import { Reporter, WRITING } from './reporter.js';
import { stopWorkers } from './steps/cluster.js';
import type { OtherListeners } from './steps/other-listeners.js';
import { Servers } from './steps/servers.js';
import { revealSyntaxError } from './syntax-error.js';

/** running → cleaning → draining → ended, and from any of them to exiting, where the event loop is over. */
type State = 'running' | 'cleaning' | 'draining' | 'ended' | 'exiting';

const DEFAULT_TIMEOUT_MS = 10_000;
// Each step after the deadline gets this long, so that a hung hook does not cost the logs too.
const GRACE_MS = 500;

/** The part of the signal watch that an ending works. */
export interface Signals {
  start(): void;
  release(signal: NodeJS.Signals): void;
}

export class Lifecycle {
  readonly options: ExitHandlerOptions = {};
  readonly servers: Servers = new Servers((why) => this.#reporter.trouble(why, 'finish every request'));
  readonly hooks: Hooks = new Hooks((error) => this.#reporter.trouble(error, 'clean up'));
  readonly loggers: Loggers = new Loggers((error) => this.#reporter.trouble(error, WRITING));
  readonly #reporter = new Reporter(this.options);
  readonly #outcome = new Outcome();
  readonly #signals: Signals;
  #state: State = 'running';
  #otherListeners: OtherListeners | undefined;

  constructor(signals: Signals) {
    this.#signals = signals;
  }

  get isRunning(): boolean {
    return this.#state === 'running';
  }

  /** Whether a natural end has anything to wait for. */
  get hasWork(): boolean {
    return !this.hooks.isEmpty || !this.loggers.isEmpty;
  }

  get #timeout(): number {
    return this.options.timeout ?? DEFAULT_TIMEOUT_MS;
  }

  waitFor(listeners: OtherListeners): void {
    this.#otherListeners ??= listeners;
  }

  crash(error: unknown, fixedCode?: number): void {
    revealSyntaxError(error);
    const finding = outcomeOfError(error);
    noteErrno(finding.code);
    if (this.#outcome.yieldsTo('crash')) {
      const code = fixedCode ?? this.#reporter.exitCodeFor(error, finding.exitCode);
      this.#outcome.decide('crash', { error, code });
      process.exitCode = code;
      // For its last word, in case an `exit` listener sets the code to 0.
      this.#signals.start();
      this.#reporter.crash(error, this.#timeout);
    } else this.#reporter.laterError(error);
    if (this.#state === 'exiting') this.#exit(this.#outcome.ending.code, GRACE_MS);
    else this.#start();
  }

  begin(cause: Cause, ending: Ending): void {
    if (!this.#outcome.yieldsTo(cause)) return;
    this.#outcome.decide(cause, ending);
    this.#start();
  }

  /** Gives up on the hooks and the drain. */
  abort(signal: NodeJS.Signals): void {
    this.#outcome.decide('signal', { signal });
    this.#end(GRACE_MS);
  }

  /** The process is ending now, by `process.exit` or by a signal. It may be called twice. */
  lastResort(ending: Ending, milliseconds: number = this.#timeout): void {
    this.#outcome.acceptExit(ending);
    if (this.#state === 'exiting') return;
    this.#state = 'exiting';
    this.#reporter.stderr.flushSync();
    this.hooks.runSync(this.#outcome.ending, milliseconds);
    // A signal skips pino's own exit hook.
    if (ending.signal) this.loggers.closeSync(milliseconds);
  }

  #start(): void {
    if (this.#state !== 'running') return;
    this.#state = 'cleaning';
    void this.#run();
  }

  async #run(): Promise<void> {
    // A reader that vanishes now is no new failure.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    const { delay } = this.options;
    // Whoever called us, and the other listeners of the same event, finish first.
    await (delay && this.#outcome.ending.signal === 'SIGTERM' ? sleep(delay) : undefined);
    let timeLeft = await within(this.#timeout, (deadline) => this.#stopServing(deadline));
    timeLeft = await within(this.#orGrace(timeLeft), (deadline) => this.#runHooks(deadline));
    timeLeft = (await this.#otherListeners?.finished(timeLeft)) ?? timeLeft;
    if (this.#state !== 'cleaning') return;

    this.#state = 'draining';
    timeLeft = await within(Math.max(timeLeft, GRACE_MS), (deadline) => this.#drain(deadline));
    if (this.#state !== 'draining') return;

    const end = (): void => this.#end(Math.max(timeLeft, GRACE_MS));
    if (this.#outcome.cause !== 'natural' || timeLeft === 0) return end();
    // The last step is left to Node, unless a hook has left something open.
    this.#state = 'ended';
    setTimeout(end, GRACE_MS).unref();
  }

  #orGrace(timeLeft: number): number {
    return Math.max(timeLeft, Math.min(this.#timeout, GRACE_MS));
  }

  async #stopServing(deadline: Deadline): Promise<void> {
    await this.#otherListeners?.noticeClosedServers();
    const { signal } = this.#outcome.ending;
    const workers = signal && stopWorkers(signal);
    await this.servers.drain(deadline);
    if (workers && !(await deadline.race(workers)))
      this.#reporter.trouble('the timeout came first', 'wait for every worker');
  }

  async #runHooks(deadline: Deadline): Promise<void> {
    const { ending } = this.#outcome;
    if (!(await this.hooks.run(ending, deadline))) this.hooks.runSync(ending, GRACE_MS);
  }

  async #drain(deadline: Deadline): Promise<void> {
    const drain = async (): Promise<void> => {
      // What was logged from promises and ticks that are already due still counts.
      await nextTurn();
      await this.loggers.drain(this.#outcome, deadline);
      await drainStdio().catch(() => {});
    };
    const hasDrained = await deadline.race(drain());
    if (!hasDrained && this.#state === 'draining') this.#reporter.trouble('the timeout came first', WRITING);
  }

  #end(milliseconds: number): void {
    this.#state = 'ended';
    const { signal } = this.#outcome.ending;
    if (signal) {
      this.lastResort({ signal }, GRACE_MS);
      this.#signals.release(signal);
      dieBySignal(signal, (fallback) => this.#exit(fallback, milliseconds));
    } else this.#exit(this.#outcome.exitCode, milliseconds);
  }

  /** An `exit` listener can throw, and pino's can hang for good. A second `process.exit` skips the listeners. */
  #exit(code: number | undefined, milliseconds: number): void {
    const exit = (): never => process.exit(code ?? process.exitCode);
    try {
      runBounded(exit, milliseconds);
    } catch (error) {
      // Still not exiting, so `process.exit` itself has thrown, as a test runner's does.
      if (this.#state !== 'exiting') throw error;
      this.crash(error);
    }
    exit();
  }
}
