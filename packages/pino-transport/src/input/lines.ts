import { isAscii, isUtf8 } from 'node:buffer';

export interface LineHandlers {
  /** A line with no newline. A carriage return stays on it. */
  onLine(line: string): void;
  /** A piece of a line that is too long to hold, to be passed on as it is. */
  onOverflow(bytes: Buffer): void;
  onWindows1252(): void;
  /** Gets first refusal of a line that is not UTF-8. */
  takesBytes?(line: Buffer): boolean;
  /**
   * Gets first sight of the lines, with one character for each byte. If the one at `start` needs no `onLine`, it
   * gives where the next one starts.
   */
  skip?(bytes: string, start: number): number | undefined;
}

export const MAX_LINE_MIB = 32;

export const MAX_LINE_BYTES = MAX_LINE_MIB * 1024 * 1024;
// A pattern's memory grows with the line that it is in.
const MAX_SIFTED_BYTES = 1024 * 1024;
const NEWLINE = 10;
const BYTE_ORDER_MARK = 0xfeff;

/** Turns chunks, which end anywhere, into lines. */
export class LineSplitter {
  readonly #handlers: LineHandlers;
  #pending: Buffer[] = [];
  #pendingBytes = 0;

  constructor(handlers: LineHandlers) {
    this.#handlers = handlers;
  }

  push(chunk: Buffer): void {
    const last = chunk.lastIndexOf(NEWLINE);
    let start = 0;
    if (last >= 0 && this.#pendingBytes > 0) {
      start = chunk.indexOf(NEWLINE) + 1;
      this.#hold(chunk.subarray(0, start - 1));
      this.end();
    }
    if (start <= last) this.#split(chunk.subarray(start, last + 1));
    if (last + 1 < chunk.length) this.#hold(chunk.subarray(last + 1));
  }

  /** Ends the line that is open, if one is. */
  end(): void {
    if (this.#pendingBytes === 0) return;
    const line = Buffer.concat([...this.#pending, Buffer.of(NEWLINE)]);
    if (this.#pendingBytes > MAX_LINE_BYTES) this.#handlers.onOverflow(line);
    else this.#split(line);
    this.#pending = [];
    this.#pendingBytes = 0;
  }

  #hold(bytes: Buffer): void {
    // A copy, since the writer may use its buffer again.
    this.#pending.push(Buffer.from(bytes));
    this.#pendingBytes += bytes.length;
    if (this.#pendingBytes > MAX_LINE_BYTES)
      for (const piece of this.#pending.splice(0)) this.#handlers.onOverflow(piece);
  }

  #split(lines: Buffer): void {
    const { skip } = this.#handlers;
    if (skip && lines.length <= MAX_SIFTED_BYTES) this.#sift(lines, skip);
    else this.#splitAll(lines);
  }

  /** Lines reach `skip` and `onLine` in the order of the input, because a sink may keep state across them. */
  #sift(lines: Buffer, skip: NonNullable<LineHandlers['skip']>): void {
    const bytes = lines.toString('latin1');
    const needsDecoding = !isAscii(lines);
    for (let start = 0, next = 0; start < bytes.length; start = next) {
      const skippedTo = skip(bytes, start);
      next = skippedTo ?? bytes.indexOf('\n', start) + 1;
      if (skippedTo !== undefined) continue;
      if (needsDecoding) this.#splitAll(lines.subarray(start, next));
      else this.#handlers.onLine(bytes.slice(start, next - 1));
    }
  }

  #splitAll(lines: Buffer): void {
    if (lines.length > MAX_LINE_BYTES || !isAscii(lines)) this.#splitBytes(lines);
    else
      for (const line of lines.toString('latin1', 0, lines.length - 1).split('\n'))
        this.#handlers.onLine(line);
  }

  /** Decodes line by line: one wide character would make a whole chunk's string slow. */
  #splitBytes(lines: Buffer): void {
    const isValid = isUtf8(lines);
    for (let start = 0, end = 0; start < lines.length; start = end + 1) {
      end = lines.indexOf(NEWLINE, start);
      if (end - start > MAX_LINE_BYTES) {
        this.#handlers.onOverflow(lines.subarray(start, end + 1));
        continue;
      }
      const line = isValid ? lines.toString('utf8', start, end) : this.#decode(lines.subarray(start, end));
      if (line === undefined) continue;
      // Any line can have one, since `cat` joins files.
      this.#handlers.onLine(line.charCodeAt(0) === BYTE_ORDER_MARK ? line.slice(1) : line);
    }
  }

  #decode(line: Buffer): string | undefined {
    if (isUtf8(line)) return line.toString();
    if (this.#handlers.takesBytes?.(line)) return undefined;
    this.#handlers.onWindows1252();
    // Without `stream`, some Node versions decode this as Latin-1, which has no euro sign or curly quotes.
    return new TextDecoder('windows-1252').decode(line, { stream: true });
  }
}
