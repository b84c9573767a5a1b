// Reads logs that were saved as JSON documents. A document here is JSON that is not one record a line: an array of
// records, or a record that is indented over several lines.

import { JsonScanner } from './json-scanner.js';
import { MAX_LINE_BYTES } from './lines.js';

/**
 * Where in the input the reader is:
 * - `top`: at the start of a line, where a document may begin
 * - `text`: in a line of plain text, which is passed on
 * - `array`: between the records of an array
 * - `events`, `after events`: inside and after the array in `{ "events": […] }`, which `aws logs` prints
 * - `lines`: in an ordinary log with one record a line. This state is final.
 */
type ReaderState = 'top' | 'text' | 'array' | 'events' | 'after events' | 'lines';

// For each kind of document: the state that the reader enters, and a pattern for the text before the first record
const DOCUMENT_STARTS: [ReaderState, RegExp][] = [
  // Matches the `[` of an array of objects, as `jq -s` and gcloud print.
  ['array', /^\s*\[\s*(?=\{)/],
  // Matches `{ "events": [`, as `aws logs` prints.
  ['events', /^\s*\{\s*"events"\s*:\s*\[\s*(?=[{\]])/],
  // Matches just before a `{` that is alone on its line, as `jq .` prints.
  ['top', /^(?=\{\r?\n\s*")/],
];
// Matches an unfinished document start, such as `{ "eve`. The reader then waits for more input.
const PARTIAL_DOCUMENT_START = /^\s*(?:\[\s*|\{\s*(?:"[events]{0,6}(?:"\s*(?::\s*(?:\[\s*)?)?)?)?)$/;
const BETWEEN_ELEMENTS = /^[\s,]*/;
// How far the reader looks ahead to decide what comes next
const HEAD_BYTES = 256;
const NEWLINE = 10;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
// Text such as npm's banner may come before a document. After this many lines, the reader stops looking for one.
const MAX_LEADING_LINES = 20;

/**
 * Rewrites a JSON array of records, or records indented over several lines, as one record a line. Other input is passed
 * on unchanged. If the input starts as an ordinary log, nothing later is rewritten, so that JSON which a program prints
 * among its records is left alone.
 */
export class JsonDocumentReader {
  readonly #isLogJson: (json: string) => boolean;
  readonly #emit: (bytes: Buffer) => void;
  #state: ReaderState = 'top';
  #unread: Buffer = Buffer.alloc(0);
  /** The scanner of the JSON value that is being read, and the value's offset in its first chunk. */
  #current: { scanner: JsonScanner; at: number } | undefined;
  /** The current value's earlier chunks. They are joined once, since joining at each chunk takes quadratic time. */
  #currentPieces: Buffer[] = [];
  /** Whether a document has yielded a record. From then on, every value in a document is accepted as a record. */
  #hasFoundRecord = false;
  #leadingLines = 0;

  /**
   * `isLogJson` must return true for JSON that belongs to a log, and false for other data, such as a printed config.
   * Nothing is rewritten until it has returned true. `emit` receives all the output, rewritten or not.
   */
  constructor(isLogJson: (json: string) => boolean, emit: (bytes: Buffer) => void) {
    this.#isLogJson = isLogJson;
    this.#emit = emit;
  }

  /** Whether complete lines are being held back because it is not yet known whether they are a document. */
  get isHoldingLines(): boolean {
    return !this.#hasFoundRecord && (this.#currentPieces.at(-1) ?? this.#unread).at(-1) === NEWLINE;
  }

  /** Takes the next chunk of input, and calls `emit` with whatever output is ready. */
  push(chunk: Buffer): void {
    this.#unread = this.#unread.length > 0 ? Buffer.concat([this.#unread, chunk]) : chunk;
    while (this.#unread.length > 0 && this.#step());
    // The caller reuses its buffer, so what is left over must be copied.
    if (this.#unread.buffer === chunk.buffer) this.#unread = Buffer.from(this.#unread);
  }

  /** Emits the held bytes and all later input as they are. Returns true if a document of records was cut short. */
  releaseAndStop(): boolean {
    const isCutShort =
      this.#hasFoundRecord && (this.#current !== undefined || !['top', 'text'].includes(this.#state));
    this.#state = 'lines';
    this.#endValue();
    this.#passOn(this.#unread.length);
    return isCutShort;
  }

  /**
   * Consumes some of `#unread`, or changes the state. Returns true to be called again, and false to wait for more
   * input. The methods below return the same signal, and those that never have to wait are typed `true`.
   */
  #step(): boolean {
    if (this.#current) return this.#readValue(this.#current.scanner, this.#current.at);
    if (this.#state === 'lines') return this.#passOn(this.#unread.length);
    if (this.#state === 'text') return this.#passLine();
    const head = this.#unread.toString('latin1', 0, HEAD_BYTES);
    return this.#state === 'top' ? this.#readDocumentStart(head) : this.#readBetweenElements(head);
  }

  #readDocumentStart(head: string): boolean {
    if (head.startsWith(BYTE_ORDER_MARK)) return this.#drop(BYTE_ORDER_MARK.length);
    const gapLength = this.#hasFoundRecord && /^[\r\n]+/.exec(head)?.[0].length;
    if (gapLength) return this.#drop(gapLength);
    for (const [state, pattern] of DOCUMENT_STARTS) {
      const at = pattern.exec(head)?.[0].length;
      if (at === undefined) continue;
      this.#state = state;
      return head[at] === '{' ? this.#beginValue(at) : this.#drop(at);
    }
    if (head.length < HEAD_BYTES && PARTIAL_DOCUMENT_START.test(head)) return false;
    const isOrdinaryLog = head.includes('{"') || ++this.#leadingLines > MAX_LEADING_LINES;
    this.#state = isOrdinaryLog && !this.#hasFoundRecord ? 'lines' : 'text';
    return true;
  }

  #readBetweenElements(head: string): boolean {
    const gapLength = BETWEEN_ELEMENTS.exec(head)?.[0].length;
    if (gapLength) return this.#drop(gapLength);
    if (head[0] === '{') return this.#beginValue(0);
    if (head[0] !== ']') {
      this.#state = 'text';
      return true;
    }
    if (this.#state !== 'events') {
      this.#state = 'top';
      return this.#drop(1);
    }
    // The keys after the `events` array, such as `nextToken`, are unwanted. Replacing the `]` with `{` lets the scanner
    // read them as one object, which `#readValue` then drops.
    this.#unread = Buffer.concat([Buffer.from('{'), this.#unread.subarray(1)]);
    this.#state = 'after events';
    return true;
  }

  /** Scans more of the current value. At its end, emits it as one line if it belongs to the log. */
  #readValue(scanner: JsonScanner, at: number): boolean {
    const result = scanner.read(this.#unread.subarray(this.#currentPieces.length > 0 ? 0 : at));
    if (result === 'unfinished' && scanner.bytesRead <= MAX_LINE_BYTES) {
      this.#currentPieces.push(Buffer.from(this.#unread));
      return this.#drop(this.#unread.length);
    }
    this.#endValue();
    const state = this.#state;
    // Each event from `aws logs` is wrapped again as `{"events":[event]}`, so that envelopes.ts recognises the format.
    const record =
      state === 'events'
        ? [Buffer.from('{"events":['), scanner.compactJson, Buffer.from(']}')]
        : [scanner.compactJson];
    const line = Buffer.concat([...record, Buffer.from('\n')]);
    const belongsToLog =
      result === 'complete' &&
      (this.#hasFoundRecord || state === 'after events' || this.#isLogJson(line.toString()));
    if (!belongsToLog) {
      // An indented object that is not a record may still be followed by records.
      const mayHaveMoreDocuments = this.#hasFoundRecord || (state === 'top' && result === 'complete');
      this.#state = mayHaveMoreDocuments ? 'text' : 'lines';
      return result !== 'complete' || this.#passOn(at + scanner.bytesRead);
    }
    this.#hasFoundRecord = true;
    if (state === 'after events') this.#state = 'top';
    else this.#emit(line);
    return this.#drop(at + scanner.bytesRead);
  }

  #beginValue(at: number): true {
    this.#current = { scanner: new JsonScanner(), at };
    return true;
  }

  /** Ends the current value, and puts its pieces back at the start of `#unread`. */
  #endValue(): void {
    if (this.#currentPieces.length > 0)
      this.#unread = Buffer.concat([...this.#currentPieces.splice(0), this.#unread]);
    this.#current = undefined;
  }

  #passLine(): true {
    const end = this.#unread.indexOf(NEWLINE) + 1;
    if (end > 0) this.#state = 'top';
    return this.#passOn(end || this.#unread.length);
  }

  #passOn(length: number): true {
    if (length > 0) this.#emit(this.#unread.subarray(0, length));
    return this.#drop(length);
  }

  #drop(length: number): true {
    this.#unread = this.#unread.subarray(length);
    return true;
  }
}
