import { setTimeout as sleep } from 'node:timers/promises';
import { hasLevel } from '../record/entry.js';
import { type LogRecord, parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { InputError } from './binary.js';
import { openEnvelope } from './envelopes.js';
import { JsonDocumentReader } from './json-documents.js';
import { LineSplitter } from './lines.js';
import { skipUnlessWrapper, UnknownWrappers } from './unknown-wrappers.js';
import { type LogSink, Unwrapper } from './unwrapper.js';

// jq writes a record all at once. After this long, a lone `{` on a live stream is taken to be plain text.
const MAX_HOLD_MS = 200;

/**
 * Passes the lines that a program logged to a sink, even if they were saved in a JSON document or by a log collector.
 */
export class SavedLog {
  readonly #sink: LogSink;
  readonly #settings: Settings;

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
  }

  /**
   * Reads the whole log, and yields after each chunk so that the caller can flush or merge. If the input fails, this
   * passes on everything that came before the failure, and then throws.
   */
  async *read(chunks: AsyncIterable<Buffer>): AsyncGenerator<void> {
    const unwrapper = new Unwrapper(this.#sink, this.#settings);
    const lines = new LineSplitter({
      ...this.#sink,
      onLine: unwrapper.onLine,
      handleRawLine: unwrapper.handleCriPiece,
      skip: this.#sink.skip && skipUnlessWrapper(this.#sink.skip),
    });
    const documents = new JsonDocumentReader(this.#isLogJson, (bytes) => lines.push(bytes));
    const iterator = chunks[Symbol.asyncIterator]();
    let msLeftToHold = MAX_HOLD_MS;
    let isCutShort: boolean;
    try {
      for (;;) {
        const next = iterator.next();
        if (documents.isHoldingLines) {
          msLeftToHold -= await timeTaken(next, msLeftToHold);
          if (msLeftToHold <= 0) documents.stopParsing();
          yield;
        }
        const { done, value } = await next;
        if (done) break;
        documents.push(value);
        yield;
      }
    } finally {
      isCutShort = documents.stopParsing();
      lines.end();
      unwrapper.end();
    }
    if (isCutShort) throw new InputError('the JSON is cut short');
  }

  /**
   * Whether the JSON is a record or a collector's envelope. A `level` alone is not enough: a printed config can have
   * one.
   */
  readonly #isLogJson = (json: string): boolean => {
    const record: LogRecord = parseRecord(json) ?? {};
    const { messageKey, timestampKey } = this.#settings;
    const hasEventKey = [messageKey, timestampKey, 'message', '@timestamp', 'err'].some(
      (key) => key in record,
    );
    if ((hasEventKey && hasLevel(record, this.#settings)) || 'logName' in record) return true;
    return isEnvelope(record, this.#settings);
  };
}

function isEnvelope(record: LogRecord, settings: Settings): boolean {
  try {
    return (openEnvelope(record, settings) ?? new UnknownWrappers(settings).open(record)) !== undefined;
  } catch {
    // JSON.stringify throws only for an envelope whose payload is nested too deep.
    return true;
  }
}

/** Returns how many milliseconds the promise takes to settle, or Infinity once `limit` has passed. */
async function timeTaken(work: Promise<unknown>, limit: number): Promise<number> {
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  return Promise.race([work.then(elapsed, elapsed), sleep(limit, Number.POSITIVE_INFINITY, { ref: false })]);
}
