import { parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { ENVELOPE_KEY, holdsRecord, type LinePiece, openEnvelope, readKubernetesLine } from './envelopes.js';
import { type LineHandlers, LineSplitter } from './lines.js';
import { ESCAPED_OBJECT, opensAsPinoRecord, UnknownWrappers } from './unknown-wrappers.js';

// How many unfinished lines are held at once, each from a different container or service
const MAX_STREAMS = 64;

/** Receives the lines of a saved log, after they have been taken out of any envelopes. */
export interface LogSink extends LineHandlers {
  /** Called when the collector has left out a line's text. */
  onOmittedMessage(): void;
}

/**
 * Takes each line out of its envelope, the JSON in which a collector such as Docker stores it, and joins split lines.
 */
export class Unwrapper {
  readonly #sink: LogSink;
  readonly #settings: Settings;
  /** For each stream, the pieces so far of a line that the collector has split. */
  readonly #unfinishedLines = new Map<string | undefined, LineSplitter>();
  /** The stream whose last piece was taken for a whole line, though its newline may yet come. */
  #streamOwingNewline: string | undefined;
  readonly #wrappers: UnknownWrappers;

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
    this.#wrappers = new UnknownWrappers(settings);
  }

  /** Takes one line of the input, and passes the sink the lines inside it, or the line itself if it is no envelope. */
  readonly onLine = (line: string): void => {
    // Leading zero bytes, which logrotate's `copytruncate` leaves, are dropped. After `cat` they can be on any line.
    if (line[0] === '\0') this.onLine(line.replace(/^\0+/, ''));
    else if (opensAsPinoRecord(line, 0)) this.#sink.onLine(line);
    else if (line[0] === '{' || line.startsWith('["') || line.startsWith('[[')) this.#onJson(line);
    else if (!this.collectKubernetesPiece(line)) this.#sink.onLine(line);
  };

  /** Collects a piece of a line that Kubernetes has split. Returns false for any other line, including a whole one. */
  readonly collectKubernetesPiece = (line: string | Buffer): boolean => {
    const piece = readKubernetesLine(line);
    if (!piece || !(piece.isPartial || this.#unfinishedLines.has(piece.stream))) return false;
    this.#addPiece(piece, '');
    return true;
  };

  /** Passes on the lines that are still unfinished at the end of the input. */
  end(): void {
    for (const stream of this.#unfinishedLines.keys()) this.#finishLine(stream);
  }

  #onJson(line: string): void {
    const pieces = this.#mayBeWrapped(line) ? this.#piecesIn(line) : undefined;
    if (!pieces) this.#sink.onLine(line);
    else for (const piece of pieces) this.#addPiece(piece, line);
  }

  /** Returns false for a line that cannot be an envelope, which saves parsing an ordinary record twice. */
  #mayBeWrapped(line: string): boolean {
    if (line.includes(ESCAPED_OBJECT)) return true;
    return !line.startsWith('{"level"') && (this.#wrappers.hasFoundRecord || ENVELOPE_KEY.test(line));
  }

  #piecesIn(line: string): LinePiece[] | undefined {
    const parsed = parseRecord(line);
    if (!parsed) return undefined;
    try {
      return openEnvelope(parsed, this.#settings) ?? this.#wrappers.open(parsed);
    } catch {
      // `openEnvelope` throws for a payload that is too deep to stringify. The line then passes through unchanged.
      return undefined;
    }
  }

  /** Passes on the piece's lines, or holds the piece until its line is complete. */
  #addPiece(piece: LinePiece, envelope: string): void {
    const { text, stream, prefix } = piece;
    if (text === null) {
      this.#sink.onOmittedMessage();
      this.#sink.onLine(envelope);
      return;
    }
    const isOnlyNewline = text === '' && stream !== undefined && stream === this.#streamOwingNewline;
    const isPartial = this.#isPartial(piece);
    if (isOnlyNewline) return;
    if (isPartial || typeof text !== 'string' || this.#unfinishedLines.has(stream)) {
      if (prefix && !this.#unfinishedLines.has(stream)) this.#splitterFor(stream).push(Buffer.from(prefix));
      this.#splitterFor(stream).push(Buffer.from(text));
      if (!isPartial) this.#finishLine(stream);
      return;
    }
    // A cloud service's message has no stream, and may itself be an envelope, so it is unwrapped again.
    for (const line of text.split('\n')) (stream ? this.#sink.onLine : this.onLine)(line);
  }

  /**
   * Whether the piece's line continues in a later piece. Where the envelope does not say, a piece that is valid JSON by
   * itself is a whole line. If that piece is a record, this also finishes the stream's previous line.
   */
  #isPartial({ text, stream, isPartial }: LinePiece): boolean {
    const isWhole =
      isPartial === 'maybe' && typeof text === 'string' && text[0] === '{' && !!parseRecord(text);
    this.#streamOwingNewline = isWhole ? stream : undefined;
    if (isWhole && this.#unfinishedLines.has(stream) && holdsRecord(text, this.#settings))
      this.#finishLine(stream);
    return !!isPartial && (!isWhole || this.#unfinishedLines.has(stream));
  }

  /** Returns the splitter that holds the stream's unfinished line, and creates it if needed. */
  #splitterFor(stream: string | undefined): LineSplitter {
    const [oldest] = this.#unfinishedLines.keys();
    if (!this.#unfinishedLines.has(stream) && this.#unfinishedLines.size >= MAX_STREAMS)
      this.#finishLine(oldest);
    const line = this.#unfinishedLines.get(stream) ?? new LineSplitter(this.#sink);
    this.#unfinishedLines.set(stream, line);
    return line;
  }

  #finishLine(stream: string | undefined): void {
    this.#unfinishedLines.get(stream)?.end();
    this.#unfinishedLines.delete(stream);
  }
}
