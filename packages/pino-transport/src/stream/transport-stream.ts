import { Duplex } from 'node:stream';
import { escapeText, formatError, reasonOf } from '@cant/core/internal';
import { createFormatter, type Formatter } from '../formatter.js';
import { createLineNotices, routineSkipper } from '../input/line-handlers.js';
import { LineSplitter } from '../input/lines.js';
import type { CantTransportOptions } from '../options.js';
import { createNotices } from '../output/notices.js';
import { Output } from '../output/output.js';
import { checkLevels } from '../record/levels.js';
import { createSettings, type Host } from '../settings.js';
import { applicationName, applicationScript } from './application-name.js';
import { inTransportWorker, listenForConfig } from './pino-config.js';

const NAME = '@cant/pino-transport';

type Callback = (error?: Error | null) => void;

/** The stream that pino writes to. If something reads from it and no destination is set, it is a pipeline stage. */
export class TransportStream extends Duplex {
  readonly #options: CantTransportOptions;
  readonly #output: Output;
  readonly #lines: LineSplitter;
  #formatter: Formatter;
  #beforeFirstRecord: (() => void) | undefined;
  #held: Callback | undefined;
  #isReaderFull = false;
  #isFlushing = false;

  constructor(options: CantTransportOptions, loadPretty: Host['loadPretty']) {
    super();
    const notice = createNotices();
    const onFailure = (error: unknown): void => {
      // The reader has seen all it wants, as with `| head`.
      if (Object(error).code === 'EPIPE') return;
      const program = options.program ?? applicationName();
      // Only the reason is shown, because the error's location would blame whichever log call came first.
      notice('failure', () => formatError(reasonOf(error), { program, unableTo: 'write the log' }));
    };
    this.#options = options;
    this.#output = new Output(options, { onFailure, sharesThread: !inTransportWorker });
    const host = {
      loadPretty,
      program: applicationName,
      script: applicationScript,
      isTerminal: this.#output.errorsGoToTerminal,
      othersGoElsewhere: this.#output.othersGoElsewhere,
      sharesStderr: this.#output.errorsGoToStderr,
    };
    const send = (): void => this.#output.send();
    let settings = createSettings(options, host);
    this.#formatter = createFormatter(settings, send);
    const takeConfig = listenForConfig(this, (config) => {
      settings = createSettings(options, host, config);
      this.#formatter = createFormatter(settings, send);
    });
    const handlers = createLineNotices(NAME)({
      onLine: (line) => this.#formatter.format(line, this.#print),
      onOverflow: (bytes) => this.#print(bytes, false),
    });
    this.#beforeFirstRecord = () => {
      takeConfig();
      handlers.skip = routineSkipper(settings);
      try {
        // Only now are pino's own levels known, and it is too late to throw.
        checkLevels(settings.levels, { errorLevel: options.errorLevel });
      } catch (error) {
        notice('level', () => `${NAME}: ${escapeText((error as Error).message)}\n`);
      }
    };
    this.#lines = new LineSplitter(handlers);
    // pino never ends an in-process stream, so a pending count of repeats has to be printed at exit.
    if (options.fold) process.on('exit', this.#printCount);
  }

  /** As on pino's own destinations: a record is written before `write` returns, so even an `exit` listener can log. */
  get sync(): boolean {
    return [this.#options.destination, this.#options.errorDestination].every(
      (to) => !to || typeof to !== 'object',
    );
  }

  /** pino calls this for `logger.flush()`. */
  flush(callback?: Callback): void {
    this.#printCount();
    if (this.writable) super.write('', callback);
    else if (callback) process.nextTick(callback);
  }

  /** pino calls this after a `fatal` record. */
  flushSync = (): void => {
    this.#isFlushing = true;
    this.#release();
    this.#isFlushing = false;
    this.#printCount();
    this.#output.flushSync();
  };

  override _write(chunk: Buffer, _encoding: string, done: Callback): void {
    this.#beforeFirstRecord?.();
    this.#beforeFirstRecord = undefined;
    this.#lines.push(chunk);
    this.#output.send();
    if (this.#isFlushing || !(this.#isReaderFull || this.#output.isBusy(this.#release))) {
      done();
      return;
    }
    this.#held = done;
    // pino does not wait for us, so records pile up behind this one.
    process.prependListener('exit', this.flushSync);
  }

  override _read(): void {
    this.#isReaderFull = false;
    this.#release();
  }

  override _final(done: Callback): void {
    this.#lines.end();
    this.#printCount();
    this.push(null);
    // Until both sides have ended there is no `close`, which pino waits for.
    if (this.readableFlowing === null) this.resume();
    done();
  }

  override _destroy(error: Error | null, done: Callback): void {
    process.off('exit', this.flushSync).off('exit', this.#printCount);
    this.#output.close().then(() => done(error));
  }

  #print = (data: string | Buffer, isError: boolean): void => {
    const { destination, errorDestination } = this.#options;
    const isStage = this.readableFlowing !== null && !destination && !(isError && errorDestination != null);
    if (isStage) this.#isReaderFull = !this.push(data);
    else this.#output.print(data, isError);
  };

  #printCount = (): void => {
    this.#formatter.flush();
    this.#output.send();
  };

  #release = (): void => {
    const done = this.#held;
    if (!done) return;
    this.#held = undefined;
    process.off('exit', this.flushSync);
    done();
  };
}
