import { Loggers } from '../logger/loggers.js';
import type { ExitHandlerOptions } from '../options.js';
import { Troubles } from '../report/ending-failures.js';
import { Reporter, WRITING } from '../report/reporter.js';
import { Servers } from '../servers/servers.js';
import { Hooks } from './hooks.js';
import { OtherListeners } from './other-listeners.js';
import { Outcome } from './state.js';

const DEFAULT_TIMEOUT_MS = 10_000;

/** What the user has handed over, and what an ending works with. */
export class Parts {
  readonly options: ExitHandlerOptions = {};
  readonly outcome: Outcome = new Outcome();
  readonly reporter: Reporter = new Reporter(this.options);
  readonly troubles: Troubles = new Troubles(this.reporter, this.options);
  readonly servers: Servers = new Servers(this.troubles);
  readonly stopHooks: Hooks = new Hooks('stop', this.troubles);
  readonly cleanupHooks: Hooks = new Hooks('clean up', this.troubles);
  readonly loggers: Loggers = new Loggers((error) => this.reporter.trouble(error, WRITING));
  /** Set when a crash has other listeners than ours, such as Sentry's. */
  otherListeners: OtherListeners | undefined;
  /** Behind `handler.stopping`. It is made when that is first read, since it loads modules. */
  stopping: AbortController | undefined;

  /** Call it before they are called. */
  noteOtherListeners(): void {
    this.otherListeners ??= new OtherListeners();
    this.outcome.hasOtherListeners = true;
  }

  get timeout(): number {
    return this.options.timeout ?? DEFAULT_TIMEOUT_MS;
  }

  get hasHooks(): boolean {
    return !this.stopHooks.isEmpty || !this.cleanupHooks.isEmpty;
  }

  /** Whether a natural end has anything to wait for. */
  get hasWork(): boolean {
    return this.hasHooks || !this.loggers.isEmpty || this.stopping !== undefined;
  }
}
