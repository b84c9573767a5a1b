import { hasLevel } from '../record/entry.js';
import { parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { ENVELOPE_SIGN, holdsRecord, openEnvelope, type Piece, readCri, wrappedKey } from './envelopes.js';
import { type LineHandlers, LineSplitter } from './lines.js';

// Lines that are open at once, each from its own container or service
const MAX_STREAMS = 64;

export interface LogSink extends LineHandlers {
  onOmittedMessage(): void;
}

/** Takes each line out of its collector's envelope, and joins the pieces of a long one. */
export class Unwrapper {
  readonly #sink: LogSink;
  readonly #settings: Settings;
  readonly #openLines = new Map<string | undefined, LineSplitter>();
  /** The stream whose last piece was taken for a whole line, though its newline may yet come. */
  #lacksNewline: string | undefined;
  /** Where this file's wrapper has had a record, and so has the program's plain lines too. */
  #wrappedKey: string | undefined;

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
  }

  readonly onLine = (line: string): void => {
    // A file that opens with the zeros of `copytruncate` has been joined to another.
    if (line[0] === '\0') this.onLine(line.replace(/^\0+/, ''));
    else if (line[0] === '{') this.#onObject(line);
    else if (!this.takesCri(line)) this.#sink.onLine(line);
  };

  readonly takesCri = (line: string | Buffer): boolean => {
    const piece = readCri(line);
    if (!piece || !(piece.isPartial || this.#openLines.has(piece.stream))) return false;
    this.#take(piece, '');
    return true;
  };

  end(): void {
    for (const stream of this.#openLines.keys()) this.#close(stream);
  }

  #onObject(line: string): void {
    const mayBeEnvelope = !line.startsWith('{"level"') && (this.#wrappedKey || ENVELOPE_SIGN.test(line));
    const pieces = mayBeEnvelope ? this.#piecesIn(line) : undefined;
    if (!pieces) this.#sink.onLine(line);
    else for (const piece of pieces) this.#take(piece, line);
  }

  #piecesIn(line: string): Piece[] | undefined {
    const entry = parseRecord(line);
    if (!entry) return undefined;
    try {
      const pieces = openEnvelope(entry, this.#settings);
      if (pieces || hasLevel(entry, this.#settings)) return pieces;
      this.#wrappedKey = wrappedKey(entry, this.#settings) ?? this.#wrappedKey;
      const text = this.#wrappedKey && entry[this.#wrappedKey];
      return typeof text === 'string' ? [{ text: text.replace(/\r?\n$/, '') }] : undefined;
    } catch {
      // It is nested too deep to be written again, and passes as it is.
      return undefined;
    }
  }

  #take(piece: Piece, envelope: string): void {
    const { text, stream, prefix } = piece;
    if (text === null) {
      this.#sink.onOmittedMessage();
      this.#sink.onLine(envelope);
      return;
    }
    const isOnlyNewline = text === '' && stream !== undefined && stream === this.#lacksNewline;
    const isPartial = this.#isPartial(piece);
    if (isOnlyNewline) return;
    if (isPartial || typeof text !== 'string' || this.#openLines.has(stream)) {
      if (prefix && !this.#openLines.has(stream)) this.#openLine(stream).push(Buffer.from(prefix));
      this.#openLine(stream).push(Buffer.from(text));
      if (!isPartial) this.#close(stream);
      return;
    }
    // A cloud service's message may be a container runtime's line.
    for (const line of text.split('\n')) (stream ? this.#sink.onLine : this.onLine)(line);
  }

  /** A piece that is a record by itself is a whole line, unless its envelope says otherwise. */
  #isPartial({ text, stream, isPartial }: Piece): boolean {
    const isWhole =
      isPartial === 'maybe' && typeof text === 'string' && text[0] === '{' && !!parseRecord(text);
    this.#lacksNewline = isWhole ? stream : undefined;
    if (isWhole && this.#openLines.has(stream) && holdsRecord(text, this.#settings)) this.#close(stream);
    return !!isPartial && (!isWhole || this.#openLines.has(stream));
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
