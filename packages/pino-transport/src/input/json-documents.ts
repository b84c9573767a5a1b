import { JsonValue } from './json-scanner.js';
import { MAX_LINE_BYTES } from './lines.js';

/** What the next bytes are expected to be. `lines` is final: the input is an ordinary log. */
type Expected = 'top' | 'text' | 'array' | 'events' | 'after events' | 'lines';

// What comes before the first record of each form
const OPENINGS: [Expected, RegExp][] = [
  // [ {, from `jq -s` and gcloud
  ['array', /^\s*\[\s*(?=\{)/],
  // { "events": [ {, from aws
  ['events', /^\s*\{\s*"events"\s*:\s*\[\s*(?=[{\]])/],
  // A brace alone on its line, from `jq .`
  ['top', /^(?=\{\r?\n\s*")/],
];
// The start of one of the OPENINGS, which the next bytes may complete
const UNFINISHED = /^\s*(?:\[\s*|\{\s*(?:"[events]{0,6}(?:"\s*(?::\s*(?:\[\s*)?)?)?)?)$/;
const BETWEEN_ELEMENTS = /^[\s,]*/;
const HEAD_BYTES = 256;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
// Text such as npm's banner may come before the JSON. A log that has more text than this before its first record is an ordinary one.
const MAX_LEADING_LINES = 20;

/**
 * Turns an array of records, or records that span lines, into one record a line. Anything else goes on as it is.
 * The form is judged at the start only, so that an application's own print among its records passes through.
 */
export class Documents {
  readonly #isLogged: (json: string) => boolean;
  readonly #emit: (bytes: Buffer) => void;
  #expected: Expected = 'top';
  #bytes: Buffer = Buffer.alloc(0);
  /** The value being read, and where in `#bytes` it opens. */
  #open: { value: JsonValue; at: number } | undefined;
  /** The bytes of the open value so far, kept in pieces, since joining them at each chunk would take quadratic time. */
  #read: Buffer[] = [];
  /** Whether a record has been found, which settles the input's form. */
  #isKnown = false;
  #leadingLines = 0;

  /** `isLogged` says whether a JSON value is a record or an envelope. `emit` receives the resulting bytes. */
  constructor(isLogged: (json: string) => boolean, emit: (bytes: Buffer) => void) {
    this.#isLogged = isLogged;
    this.#emit = emit;
  }

  /** Whether complete lines are being held back because the input's form is not yet known. */
  get isGuessing(): boolean {
    return !this.#isKnown && (this.#read.at(-1) ?? this.#bytes).at(-1) === 10;
  }

  push(chunk: Buffer): void {
    this.#bytes = this.#bytes.length > 0 ? Buffer.concat([this.#bytes, chunk]) : chunk;
    while (this.#bytes.length > 0 && this.#step());
    // The caller reuses its buffer, so what is left over must be copied.
    if (this.#bytes.buffer === chunk.buffer) this.#bytes = Buffer.from(this.#bytes);
  }

  /** Passes on the held bytes, and from now on all input, unchanged. Returns true if a document was left unfinished. */
  giveUp(): boolean {
    const isCutShort =
      this.#isKnown && (this.#open !== undefined || !['top', 'text'].includes(this.#expected));
    this.#expected = 'lines';
    this.#close();
    this.#pass(this.#bytes.length);
    return isCutShort;
  }

  /** Consumes some of `#bytes`. Returns false when more input is needed, as do the methods that it calls. */
  #step(): boolean {
    if (this.#open) return this.#readValue(this.#open.value, this.#open.at);
    if (this.#expected === 'lines') return this.#pass(this.#bytes.length);
    if (this.#expected === 'text') return this.#passLine();
    const head = this.#bytes.toString('latin1', 0, HEAD_BYTES);
    return this.#expected === 'top' ? this.#readOpening(head) : this.#readBetween(head);
  }

  #readOpening(head: string): boolean {
    if (head.startsWith(BYTE_ORDER_MARK)) return this.#drop(BYTE_ORDER_MARK.length);
    const gap = this.#isKnown && /^[\r\n]+/.exec(head)?.[0].length;
    if (gap) return this.#drop(gap);
    for (const [expected, opening] of OPENINGS) {
      const at = opening.exec(head)?.[0].length;
      if (at === undefined) continue;
      this.#expected = expected;
      return head[at] === '{' ? this.#begin(at) : this.#drop(at);
    }
    if (head.length < HEAD_BYTES && UNFINISHED.test(head)) return false;
    const isOrdinary = head.includes('{"') || ++this.#leadingLines > MAX_LEADING_LINES;
    this.#expected = isOrdinary && !this.#isKnown ? 'lines' : 'text';
    return true;
  }

  #readBetween(head: string): boolean {
    const gap = BETWEEN_ELEMENTS.exec(head)?.[0].length;
    if (gap) return this.#drop(gap);
    if (head[0] === '{') return this.#begin(0);
    if (head[0] !== ']') {
      this.#expected = 'text';
      return true;
    }
    if (this.#expected !== 'events') {
      this.#expected = 'top';
      return this.#drop(1);
    }
    // The rest of aws's object is read as an object of its own, and dropped.
    this.#bytes = Buffer.concat([Buffer.from('{'), this.#bytes.subarray(1)]);
    this.#expected = 'after events';
    return true;
  }

  #readValue(value: JsonValue, at: number): boolean {
    const progress = value.read(this.#bytes.subarray(this.#read.length > 0 ? 0 : at));
    if (progress === 'open' && value.length <= MAX_LINE_BYTES) {
      this.#read.push(Buffer.from(this.#bytes));
      return this.#drop(this.#bytes.length);
    }
    this.#close();
    const expected = this.#expected;
    const record =
      expected === 'events' ? [Buffer.from('{"events":['), value.text, Buffer.from(']}')] : [value.text];
    const line = Buffer.concat([...record, Buffer.from('\n')]);
    const isWanted =
      progress === 'whole' &&
      (this.#isKnown || expected === 'after events' || this.#isLogged(line.toString()));
    if (!isWanted) {
      // One indented object that is no record may still have records after it.
      const goesOn = this.#isKnown || (expected === 'top' && progress === 'whole');
      this.#expected = goesOn ? 'text' : 'lines';
      return progress !== 'whole' || this.#pass(at + value.length);
    }
    this.#isKnown = true;
    if (expected === 'after events') this.#expected = 'top';
    else this.#emit(line);
    return this.#drop(at + value.length);
  }

  #begin(at: number): true {
    this.#open = { value: new JsonValue(), at };
    return true;
  }

  /** Ends the open value, and puts its pieces back at the start of `#bytes`. */
  #close(): void {
    if (this.#read.length > 0) this.#bytes = Buffer.concat([...this.#read.splice(0), this.#bytes]);
    this.#open = undefined;
  }

  #passLine(): true {
    const end = this.#bytes.indexOf(10) + 1;
    if (end > 0) this.#expected = 'top';
    return this.#pass(end || this.#bytes.length);
  }

  #pass(length: number): true {
    if (length > 0) this.#emit(this.#bytes.subarray(0, length));
    return this.#drop(length);
  }

  #drop(length: number): true {
    this.#bytes = this.#bytes.subarray(length);
    return true;
  }
}
