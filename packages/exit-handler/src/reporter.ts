import { formatError } from '@cant/core/internal';
import { logFatal, loggerName } from './logger/fatal-record.js';
import type { ExitHandlerOptions } from './options.js';
import { Stderr } from './process/stderr.js';
import { writeTerminationLog } from './process/termination-log.js';

// An interval that throws on each tick must not bury the first line.
const MAX_LATER_ERRORS = 5;
const PROMPTLY_MS = 1000;

export const WRITING = 'write all of the output';

/** Says what went wrong: on stderr, to the logger, and in the exit code. */
export class Reporter {
  readonly stderr: Stderr = new Stderr();
  readonly #options: ExitHandlerOptions;
  /** Lines, and the errors that they told of. */
  readonly #printed = new Set<unknown>();
  #laterErrors = 0;

  constructor(options: ExitHandlerOptions) {
    this.#options = options;
  }

  /** The first error of all, which the logger gets too. */
  crash(error: unknown, timeout: number): void {
    const { logger, terminationLog } = this.#options;
    const line = this.#format(error);
    this.#printed.add(line).add(error);
    writeTerminationLog(terminationLog, line.slice(0, line.indexOf('\n')));
    // The logger may be what crashed, or may call `process.exit`.
    const print = this.stderr.reserve(line);
    if (logger) logFatal(logger, error, Math.min(timeout / 2, PROMPTLY_MS));
    print();
  }

  laterError(error: unknown): void {
    const line = this.#format(error);
    if (this.#printed.has(line) || this.#laterErrors++ >= MAX_LATER_ERRORS) return;
    this.#printed.add(line).add(error);
    this.stderr.print(line);
  }

  /** Trouble in the ending itself. */
  trouble(error: unknown, unableTo: string): void {
    // A log stream's failure may have been the crash itself.
    if (unableTo === WRITING && this.#printed.has(error)) return;
    this.stderr.print(this.#format(error, unableTo));
  }

  exitCodeFor(error: unknown, computed: number): number {
    try {
      const chosen = this.#options.exitCode?.(error, computed);
      return typeof chosen === 'number' && !Number.isNaN(chosen)
        ? Math.min(Math.max(Math.trunc(chosen), 1), 255)
        : computed;
    } catch (failure) {
      this.trouble(failure, 'choose an exit code');
      return computed;
    }
  }

  #format(error: unknown, unableTo?: string): string {
    const { program, logger, backtrace, facts, source = true } = this.#options;
    return formatError(error, { program: program ?? loggerName(logger), backtrace, facts, source, unableTo });
  }
}
