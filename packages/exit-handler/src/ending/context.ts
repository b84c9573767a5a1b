import { Loggers } from '../logger/loggers.js';
import type { ExitHandlerOptions } from '../options.js';
import { EndingFailures } from '../report/ending-failures.js';
import { Reporter } from '../report/reporter.js';
import { Servers } from '../servers/servers.js';
import { Hooks } from './hooks.js';
import { OtherListeners } from './other-listeners.js';
import { EndingState } from './state.js';

const DEFAULT_TIMEOUT_MS = 10_000;

/** The objects that every step of a shutdown shares. They last as long as the handler is installed. */
export class EndingContext {
  readonly options: Readonly<ExitHandlerOptions> = {};
  readonly state: EndingState = new EndingState();
  readonly reporter: Reporter = new Reporter(this.options);
  readonly failures: EndingFailures = new EndingFailures(this.reporter, this.options);
  readonly servers: Servers = new Servers(this.failures);
  readonly stopHooks: Hooks = new Hooks('stop', this.failures);
  readonly cleanupHooks: Hooks = new Hooks('clean up', this.failures);
  readonly loggers: Loggers = new Loggers((error) => this.reporter.printOutputError(error));
  readonly otherListeners: OtherListeners = new OtherListeners();

  /** Adds the options of one `installCantExitHandler` call. Earlier loggers and servers are still drained. */
  addOptions(options: ExitHandlerOptions): void {
    Object.assign(this.options, options);
    if (options.logger) this.loggers.add(options.logger);
    for (const server of [options.server ?? []].flat()) this.servers.add(server);
  }

  get timeout(): number {
    return this.options.timeout ?? DEFAULT_TIMEOUT_MS;
  }

  get hasHooks(): boolean {
    return !this.stopHooks.isEmpty || !this.cleanupHooks.isEmpty;
  }
}
