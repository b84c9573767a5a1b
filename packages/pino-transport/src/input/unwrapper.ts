import { parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { ENVELOPE_KEY, holdsRecord, openEnvelope, type Piece, readCri } from './envelopes.js';
import { type LineHandlers, LineSplitter } from './lines.js';
import { ESCAPED_OBJECT, opensAsPinoRecord, UnknownWrappers } from './unknown-wrappers.js';

// How many unfinished lines are held at once, each from a different container or service
const MAX_STREAMS = 64;

export interface LogSink extends LineHandlers {
  /** Called when the collector has left out a line's text. */
  onOmittedMessage(): void;
}

/** Takes each line out of its collector's envelope, and joins the pieces of a long one. */
export class Unwrapper {
  readonly #sink: LogSink;
  readonly #settings: Settings;
  readonly #openLines = new Map<string | undefined, LineSplitter>();
  /** The stream whose last piece was taken for a whole line, though its newline may yet come. */
  #lacksNewline: string | undefined;
  readonly #wrappers: UnknownWrappers;

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
    this.#wrappers = new UnknownWrappers(settings);
  }

  readonly onLine = (line: string): void => {
    // logrotate's `copytruncate` leaves zeros at the start of a file, and `cat` can put that file after another.
    if (line[0] === '\0') this.onLine(line.replace(/^\0+/, ''));
    else if (opensAsPinoRecord(line, 0)) this.#sink.onLine(line);
    else if (line[0] === '{' || line.startsWith('["') || line.startsWith('[[')) this.#onJson(line);
    else if (!this.takesCri(line)) this.#sink.onLine(line);
  };

  /** Takes a piece of a long line in Kubernetes's CRI format. Returns false for any other line, whole CRI lines too. */
  readonly takesCri = (line: string | Buffer): boolean => {
    const piece = readCri(line);
    if (!piece || !(piece.isPartial || this.#openLines.has(piece.stream))) return false;
    this.#take(piece, '');
    return true;
  };

  end(): void {
    for (const stream of this.#openLines.keys()) this.#close(stream);
  }

  #onJson(line: string): void {
    const pieces = this.#mayBeWrapped(line) ? this.#piecesIn(line) : undefined;
    if (!pieces) this.#sink.onLine(line);
    else for (const piece of pieces) this.#take(piece, line);
  }

  /** A quick test that saves parsing an ordinary record twice. */
  #mayBeWrapped(line: string): boolean {
    if (line.includes(ESCAPED_OBJECT)) return true;
    return !line.startsWith('{"level"') && (this.#wrappers.hasFoundRecord || ENVELOPE_KEY.test(line));
  }

  #piecesIn(line: string): Piece[] | undefined {
    const entry = parseRecord(line);
    if (!entry) return undefined;
    try {
      return openEnvelope(entry, this.#settings) ?? this.#wrappers.open(entry);
    } catch {
      // JSON.stringify throws for a payload that is nested too deep. The line then passes through unchanged.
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
    // A cloud service's message has no stream, and may itself be an envelope, so it is unwrapped again.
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
