import { JsonScanner } from './json-scanner.js';
import { MAX_LINE_BYTES } from './lines.js';

/**
 * Where in the input the reader is:
 * - `top`: at the start of a line, where a document may begin
 * - `text`: in a line of plain text, which is passed on
 * - `array`: between the records of an array
 * - `events`, `after events`: inside and after the `events` array that `aws logs` prints
 * - `lines`: in an ordinary log with one record a line. This state is final.
 */
type ReaderState = 'top' | 'text' | 'array' | 'events' | 'after events' | 'lines';

// The text before the first record in each kind of document, and the state that it leads to
const OPENINGS: [ReaderState, RegExp][] = [
  // [ {, from `jq -s` and gcloud
  ['array', /^\s*\[\s*(?=\{)/],
  // { "events": [ {, from aws
  ['events', /^\s*\{\s*"events"\s*:\s*\[\s*(?=[{\]])/],
  // A brace alone on its line, from `jq .`
  ['top', /^(?=\{\r?\n\s*")/],
];
// The start of one of the OPENINGS, which the next bytes may complete
const PARTIAL_OPENING = /^\s*(?:\[\s*|\{\s*(?:"[events]{0,6}(?:"\s*(?::\s*(?:\[\s*)?)?)?)?)$/;
const BETWEEN_ELEMENTS = /^[\s,]*/;
const HEAD_BYTES = 256;
const NEWLINE = 10;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
// Text such as npm's banner may come before a document. After this many lines, the input is taken for an ordinary log.
const MAX_LEADING_LINES = 20;

/**
 * Rewrites a JSON array of records, or records indented over several lines, as one record a line. Other input is passed
 * on unchanged. Only the start of the input decides, so that JSON which a program prints among its records is left
 * alone.
 */
export class JsonDocumentReader {
  readonly #isLogJson: (json: string) => boolean;
  readonly #emit: (bytes: Buffer) => void;
  #state: ReaderState = 'top';
  #unread: Buffer = Buffer.alloc(0);
  /** The JSON value that is being read, and the offset at which it starts. */
  #current: { value: JsonScanner; at: number } | undefined;
  /** The current value's bytes so far. Joining them at each chunk would take quadratic time. */
  #currentPieces: Buffer[] = [];
  /** Once true, the input is known to be made of documents. */
  #hasFoundRecord = false;
  #leadingLines = 0;

  /** `isLogJson` says whether a JSON value is a record or an envelope. `emit` receives the resulting bytes. */
  constructor(isLogJson: (json: string) => boolean, emit: (bytes: Buffer) => void) {
    this.#isLogJson = isLogJson;
    this.#emit = emit;
  }

  /** Whether complete lines are being held back because it is not yet known whether they are a document. */
  get isHoldingLines(): boolean {
    return !this.#hasFoundRecord && (this.#currentPieces.at(-1) ?? this.#unread).at(-1) === NEWLINE;
  }

  push(chunk: Buffer): void {
    this.#unread = this.#unread.length > 0 ? Buffer.concat([this.#unread, chunk]) : chunk;
    while (this.#unread.length > 0 && this.#step());
    // The caller reuses its buffer, so what is left over must be copied.
    if (this.#unread.buffer === chunk.buffer) this.#unread = Buffer.from(this.#unread);
  }

  /** Passes on the held bytes, and from now on all input, unchanged. Returns true if a document was left unfinished. */
  stopParsing(): boolean {
    const isCutShort =
      this.#hasFoundRecord && (this.#current !== undefined || !['top', 'text'].includes(this.#state));
    this.#state = 'lines';
    this.#endValue();
    this.#passOn(this.#unread.length);
    return isCutShort;
  }

  /** Consumes some of `#unread`. Returns false when more input is needed, as do the methods that it calls. */
  #step(): boolean {
    if (this.#current) return this.#readValue(this.#current.value, this.#current.at);
    if (this.#state === 'lines') return this.#passOn(this.#unread.length);
    if (this.#state === 'text') return this.#passLine();
    const head = this.#unread.toString('latin1', 0, HEAD_BYTES);
    return this.#state === 'top' ? this.#readOpening(head) : this.#readBetweenElements(head);
  }

  #readOpening(head: string): boolean {
    if (head.startsWith(BYTE_ORDER_MARK)) return this.#drop(BYTE_ORDER_MARK.length);
    const gap = this.#hasFoundRecord && /^[\r\n]+/.exec(head)?.[0].length;
    if (gap) return this.#drop(gap);
    for (const [state, opening] of OPENINGS) {
      const at = opening.exec(head)?.[0].length;
      if (at === undefined) continue;
      this.#state = state;
      return head[at] === '{' ? this.#beginValue(at) : this.#drop(at);
    }
    if (head.length < HEAD_BYTES && PARTIAL_OPENING.test(head)) return false;
    const isOrdinary = head.includes('{"') || ++this.#leadingLines > MAX_LEADING_LINES;
    this.#state = isOrdinary && !this.#hasFoundRecord ? 'lines' : 'text';
    return true;
  }

  #readBetweenElements(head: string): boolean {
    const gap = BETWEEN_ELEMENTS.exec(head)?.[0].length;
    if (gap) return this.#drop(gap);
    if (head[0] === '{') return this.#beginValue(0);
    if (head[0] !== ']') {
      this.#state = 'text';
      return true;
    }
    if (this.#state !== 'events') {
      this.#state = 'top';
      return this.#drop(1);
    }
    // The members after aws's `events` array are unwanted. A `{` in front lets them be scanned as one object, and
    // dropped.
    this.#unread = Buffer.concat([Buffer.from('{'), this.#unread.subarray(1)]);
    this.#state = 'after events';
    return true;
  }

  #readValue(value: JsonScanner, at: number): boolean {
    const result = value.read(this.#unread.subarray(this.#currentPieces.length > 0 ? 0 : at));
    if (result === 'open' && value.length <= MAX_LINE_BYTES) {
      this.#currentPieces.push(Buffer.from(this.#unread));
      return this.#drop(this.#unread.length);
    }
    this.#endValue();
    const state = this.#state;
    // An aws event is wrapped in its `events` array again, so that it is still recognised as CloudWatch's.
    const record =
      state === 'events' ? [Buffer.from('{"events":['), value.text, Buffer.from(']}')] : [value.text];
    const line = Buffer.concat([...record, Buffer.from('\n')]);
    const isRecordOrEnvelope =
      result === 'whole' &&
      (this.#hasFoundRecord || state === 'after events' || this.#isLogJson(line.toString()));
    if (!isRecordOrEnvelope) {
      // An indented object that is not a record may still be followed by records.
      const mayHaveMoreDocuments = this.#hasFoundRecord || (state === 'top' && result === 'whole');
      this.#state = mayHaveMoreDocuments ? 'text' : 'lines';
      return result !== 'whole' || this.#passOn(at + value.length);
    }
    this.#hasFoundRecord = true;
    if (state === 'after events') this.#state = 'top';
    else this.#emit(line);
    return this.#drop(at + value.length);
  }

  #beginValue(at: number): true {
    this.#current = { value: new JsonScanner(), at };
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
