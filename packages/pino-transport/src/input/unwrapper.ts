// A log collector stores each line in an envelope, such as Docker's `{"log":"the line\n","stream":"stdout"}`, and may
// split a long line into pieces. A stream is one source of pieces, such as one container's stdout.

import { parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { ENVELOPE_KEY, holdsRecord, type LinePiece, openEnvelope, readKubernetesLine } from './envelopes.js';
import { type LineHandlers, LineSplitter } from './lines.js';
import { ESCAPED_OBJECT, opensAsPinoRecord, UnknownWrappers } from './unknown-wrappers.js';

// How many streams may have an unfinished line at once. Beyond that, the oldest line is passed on as it is.
const MAX_STREAMS = 64;

/** A sink: the callbacks that receive the lines of a saved log, after they have been taken out of any envelopes. */
export interface LogSink extends LineHandlers {
  /** Called when the collector has left out a line's text, as journalctl does for a long message. */
  onOmittedMessage(): void;
}

/** Takes each line out of its envelope, joins the pieces of split lines, and passes the lines to a sink. */
export class Unwrapper {
  readonly #sink: LogSink;
  readonly #settings: Settings;
  /** For each stream, the pieces so far of a line that the collector has split. */
  readonly #unfinishedLines = new Map<string | undefined, LineSplitter>();
  /**
   * The stream of the latest piece, if that piece had no newline but was passed on as a whole line. The newline may
   * arrive as a separate piece, which must not become an empty line.
   */
  #streamOwingNewline: string | undefined;
  /** Opens wrappers, which are envelopes whose format envelopes.ts does not know. */
  readonly #unknownWrappers: UnknownWrappers;

  constructor(sink: LogSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
    this.#unknownWrappers = new UnknownWrappers(settings);
  }

  /** Takes one line of input. The sink gets the lines inside an envelope, and any other line unchanged. */
  readonly onLine = (line: string): void => {
    // Drops the zero bytes that logrotate's `copytruncate` leaves at the start of a file. Every line is checked,
    // because `cat` may have joined several files.
    if (line[0] === '\0') this.onLine(line.replace(/^\0+/, ''));
    else if (opensAsPinoRecord(line, 0)) this.#sink.onLine(line);
    else if (line[0] === '{' || line.startsWith('["') || line.startsWith('[[')) this.#onJson(line);
    else if (!this.collectKubernetesPiece(line)) this.#sink.onLine(line);
  };

  /** Keeps a piece of a line that Kubernetes has split, to join it to the others. Returns false for any other line. */
  readonly collectKubernetesPiece = (line: string | Buffer): boolean => {
    const piece = readKubernetesLine(line);
    if (!piece || !(piece.isPartial || this.#unfinishedLines.has(piece.stream))) return false;
    this.#addPiece(piece);
    return true;
  };

  /** Passes on the lines that are still unfinished at the end of the input. */
  end(): void {
    for (const stream of this.#unfinishedLines.keys()) this.#finishLine(stream);
  }

  #onJson(line: string): void {
    const pieces = this.#mayBeEnvelope(line) ? this.#piecesIn(line) : undefined;
    if (!pieces) this.#sink.onLine(line);
    else for (const piece of pieces) this.#addPiece(piece, line);
  }

  /** Returns false for a line that cannot be an envelope, which saves parsing an ordinary record twice. */
  #mayBeEnvelope(line: string): boolean {
    if (line.includes(ESCAPED_OBJECT)) return true;
    return !line.startsWith('{"level"') && (this.#unknownWrappers.hasLearntPath || ENVELOPE_KEY.test(line));
  }

  /** Returns undefined if the line is not an envelope. */
  #piecesIn(line: string): LinePiece[] | undefined {
    const parsed = parseRecord(line);
    if (!parsed) return undefined;
    try {
      return openEnvelope(parsed, this.#settings) ?? this.#unknownWrappers.open(parsed);
    } catch {
      // `openEnvelope` throws if the content is nested too deeply for JSON.stringify. The line is then left as it is.
      return undefined;
    }
  }

  /**
   * Passes on the piece's lines, or holds the piece until its line is complete. If the collector has left out the
   * piece's text, `envelope` is passed on in its place.
   */
  #addPiece(piece: LinePiece, envelope: string = ''): void {
    const { text, stream, prefix } = piece;
    if (text === null) {
      this.#sink.onOmittedMessage();
      this.#sink.onLine(envelope);
      return;
    }
    // This must be read first, because `#updatePartialState` overwrites `#streamOwingNewline`.
    const isOwedNewline = text === '' && stream !== undefined && stream === this.#streamOwingNewline;
    const isPartial = this.#updatePartialState(piece);
    if (isOwedNewline) return;
    if (isPartial || typeof text !== 'string' || this.#unfinishedLines.has(stream)) {
      if (prefix && !this.#unfinishedLines.has(stream)) this.#splitterFor(stream).push(Buffer.from(prefix));
      this.#splitterFor(stream).push(Buffer.from(text));
      if (!isPartial) this.#finishLine(stream);
      return;
    }
    // Text with a stream is a program's own output, and goes straight to the sink. Text without a stream comes from a
    // store such as CloudWatch, and may be another collector's envelope, so it is unwrapped again.
    for (const line of text.split('\n')) (stream ? this.#sink.onLine : this.onLine)(line);
  }

  /** Updates `#streamOwingNewline`, and returns whether the piece's line continues in a later piece. */
  #updatePartialState({ text, stream, isPartial }: LinePiece): boolean {
    // `isPartial` is `'maybe'` when the text lacks a final newline. From Docker, that means a partial line, but
    // Fluent Bit strips every newline. So such a text counts as partial, unless it is a complete JSON object.
    const isCompleteJson =
      isPartial === 'maybe' && typeof text === 'string' && text[0] === '{' && !!parseRecord(text);
    // An object that has a log level starts a new line, so the stream's unfinished line is passed on first. An object
    // with no level is added to the unfinished line, as when a program writes `got ` and then `{"a":1}`.
    if (isCompleteJson && this.#unfinishedLines.has(stream) && holdsRecord(text, this.#settings))
      this.#finishLine(stream);
    const isWholeLine = isCompleteJson && !this.#unfinishedLines.has(stream);
    this.#streamOwingNewline = isWholeLine ? stream : undefined;
    return !!isPartial && !isWholeLine;
  }

  /** Returns the splitter that holds the stream's unfinished line, and creates it if needed. */
  #splitterFor(stream: string | undefined): LineSplitter {
    const [oldestStream] = this.#unfinishedLines.keys();
    if (!this.#unfinishedLines.has(stream) && this.#unfinishedLines.size >= MAX_STREAMS)
      this.#finishLine(oldestStream);
    const splitter = this.#unfinishedLines.get(stream) ?? new LineSplitter(this.#sink);
    this.#unfinishedLines.set(stream, splitter);
    return splitter;
  }

  #finishLine(stream: string | undefined): void {
    this.#unfinishedLines.get(stream)?.flush();
    this.#unfinishedLines.delete(stream);
  }
}
