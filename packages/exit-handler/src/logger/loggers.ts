import type { EndingState } from '../ending/state.js';
import type { Logger } from '../options.js';
import { tryBounded } from '../process/bounded.js';
import { builtin } from '../process/builtin.js';
import type { Deadline } from '../process/deadline.js';
import { isOurListener } from '../process/listen.js';
import { isPinosExitListener, onTransportError } from '../process/undocumented.js';
import { drainStream, flush } from './drain.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';

/** The loggers that an ending drains, and what became of their streams. */
export class Loggers {
  readonly #loggers = new Set<Logger>();
  /** The first error of each stream. A file that never opened says so only once, perhaps long before the end. */
  readonly #failures = new Map<LogStream, unknown>();
  readonly #drained = new Set<LogStream>();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get isEmpty(): boolean {
    return this.#loggers.size === 0;
  }

  add(logger: Logger): void {
    const known = this.#streams;
    this.#loggers.add(logger);
    for (const stream of this.#streams) {
      if (known.has(stream)) continue;
      stream.on?.(builtin('events').errorMonitor, (error) => {
        if (!this.#failures.has(stream)) this.#failures.set(stream, error);
      });
    }
  }

  async drain(state: EndingState, deadline: Deadline): Promise<void> {
    const keepOpen = !state.ending.signal && mayLogAtExit();
    const foreign = [...this.#loggers].filter((logger) => !rootStream(logger));
    await Promise.allSettled([
      ...foreign.map(flush),
      ...[...this.#streams].map((stream) => this.#drainOne(stream, keepOpen, deadline)),
    ]);
  }

  /** All that can be done once the event loop has stopped. Only `end` waits for a pipeline's later stages. */
  closeSync(milliseconds: number): void {
    for (const stream of this.#streams) {
      if (this.#drained.has(stream)) continue;
      tryBounded(() => {
        stream.flushSync?.();
        if (stream.worker) stream.end?.();
      }, milliseconds);
    }
  }

  get #streams(): Set<LogStream> {
    return new Set([...this.#loggers].flatMap((logger) => leafStreams(rootStream(logger))));
  }

  async #drainOne(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
    const isLost = stream.destroyed || (stream.fd === -1 && this.#failures.has(stream));
    let cause: unknown;
    if (stream.worker) onTransportError(stream.worker, (error) => (cause ??= error));
    try {
      if (!isLost) await drainStream(stream, keepOpen, deadline);
      else if (this.#failures.has(stream)) throw this.#failures.get(stream);
    } catch (error) {
      this.#report(cause ?? error);
      // pino's exit hook would throw for a file that never opened, and would retry a full disk for ever.
      stream.flushSync = (): void => {};
    }
    this.#drained.add(stream);
    if (keepOpen && stream.worker && !stream.destroyed) this.#checkAtExit(stream);
  }

  /** pino's exit hook will end the transport, and would say nothing if that failed. */
  #checkAtExit(stream: LogStream): void {
    process.on('exit', () => {
      const error = Reflect.get(stream, 'writableErrored');
      if (error) this.#report(`the transport failed as it closed: ${error.message}`);
    });
  }
}

function mayLogAtExit(): boolean {
  return process
    .listeners('exit')
    .some((listener) => !isOurListener(listener) && !isPinosExitListener(listener));
}
