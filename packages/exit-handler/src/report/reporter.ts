import { escapeText, formatError, knownProgramName, mainScript } from '@cant/core/internal';
import { areRecordsObserved, type ErrorLogCall, logError, loggerName } from '../logger/error-record.js';
import type { Level } from '../logger/levels.js';
import { errorAsStored, errorInLine, isPino } from '../logger/stored-error.js';
import { unwrapPino } from '../logger/unwrap.js';
import { LOG_CALL_MS, logAtExit, writeRecord } from '../logger/write.js';
import type { ExitHandlerOptions, Logger } from '../options.js';
import { GRACE_MS } from '../process/deadline.js';
import { LaterCrashes } from './later-crashes.js';
import { isStderrColored, Stderr } from './stderr.js';
import { revealSyntaxError } from './syntax-error.js';
import { writeTerminationLog } from './termination-log.js';

/** Reports errors on stderr and to the logger, and chooses a crash's exit code. */
export class Reporter {
  readonly stderr: Stderr = new Stderr();
  readonly laterCrashes: LaterCrashes = new LaterCrashes();
  hasCrashed = false;
  hasLoggedEnding = false;
  readonly #options: ExitHandlerOptions;
  readonly #printedCrashes = new Set<unknown>();
  /** Logs and prints the first crash. It is set only until the crash's other listeners have run. */
  #pendingCrash: (() => void) | undefined;
  /** How long the application's buffered records may take to write. Undefined until `switchToSyncWrites`. */
  #backlogLimitMs: number | undefined;

  constructor(options: ExitHandlerOptions) {
    this.#options = options;
  }

  /**
   * Reports the first uncaught error: on stderr, in the termination log, and as a `fatal` record.
   * Logging may block for half of `timeoutMs`. `areListenersPending` says that other crash listeners are about to run.
   */
  reportFirstCrash(error: unknown, timeoutMs: number, areListenersPending: boolean): void {
    const { logger, terminationLog } = this.#options;
    this.hasCrashed = true;
    this.#printedCrashes.add(error);
    const output = { text: '' };
    const prepareOutput = (shown: unknown): void => {
      output.text = this.#format(shown);
      this.laterCrashes.setFirst(error, output.text);
      writeTerminationLog(terminationLog, output.text);
    };
    // The logger may be what crashed, or may call `process.exit`, so the text is ready before the logger is called.
    const stored = logger ? errorAsStored(unwrapPino(logger), error) : error;
    prepareOutput(stored);
    // The text is printed even if the process exits before `print` is called. Logging may still replace `output.text`.
    const print = this.stderr.reserve(output);
    if (!logger) {
      print();
      return;
    }
    const onLine = (line: unknown): void => {
      // Print the error as it was logged. Skipped for a wrapper around pino, which may log it under an unknown key.
      if (isPino(logger)) prepareOutput(errorInLine(logger, line) ?? stored);
    };
    this.#pendingCrash = (): void => {
      this.#logError(logger, { level: 'fatal', error, stored, maxBlockMs: timeoutMs / 2, onLine }, output);
      print();
    };
    // If a tool such as Sentry watches pino's records, its crash listener must run first, or the tool files the crash
    // as handled. If no tool does, the record is logged now, since a listener may kill the process.
    if (areListenersPending && areRecordsObserved()) void Promise.resolve().then(() => this.#finishCrash());
    else this.#finishCrash();
  }

  /** Counts an uncaught error that follows the first one, and prints it if it is among the first few. */
  reportLaterCrash(error: unknown): void {
    const text = this.laterCrashes.add(error, () => {
      revealSyntaxError(error);
      return this.#format(this.#redacted(error));
    });
    if (text === undefined) return;
    this.#finishCrash();
    this.#printedCrashes.add(error);
    this.stderr.print(text);
  }

  /** Prints and logs a hook's error. `unableTo` is what the hook was for, such as `clean up`. */
  reportHookError(error: unknown, unableTo: string): void {
    const { logger } = this.#options;
    if (!logger) {
      this.#printError(error, unableTo);
      return;
    }
    const stored = errorAsStored(unwrapPino(logger), error);
    const output = { text: this.#format(stored, unableTo) };
    const print = this.stderr.reserve(output);
    const message = `Unable to ${unableTo}`;
    this.#logError(logger, { level: 'error', error, stored, message, maxBlockMs: GRACE_MS }, output);
    print();
  }

  /** Logs the record that says how the process ended. */
  logEnding(logger: Logger, level: Level, fields: object, message: string): void {
    this.#log(logger, () => writeRecord(logger, level, [fields, message], LOG_CALL_MS));
    this.hasLoggedEnding = true;
  }

  /** Prints why some output was lost, unless that error was the crash itself and has been printed already. */
  printOutputError(error: unknown): void {
    if (!this.#printedCrashes.has(error)) this.#printError(error, 'write all of the output');
  }

  /** Prints `Unable to UNABLE_TO: REASON` for a failure that the handler has worded itself, and need not redact. */
  printOwnError(reason: string | Error, unableTo: string): void {
    this.stderr.print(this.#format(reason, unableTo));
  }

  /** Prints `PROGRAM: warning: MESSAGE`. */
  printWarning(message: string): void {
    const program = this.#program ?? knownProgramName(mainScript) ?? 'node';
    this.stderr.print(`${escapeText(program)}: warning: ${message}\n`);
  }

  /** Writes everything that is pending, and all later output synchronously, since the event loop may not turn again. */
  switchToSyncWrites(isDyingBySignal: boolean): void {
    // Under `process.exit` the flush gets no time limit. pino's own `exit` listener would wait for a slow reader
    // anyway, and after an interrupted flush it would write some records twice.
    this.#backlogLimitMs = isDyingBySignal ? LOG_CALL_MS : Number.POSITIVE_INFINITY;
    this.#finishCrash();
    this.stderr.flushSync();
  }

  /** Applies the `exitCode` option. Returns `computed` when there is no such option, or when it returns no number. */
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

  /** Logs and prints the first crash, if that has not been done yet. */
  #finishCrash(): void {
    const finish = this.#pendingCrash;
    this.#pendingCrash = undefined;
    finish?.();
  }

  /** Logs an error. If @cant/pino-transport also writes to stderr, its text for the record replaces `output.text`. */
  #logError(logger: Logger, call: ErrorLogCall, output: { text: string }): void {
    const { program, backtrace, facts, source } = this.#options;
    // The transport cannot see these options. If any is set, we keep our text and take only the transport's header.
    const hasOwnLayout = [program, backtrace, facts, source].some((option) => option !== undefined);
    this.#log(logger, () => {
      const fromTransport = logError(logger, call);
      if (fromTransport) output.text = hasOwnLayout ? fromTransport.header + output.text : fromTransport.text;
    });
  }

  /** Calls `log`, which writes one record. If the process is exiting, the record is written synchronously. */
  #log(logger: Logger, log: () => void): void {
    if (this.#backlogLimitMs === undefined) log();
    else logAtExit(logger, log, LOG_CALL_MS, this.#backlogLimitMs);
  }

  #printError(error: unknown, unableTo: string): void {
    this.stderr.print(this.#format(this.#redacted(error), unableTo));
  }

  /** Returns what the logger's serializer and `redact` leave of `error`, so that stderr shows no more than the log. */
  #redacted(error: unknown): unknown {
    const { logger } = this.#options;
    return logger && typeof error === 'object' ? errorAsStored(unwrapPino(logger), error) : error;
  }

  /** The program's name. When it is undefined, `formatError` uses the main script's name. */
  get #program(): string | undefined {
    return this.#options.program ?? loggerName(this.#options.logger);
  }

  #format(error: unknown, unableTo?: string): string {
    const { logger, backtrace, source = true } = this.#options;
    // `facts` prints the error's properties. It is off for a logger other than pino, whose redaction is unknown.
    const facts = this.#options.facts ?? (!logger || isPino(logger));
    const colorize = isStderrColored();
    return formatError(error, { program: this.#program, backtrace, facts, source, colorize, unableTo });
  }
}
