import { Loggers } from '../logger/loggers.js';
import type { ExitHandlerOptions } from '../options.js';
import { EndingFailures } from '../report/ending-failures.js';
import { Reporter } from '../report/reporter.js';
import { Servers } from '../servers/servers.js';
import { Hooks } from './hooks.js';
import { OtherListeners } from './other-listeners.js';
import { EndingState } from './state.js';

const DEFAULT_TIMEOUT_MS = 10_000;

/** The objects that every step of a process's ending (its shutdown) shares. An exit handler has one set of them. */
export class EndingContext {
  readonly options: Readonly<ExitHandlerOptions> = {};
  readonly state: EndingState = new EndingState();
  readonly reporter: Reporter = new Reporter(this.options);
  readonly failures: EndingFailures = new EndingFailures(this.reporter, this.options);
  readonly servers: Servers = new Servers(this.failures);
  readonly stopHooks: Hooks = new Hooks('stop', this.failures);
  readonly cleanupHooks: Hooks = new Hooks('clean up', this.failures);
  readonly loggers: Loggers = new Loggers((error) => this.reporter.printOutputError(error));
  /** The crash and signal listeners that the application or a library such as Sentry has added to `process`. */
  readonly otherListeners: OtherListeners = new OtherListeners();

  /**
   * Merges in the options of one `installCantExitHandler` call. A new value replaces the old one in `options`, but
   * `loggers` and `servers` also keep those of earlier calls, so that the shutdown waits for them too.
   */
  addOptions(options: ExitHandlerOptions): void {
    Object.assign(this.options, options);
    if (options.logger) this.loggers.add(options.logger);
    for (const server of [options.server ?? []].flat()) this.servers.add(server);
  }

  get shutdownTimeoutMs(): number {
    return this.options.timeout ?? DEFAULT_TIMEOUT_MS;
  }

  get hasHooks(): boolean {
    return !this.stopHooks.isEmpty || !this.cleanupHooks.isEmpty;
  }
}
