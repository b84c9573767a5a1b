import { setTimeout as sleep } from 'node:timers/promises';
import { hasLevel } from '../record/entry.js';
import { type LogRecord, parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { InputError } from './binary.js';
import { Documents } from './documents.js';
import { ENVELOPE_KEY, openEnvelope, type Piece, readCri } from './envelopes.js';
import { type LineHandlers, LineSplitter } from './lines.js';

// jq writes a record all at once. After this long, a lone brace was an application's own print.
const GUESS_MS = 200;
// Lines that are open at once, each from its own container or service
const MAX_STREAMS = 64;

export interface LogSink extends LineHandlers {
  onOmittedMessage(): void;
}

/** Takes a log's text, in any form that it is saved in, and gives the sink the lines that were logged. */
export class SavedLog {
  readonly #sink: LogSink;
  readonly #settings: Settings;
  readonly #openLines = new Map<string | undefined, LineSplitter>();

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
  }

  /** Pauses after each chunk. If the input fails, all that came before the failure has been passed on. */
  async *read(chunks: AsyncIterable<Buffer>): AsyncGenerator<void> {
    const lines = new LineSplitter({ ...this.#sink, onLine: this.#onLine, takesBytes: this.#takesCri });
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
      for (const stream of this.#openLines.keys()) this.#close(stream);
    }
    if (isCutShort) throw new InputError('the JSON is cut short');
  }

  /** A printed configuration can have a `level` too. */
  readonly #isLogged = (json: string): boolean => {
    const record: LogRecord = parseRecord(json) ?? {};
    const { messageKey, timestampKey } = this.#settings;
    const hasEvent = [messageKey, timestampKey, 'message', '@timestamp', 'err'].some((key) => key in record);
    return (hasEvent && hasLevel(record, this.#settings)) || 'logName' in record || !!openEnvelope(record);
  };

  readonly #onLine = (line: string): void => {
    if (line[0] === '\0') {
      // A file that opens with the zeros of `copytruncate` has been joined to another.
      this.#onLine(line.replace(/^\0+/, ''));
      return;
    }
    if (line[0] !== '{') {
      if (!this.#takesCri(line)) this.#sink.onLine(line);
      return;
    }
    const entry = !line.startsWith('{"level"') && ENVELOPE_KEY.test(line) ? parseRecord(line) : undefined;
    const pieces = entry && openEnvelope(entry);
    if (!pieces) this.#sink.onLine(line);
    else for (const piece of pieces) this.#take(piece, line);
  };

  readonly #takesCri = (line: string | Buffer): boolean => {
    const piece = readCri(line);
    if (!piece || !(piece.isPartial || this.#openLines.has(piece.stream))) return false;
    this.#take(piece, '');
    return true;
  };

  #take({ text, stream, isPartial, prefix }: Piece, envelope: string): void {
    if (text === null) {
      this.#sink.onOmittedMessage();
      this.#sink.onLine(envelope);
    } else if (isPartial || typeof text !== 'string' || this.#openLines.has(stream)) {
      if (prefix && !this.#openLines.has(stream)) this.#openLine(stream).push(Buffer.from(prefix));
      this.#openLine(stream).push(Buffer.from(text));
      if (!isPartial) this.#close(stream);
    } else {
      // A cloud service's message may be a container runtime's line.
      for (const line of text.split('\n')) (stream ? this.#sink.onLine : this.#onLine)(line);
    }
  }

  #openLine(stream: string | undefined): LineSplitter {
    const [oldest] = this.#openLines.keys();
    if (!this.#openLines.has(stream) && this.#openLines.size >= MAX_STREAMS) this.#close(oldest);
    const line = this.#openLines.get(stream) ?? new LineSplitter(this.#sink);
    this.#openLines.set(stream, line);
    return line;
  }

  #close(stream: string | undefined): void {
    this.#openLines.get(stream)?.end();
    this.#openLines.delete(stream);
  }
}

/** Infinity if it takes longer than `limit`. */
async function timeTaken(work: Promise<unknown>, limit: number): Promise<number> {
  const start = performance.now();
  const taken = (): number => performance.now() - start;
  return Promise.race([work.then(taken, taken), sleep(limit, Number.POSITIVE_INFINITY, { ref: false })]);
}
