import { setTimeout as sleep } from 'node:timers/promises';
import { hasLevel } from '../record/entry.js';
import { type LogRecord, parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { InputError } from './binary.js';
import { Documents } from './documents.js';
import { openEnvelope } from './envelopes.js';
import { LineSplitter } from './lines.js';
import { skipUnlessWrapper, UnknownWrappers } from './unknown-wrappers.js';
import { type LogSink, Unwrapper } from './unwrapper.js';

// jq writes a record all at once. After this long, a lone brace was an application's own print.
const GUESS_MS = 200;

/** Takes a log's text, in any form that it is saved in, and gives the sink the lines that were logged. */
export class SavedLog {
  readonly #sink: LogSink;
  readonly #settings: Settings;

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
  }

  /** Pauses after each chunk. If the input fails, all that came before the failure has been passed on. */
  async *read(chunks: AsyncIterable<Buffer>): AsyncGenerator<void> {
    const unwrapper = new Unwrapper(this.#sink, this.#settings);
    const lines = new LineSplitter({
      ...this.#sink,
      onLine: unwrapper.onLine,
      takesBytes: unwrapper.takesCri,
      skip: this.#sink.skip && skipUnlessWrapper(this.#sink.skip),
    });
    const documents = new Documents(this.#isLogged, (bytes) => lines.push(bytes));
    const iterator = chunks[Symbol.asyncIterator]();
    let patience = GUESS_MS;
    let isCutShort: boolean;
    try {
      for (;;) {
        const next = iterator.next();
        if (documents.isGuessing) {
          patience -= await timeTaken(next, patience);
          if (patience <= 0) documents.giveUp();
          yield;
        }
        const { done, value } = await next;
        if (done) break;
        documents.push(value);
        yield;
      }
    } finally {
      isCutShort = documents.giveUp();
      lines.end();
      unwrapper.end();
    }
    if (isCutShort) throw new InputError('the JSON is cut short');
  }

  /** A printed configuration can have a `level` too. */
  readonly #isLogged = (json: string): boolean => {
    const record: LogRecord = parseRecord(json) ?? {};
    const { messageKey, timestampKey } = this.#settings;
    const hasEvent = [messageKey, timestampKey, 'message', '@timestamp', 'err'].some((key) => key in record);
    if ((hasEvent && hasLevel(record, this.#settings)) || 'logName' in record) return true;
    return isEnvelope(record, this.#settings);
  };
}

function isEnvelope(record: LogRecord, settings: Settings): boolean {
  try {
    return (openEnvelope(record, settings) ?? new UnknownWrappers(settings).open(record)) !== undefined;
  } catch {
    // Its payload is nested too deep to be written again.
    return true;
  }
}

/** Infinity if it takes longer than `limit`. */
async function timeTaken(work: Promise<unknown>, limit: number): Promise<number> {
  const start = performance.now();
  const taken = (): number => performance.now() - start;
  return Promise.race([work.then(taken, taken), sleep(limit, Number.POSITIVE_INFINITY, { ref: false })]);
}
