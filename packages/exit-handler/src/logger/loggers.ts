import type { EndingState } from '../ending/state.js';
import type { Logger } from '../options.js';
import type { Deadline } from '../process/deadline.js';
import { isOurListener } from '../process/listen.js';
import { tryWithTimeLimit } from '../process/time-limit.js';
import { isPinoExitListener, onTransportError } from '../process/undocumented.js';
import { drainStream, flush } from './drain.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';
import { isDisabled, unwrapPino } from './unwrap.js';

// sonic-boom's `fd` until its file has opened
const NOT_OPENED = -1;

/** Every logger that was passed to the handler. An ending drains their streams, and reports those that fail. */
export class Loggers {
  readonly #loggers = new Set<Logger>();
  /** The first error of each stream. A file that never opened emits its error once, perhaps long before the end. */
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

  /**
   * Whether some logger gives us no way to wait for its records: it has neither pino's streams nor a
   * `flush` method.
   */
  get hasUndrainable(): boolean {
    return [...this.#loggers].some(
      (logger) => !rootStream(logger) && typeof logger.flush !== 'function' && !isDisabled(logger),
    );
  }

  add(logger: Logger): void {
    const known = this.#streams;
    this.#loggers.add(logger);
    for (const stream of this.#streams) {
      if (known.has(stream)) continue;
      stream.on?.(process.getBuiltinModule('events').errorMonitor, (error) => {
        if (!this.#failures.has(stream)) this.#failures.set(stream, error);
      });
    }
  }

  /** Waits until every logger has written its records. Streams stay open if an `exit` listener may still log. */
  async drain(state: EndingState, deadline: Deadline): Promise<void> {
    const keepOpen = !state.ending.signal && mayLogAtExit();
    const withoutStreams = [...this.#loggers].filter((logger) => !rootStream(logger));
    // A framework's wrapper around pino is flushed first, since it may hold records that pino has not yet seen.
    const wrappers = [...this.#loggers].filter((logger) => unwrapPino(logger) !== logger);
    await Promise.allSettled(wrappers.map(flush));
    await Promise.allSettled([
      ...withoutStreams.map(flush),
      ...[...this.#streams].map((stream) => this.#drainOne(stream, keepOpen, deadline)),
    ]);
  }

  /** Flushes the streams synchronously. A worker transport is ended too, since only `end` waits for all its stages. */
  closeSync(milliseconds: number): void {
    for (const stream of this.#streams) {
      if (this.#drained.has(stream)) continue;
      tryWithTimeLimit(() => {
        stream.flushSync?.();
        if (stream.worker) stream.end?.();
      }, milliseconds);
    }
  }

  get #streams(): Set<LogStream> {
    return new Set([...this.#loggers].flatMap((logger) => leafStreams(rootStream(logger))));
  }

  async #drainOne(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
    const isUnusable = stream.destroyed || (stream.fd === NOT_OPENED && this.#failures.has(stream));
    let cause: unknown;
    if (stream.worker) onTransportError(stream.worker, (error) => (cause ??= error));
    try {
      if (!isUnusable) await drainStream(stream, keepOpen, deadline);
      else if (this.#failures.has(stream)) throw this.#failures.get(stream);
    } catch (error) {
      this.#report(cause ?? error);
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
