import type { EndingState } from '../ending/state.js';
import type { Logger } from '../options.js';
import type { Deadline } from '../process/deadline.js';
import { isOurListener } from '../process/listen.js';
import { tryWithTimeLimit } from '../process/time-limit.js';
import { isPinoExitListener, onTransportError } from '../process/undocumented.js';
import { callFlush, drainStream } from './drain.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';
import { isDisabled, unwrapPino } from './unwrap.js';

// The `fd` of a `pino.destination` stream whose file has not opened.
const NOT_OPENED = -1;

/** Holds the loggers that were passed to the exit handler, and writes out their records when the process shuts down. */
export class Loggers {
  readonly #loggers = new Set<Logger>();
  /** The first error of each stream. A file that cannot open emits its error once, perhaps long before shutdown. */
  readonly #failures = new Map<LogStream, unknown>();
  readonly #drained = new Set<LogStream>();
  readonly #report: (error: unknown) => void;

  /** `report` is called with the cause when a stream cannot write its records. */
  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get isEmpty(): boolean {
    return this.#loggers.size === 0;
  }

  /** Whether some enabled logger gives us no way to wait for its records, because it is not pino and has no `flush`. */
  get hasUndrainable(): boolean {
    return [...this.#loggers].some(
      (logger) => !rootStream(logger) && typeof logger.flush !== 'function' && !isDisabled(logger),
    );
  }

  add(logger: Logger): void {
    const watchedStreams = this.#streams;
    this.#loggers.add(logger);
    for (const stream of this.#streams) {
      if (watchedStreams.has(stream)) continue;
      stream.on?.(process.getBuiltinModule('events').errorMonitor, (error) => {
        if (!this.#failures.has(stream)) this.#failures.set(stream, error);
      });
    }
  }

  /**
   * Waits until every logger has written its records, and may end the loggers' streams. A stream's error goes to
   * `report`. `deadline` only interrupts calls that block the thread. The promise stays pending for a logger that is
   * stuck, so the caller must race it against `deadline`.
   */
  async drain(state: EndingState, deadline: Deadline): Promise<void> {
    // Keep streams open for an `exit` listener that may log. If a signal will kill the process, no such listener runs.
    const keepOpen = !state.ending.signal && mayLogAtExit();
    const withoutStreams = [...this.#loggers].filter((logger) => !rootStream(logger));
    // A framework's wrapper around pino is flushed first, since it may hold records that pino has not yet seen.
    const wrappers = [...this.#loggers].filter((logger) => unwrapPino(logger) !== logger);
    await Promise.allSettled(wrappers.map(callFlush));
    await Promise.allSettled([
      ...withoutStreams.map(callFlush),
      ...[...this.#streams].map((stream) => this.#drainOne(stream, keepOpen, deadline)),
    ]);
  }

  /** Synchronously flushes each stream that `drain` has not finished, and ends transports. Ignores any failure. */
  flushSync(limitPerStreamMs: number): void {
    for (const stream of this.#streams) {
      if (this.#drained.has(stream)) continue;
      tryWithTimeLimit(() => {
        stream.flushSync?.();
        // A transport in a worker thread may be a pipeline of streams, and only `end` waits for all of them.
        if (stream.worker) stream.end?.();
      }, limitPerStreamMs);
    }
  }

  get #streams(): Set<LogStream> {
    return new Set([...this.#loggers].flatMap((logger) => leafStreams(rootStream(logger))));
  }

  async #drainOne(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
    const isUnusable = stream.destroyed || (stream.fd === NOT_OPENED && this.#failures.has(stream));
    // A transport's own error is reported if there is one, since pino's stream may throw only "end() failed".
    let transportError: unknown;
    if (stream.worker) onTransportError(stream.worker, (error) => (transportError ??= error));
    try {
      if (!isUnusable) await drainStream(stream, keepOpen, deadline);
      else if (this.#failures.has(stream)) throw this.#failures.get(stream);
    } catch (error) {
      this.#report(transportError ?? error);
      // Disable the flush that pino does at exit. It throws for an unopened file, and retries a full disk for ever.
      stream.flushSync = (): void => {};
    }
    this.#drained.add(stream);
    if (keepOpen && stream.worker && !stream.destroyed) this.#reportFailureAtExit(stream);
  }

  /** Reports a transport that fails when pino's `exit` listener ends it, which pino itself would not mention. */
  #reportFailureAtExit(stream: LogStream): void {
    process.on('exit', () => {
      const error = Reflect.get(stream, 'writableErrored');
      if (error) this.#report(`the transport failed as it closed: ${error.message}`);
    });
  }
}

/** Whether the application has an `exit` listener, which might log. */
function mayLogAtExit(): boolean {
  return process
    .listeners('exit')
    .some((listener) => !isOurListener(listener) && !isPinoExitListener(listener));
}
