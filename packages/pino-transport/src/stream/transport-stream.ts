import { Duplex } from 'node:stream';
import { escapeText, formatError, reasonOf } from '@cant/core/internal';
import { createFormatter, type Formatter } from '../formatter.js';
import { createLineNotices, nonErrorSkipper } from '../input/line-handlers.js';
import { LineSplitter } from '../input/lines.js';
import type { CantTransportOptions } from '../options.js';
import { createNoticeWriter } from '../output/notices.js';
import { Output } from '../output/output.js';
import { checkLevels } from '../record/levels.js';
import { createSettings, type Environment } from '../settings.js';
import { applicationName, applicationScript } from './application-name.js';
import { inTransportWorker, listenForConfig } from './pino-config.js';

const NAME = '@cant/pino-transport';

type Callback = (error?: Error | null) => void;

/**
 * The stream that pino writes to. It formats each record and writes the text to the destination. If no destination is
 * set and something reads this stream, as in a pino `pipeline`, the text goes to that reader instead.
 */
export class TransportStream extends Duplex {
  readonly #options: CantTransportOptions;
  readonly #output: Output;
  readonly #lines: LineSplitter;
  #formatter: Formatter;
  #beforeFirstRecord: (() => void) | undefined;
  /** The callback of a `_write` that is waiting for room. Until it is called, Node queues later writes. */
  #pendingWriteCallback: Callback | undefined;
  #isReaderFull = false;
  #isFlushing = false;

  constructor(options: CantTransportOptions, loadPretty: Environment['loadPretty']) {
    super();
    const noticeOnce = createNoticeWriter();
    const onFailure = (error: unknown): void => {
      // The reader has closed the pipe, as `| head` does, which is not a failure.
      if (Object(error).code === 'EPIPE') return;
      const program = options.program ?? applicationName();
      // Only the reason is shown, because the error's location would blame whichever log call came first.
      noticeOnce('failure', () => formatError(reasonOf(error), { program, unableTo: 'write the log' }));
    };
    this.#options = options;
    this.#output = new Output(options, { onFailure, sharesThread: !inTransportWorker });
    const environment: Environment = {
      loadPretty,
      defaultProgramName: applicationName,
      mainScript: applicationScript,
      errorsGoToTerminal: this.#output.errorsGoToTerminal,
      othersAreRedirected: this.#output.othersAreRedirected,
      errorsGoToStderr: this.#output.errorsGoToStderr,
    };
    const send = (): void => this.#output.send();
    let settings = createSettings(options, environment);
    this.#formatter = createFormatter(settings, send);
    const receiveQueuedConfig = listenForConfig(this, (config) => {
      settings = createSettings(options, environment, config);
      this.#formatter = createFormatter(settings, send);
    });
    const handlers = createLineNotices(NAME)({
      onLine: (line) => this.#formatter.format(line, this.#print),
      onOverlongLine: (bytes) => this.#print(bytes, false),
    });
    this.#beforeFirstRecord = () => {
      receiveQueuedConfig();
      // Lets `LineSplitter` drop non-error lines without parsing them, if the settings would not print them anyway.
      handlers.skip = nonErrorSkipper(settings);
      try {
        // pino's custom levels are known only now. Throwing would break the logger, so a bad level gets a notice.
        checkLevels(settings.levels, { errorLevel: options.errorLevel });
      } catch (error) {
        noticeOnce('level', () => `${NAME}: ${escapeText((error as Error).message)}\n`);
      }
    };
    this.#lines = new LineSplitter(handlers);
    // The `fold` option holds back a count of repeated errors. Print it at exit, since pino may never end this stream.
    if (options.fold) process.on('exit', this.#printRepeatCount);
  }

  /**
   * Whether records are written before `write` returns, like the `sync` property of `pino.destination()`. False if a
   * destination is an object, because that is a user's stream, which may delay them.
   */
  get sync(): boolean {
    return [this.#options.destination, this.#options.errorDestination].every(
      (to) => !to || typeof to !== 'object',
    );
  }

  /** Calls back once all earlier records have been passed to the destination. pino calls this for `logger.flush()`. */
  flush(callback?: Callback): void {
    this.#printRepeatCount();
    // The callback of an empty write runs once all earlier writes are done.
    if (this.writable) super.write('', callback);
    else if (callback) process.nextTick(callback);
  }

  /** Writes all queued records before returning. It runs after pino logs a `fatal` record, and at exit. */
  flushSync = (): void => {
    // Finishing the pending write makes Node pass the queued writes to `_write`. While `#isFlushing` is set, `_write`
    // does not wait for room, so all of them are handled now.
    this.#isFlushing = true;
    this.#finishPendingWrite();
    this.#isFlushing = false;
    this.#printRepeatCount();
    this.#output.flushSync();
  };

  override _write(chunk: Buffer, _encoding: string, done: Callback): void {
    this.#beforeFirstRecord?.();
    this.#beforeFirstRecord = undefined;
    this.#lines.push(chunk);
    this.#output.send();
    const mustWait =
      !this.#isFlushing && (this.#isReaderFull || this.#output.resumeLaterIfFull(this.#finishPendingWrite));
    if (!mustWait) {
      done();
      return;
    }
    this.#pendingWriteCallback = done;
    // pino ignores backpressure, so later records queue up in this stream. They must still be written at exit.
    process.prependListener('exit', this.flushSync);
  }

  override _read(): void {
    this.#isReaderFull = false;
    this.#finishPendingWrite();
  }

  override _final(done: Callback): void {
    this.#lines.flush();
    this.#printRepeatCount();
    this.push(null);
    // If nothing reads this stream, drain it. Otherwise it would never emit `close`, which pino waits for.
    if (this.readableFlowing === null) this.resume();
    done();
  }

  override _destroy(error: Error | null, done: Callback): void {
    process.off('exit', this.flushSync).off('exit', this.#printRepeatCount);
    this.#output.close().then(() => done(error));
  }

  #print = (data: string | Buffer, isError: boolean): void => {
    const { destination, errorDestination } = this.#options;
    const isPipelineStage =
      this.readableFlowing !== null && !destination && !(isError && errorDestination != null);
    if (isPipelineStage) this.#isReaderFull = !this.push(data);
    else this.#output.print(data, isError);
  };

  #printRepeatCount = (): void => {
    this.#formatter.flush();
    this.#output.send();
  };

  #finishPendingWrite = (): void => {
    const done = this.#pendingWriteCallback;
    if (!done) return;
    this.#pendingWriteCallback = undefined;
    process.off('exit', this.flushSync);
    done();
  };
}
