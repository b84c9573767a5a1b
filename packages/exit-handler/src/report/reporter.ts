import { escapeText, formatError, knownProgramName, mainScript } from '@cant/core/internal';
import { areRecordsObserved, type ErrorToLog, logError, loggerName } from '../logger/error-record.js';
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

/** Reports crashes and shutdown failures on stderr and to the user's logger, and chooses a crash's exit code. */
export class Reporter {
  readonly stderr: Stderr = new Stderr();
  readonly laterCrashes: LaterCrashes = new LaterCrashes();
  hasCrashed = false;
  /** Whether the last record, which says how the process ended, has been logged. */
  hasLoggedEnding = false;
  readonly #options: ExitHandlerOptions;
  readonly #printedCrashes = new Set<unknown>();
  /** A function that logs and prints the first crash. Undefined before that crash, and once the function is called. */
  #pendingCrash: (() => void) | undefined;
  /** How long the logger gets to write earlier records before each of ours. Undefined until the process is exiting. */
  #exitFlushLimitMs: number | undefined;

  constructor(options: ExitHandlerOptions) {
    this.#options = options;
  }

  /**
   * Reports the first uncaught error: on stderr, in Kubernetes' termination log file, and as a `fatal` record.
   * `timeoutMs` is the time allowed for shutdown. No single log call or flush may block for more than half of that.
   * `areListenersPending` means that Node is about to call other listeners for this error. If it is true and a tool
   * such as Sentry watches pino's records, the crash is logged and printed only after those listeners have run.
   */
  reportFirstCrash(error: unknown, timeoutMs: number, areListenersPending: boolean): void {
    const { logger, terminationLog } = this.#options;
    this.hasCrashed = true;
    this.#printedCrashes.add(error);
    // The text for stderr is kept in an object, so that logging can still replace it after it has been queued.
    const draft = { text: '' };
    const setDraft = (redactedError: unknown): void => {
      draft.text = this.#format(redactedError);
      this.laterCrashes.setFirst(error, draft.text);
      writeTerminationLog(terminationLog, draft.text);
    };
    // The logger may be what crashed, or may call `process.exit`, so the text is ready before the logger is called.
    const storedError = logger ? errorAsStored(unwrapPino(logger), error) : error;
    setDraft(storedError);
    // `print` prints the draft. If the process exits before `print` is called, the draft is printed at exit.
    const print = this.stderr.reserve(draft);
    if (!logger) {
      print();
      return;
    }
    // Gets the JSON line that pino makes for the crash, so that stderr can show the error exactly as it was logged.
    const onLine = (line: string): void => {
      // Keep the draft for a framework's wrapper around pino, which may log the error under a key that we do not know.
      if (isPino(logger)) setDraft(errorInLine(logger, line) ?? storedError);
    };
    this.#pendingCrash = (): void => {
      this.#logError(
        logger,
        { level: 'fatal', error, storedError, maxBlockMs: timeoutMs / 2, onLine },
        draft,
      );
      print();
    };
    // If Sentry saw the record before its own listener got the error, it would file the crash as handled. Without such
    // a tool, do not wait, since another listener may kill the process.
    if (areListenersPending && areRecordsObserved()) void Promise.resolve().then(() => this.#finishCrash());
    else this.#finishCrash();
  }

  /** Counts an uncaught error that follows the first. later-crashes.ts decides whether it is also printed. */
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

  /** Prints and logs the error of a user's shutdown callback. `action`, such as `clean up`, follows "Unable to". */
  reportHookError(error: unknown, action: string): void {
    const { logger } = this.#options;
    if (!logger) {
      this.#printError(error, action);
      return;
    }
    const storedError = errorAsStored(unwrapPino(logger), error);
    const draft = { text: this.#format(storedError, action) };
    const print = this.stderr.reserve(draft);
    const message = `Unable to ${action}`;
    this.#logError(logger, { level: 'error', error, storedError, message, maxBlockMs: GRACE_MS }, draft);
    print();
  }

  /** Logs the record that says how the process ended. */
  logEnding(logger: Logger, level: Level, fields: object, message: string): void {
    this.#log(logger, () => writeRecord(logger, level, [fields, message], LOG_CALL_MS));
    this.hasLoggedEnding = true;
  }

  /** Prints `Unable to write all of the output: REASON`, unless `error` has already been printed as a crash. */
  printOutputError(error: unknown): void {
    if (!this.#printedCrashes.has(error)) this.#printError(error, 'write all of the output');
  }

  /** Prints `Unable to ACTION: REASON` without redacting it, for a reason that the exit handler itself has worded. */
  printUnredactedError(reason: string | Error, action: string): void {
    this.stderr.print(this.#format(reason, action));
  }

  /** Prints `PROGRAM: warning: MESSAGE`. */
  printWarning(message: string): void {
    const program = this.#program ?? knownProgramName(mainScript) ?? 'node';
    this.stderr.print(`${escapeText(program)}: warning: ${message}\n`);
  }

  /**
   * Writes all pending output now, and makes later output synchronous. Call this when the process is about to end, by
   * a signal if `isDyingBySignal`, and otherwise by `process.exit`.
   */
  switchToSyncWrites(isDyingBySignal: boolean): void {
    // Under `process.exit` there is no limit. If the logger's flush were interrupted, pino's own `exit` listener would
    // then write some records twice.
    this.#exitFlushLimitMs = isDyingBySignal ? LOG_CALL_MS : Number.POSITIVE_INFINITY;
    this.#finishCrash();
    this.stderr.flushSync();
  }

  /**
   * Returns the code that the user's `exitCode` function chooses for the error, kept between 1 and 255.
   * Returns `computed`, the default code, if there is no such function, or if it throws or returns no number.
   */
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

  /** Logs an error, and updates `draft.text` if @cant/pino-transport has formatted the record for us to print. */
  #logError(logger: Logger, toLog: ErrorToLog, draft: { text: string }): void {
    const { program, backtrace, facts, source } = this.#options;
    // The transport cannot see these formatting options. If any is set, keep our text, and put before it only the
    // transport's `header`: the time, level and pid, as in `[12:00:00.000] FATAL (4242): `.
    const hasFormatOptions = [program, backtrace, facts, source].some((option) => option !== undefined);
    this.#log(logger, () => {
      const fromTransport = logError(logger, toLog);
      if (fromTransport)
        draft.text = hasFormatOptions ? fromTransport.header + draft.text : fromTransport.text;
    });
  }

  /** Calls `log`, which writes one record. If the process is exiting, the record is written synchronously. */
  #log(logger: Logger, log: () => void): void {
    if (this.#exitFlushLimitMs === undefined) log();
    else logAtExit(logger, log, this.#exitFlushLimitMs);
  }

  #printError(error: unknown, action: string): void {
    this.stderr.print(this.#format(this.#redacted(error), action));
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
    // `facts` prints the error's properties. It defaults to off for a non-pino logger, whose redaction is unknown.
    const facts = this.#options.facts ?? (!logger || isPino(logger));
    const colorize = isStderrColored();
    return formatError(error, { program: this.#program, backtrace, facts, source, colorize, unableTo });
  }
}
