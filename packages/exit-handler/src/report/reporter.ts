import { formatError } from '@cant/core/internal';
import { errorFields, logFatal, loggerName } from '../logger/error-record.js';
import type { Level } from '../logger/levels.js';
import { errorInLine, isPino, prepareError } from '../logger/stored-error.js';
import { writeRecord, writeRecordAtExit } from '../logger/write.js';
import type { ExitHandlerOptions } from '../options.js';
import { Stderr } from './stderr.js';
import { writeTerminationLog } from './termination-log.js';

// An interval that throws on each tick must not bury the first line.
const MAX_LATER_ERRORS = 5;
const PROMPTLY_MS = 1000;

/** Says what went wrong: on stderr, to the logger, and in the exit code. */
export class Reporter {
  readonly stderr: Stderr = new Stderr();
  hasCrashed = false;
  hasLoggedEnding = false;
  readonly #options: ExitHandlerOptions;
  /** Lines, and the errors that they told of. */
  readonly #printed = new Set<unknown>();
  readonly #crashLine = { text: '' };
  #laterErrors = 0;
  #patienceAtExit: number | undefined;

  constructor(options: ExitHandlerOptions) {
    this.#options = options;
  }

  /** An error that nobody caught. The first goes to the logger and the termination log too. */
  reportCrash(error: unknown, timeout: number): void {
    if (this.hasCrashed) this.#laterCrash(error);
    else this.#firstCrash(error, timeout);
  }

  #firstCrash(error: unknown, timeout: number): void {
    const { logger } = this.#options;
    this.hasCrashed = true;
    this.#printed.add(error);
    if (!logger) {
      this.#announce(error)();
      return;
    }
    const logged = prepareError(logger, error);
    // The logger may be what crashed, or may call `process.exit`, so the line is ready before it is called.
    let print = this.#announce(logged.stored);
    logFatal(logger, logged, Math.min(timeout / 2, PROMPTLY_MS), (line) => {
      print = this.#announce(errorInLine(logger, line) ?? logged.stored);
    });
    print();
  }

  /** Gives the function that prints the crash's line. A later call takes the place of an earlier one. */
  #announce(error: unknown): () => void {
    const line = this.#format(error);
    this.#printed.add(line);
    writeTerminationLog(this.#options.terminationLog, line.slice(0, line.indexOf('\n')));
    this.#crashLine.text = line;
    return this.stderr.reserve(this.#crashLine);
  }

  #laterCrash(error: unknown): void {
    const line = this.#format(this.#asStored(error));
    if (this.#printed.has(error) || this.#printed.has(line) || this.#laterErrors++ >= MAX_LATER_ERRORS)
      return;
    this.#printed.add(line).add(error);
    this.stderr.print(line);
  }

  reportHookError(error: unknown, unableTo: string): void {
    const { logger } = this.#options;
    this.#printError(error, unableTo);
    if (logger) this.#log('error', errorFields(logger, prepareError(logger, error)), `Unable to ${unableTo}`);
  }

  logEnding(level: Level, fields: object, message: string): void {
    this.#log(level, fields, message);
    this.hasLoggedEnding = true;
  }

  #log(level: Level, fields: object, message: string): void {
    const { logger } = this.#options;
    if (!logger) return;
    if (this.#patienceAtExit === undefined) writeRecord(logger, level, [fields, message], PROMPTLY_MS);
    else writeRecordAtExit(logger, level, [fields, message], PROMPTLY_MS, this.#patienceAtExit);
  }

  /** The event loop will not turn again. */
  switchToSyncWrites(isBySignal: boolean): void {
    // Under `process.exit` pino's own hook is about to wait for a slow reader, and a flush that we stopped halfway
    // would make it write some records twice.
    this.#patienceAtExit = isBySignal ? PROMPTLY_MS : Number.POSITIVE_INFINITY;
    this.stderr.flushSync();
  }

  /** Prints why some output was lost, unless that error was the crash itself and has been printed already. */
  printOutputError(error: unknown): void {
    if (!this.#printed.has(error)) this.#printError(error, 'write all of the output');
  }

  #printError(error: unknown, unableTo: string): void {
    this.stderr.print(this.#format(this.#asStored(error), unableTo));
  }

  /** The same in our own words, which need no redacting. */
  printOwnError(words: string | Error, unableTo: string): void {
    this.stderr.print(this.#format(words, unableTo));
  }

  exitCodeFor(error: unknown, computed: number): number {
    try {
      const chosen = this.#options.exitCode?.(error, computed);
      return typeof chosen === 'number' && !Number.isNaN(chosen)
        ? Math.min(Math.max(Math.trunc(chosen), 1), 255)
        : computed;
    } catch (failure) {
      this.#printError(failure, 'choose an exit code');
      return computed;
    }
  }

  #asStored(error: unknown): unknown {
    const { logger } = this.#options;
    return logger && typeof error === 'object' ? prepareError(logger, error).stored : error;
  }

  #format(error: unknown, unableTo?: string): string {
    const { program, logger, backtrace, source = true } = this.#options;
    // There is no way to know which properties another kind of logger would keep out.
    const facts = this.#options.facts ?? (!logger || isPino(logger));
    return formatError(error, { program: program ?? loggerName(logger), backtrace, facts, source, unableTo });
  }
}
