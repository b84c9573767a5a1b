import { isAscii, isUtf8 } from 'node:buffer';

/** The callbacks through which a LineSplitter delivers its results. */
export interface LineHandlers {
  /** Receives each line without its newline. A carriage return stays on the line. */
  onLine(line: string): void;
  /** Receives a piece of a line that is too long to hold in memory. The piece should be output unchanged. */
  onOverlongLine(bytes: Buffer): void;
  /** Called when a line is not UTF-8, and so is decoded as Windows-1252. */
  onWindows1252(): void;
  /** Receives a line that is not valid UTF-8, before it is decoded. If this returns true, `onLine` is not called. */
  interceptNonUtf8Line?(line: Buffer): boolean;
  /**
   * Can drop a line cheaply, before it is decoded. `chunk` holds many lines as Latin-1 text, and this line begins at
   * `start`. To drop the line, return the index of the next line. To have it passed to `onLine`, return undefined.
   */
  skip?(chunk: string, start: number): number | undefined;
}

/** A line that is longer than this goes to `onOverlongLine` instead of `onLine`. */
export const MAX_LINE_MIB = 32;
export const MAX_LINE_BYTES = MAX_LINE_MIB * 1024 * 1024;
// A larger chunk is not offered to `skip`. The `skip` callbacks that line-handlers.ts builds can match a whole line
// with a regular expression, which would need too much memory for a very long line.
const MAX_SKIPPABLE_BYTES = 1024 * 1024;
const NEWLINE = 10;
const BYTE_ORDER_MARK = 0xfeff;

/** Splits chunks of bytes into lines of text. A chunk may end in the middle of a line. */
export class LineSplitter {
  readonly #handlers: LineHandlers;
  #pending: Buffer[] = [];
  #pendingBytes = 0;

  constructor(handlers: LineHandlers) {
    this.#handlers = handlers;
  }

  /** Delivers each complete line, and holds an unfinished last line until the next `push` or `flush`. */
  push(chunk: Buffer): void {
    const lastNewline = chunk.lastIndexOf(NEWLINE);
    let start = 0;
    if (lastNewline >= 0 && this.#pendingBytes > 0) {
      start = chunk.indexOf(NEWLINE) + 1;
      this.#hold(chunk.subarray(0, start - 1));
      this.flush();
    }
    if (start <= lastNewline) this.#split(chunk.subarray(start, lastNewline + 1));
    if (lastNewline + 1 < chunk.length) this.#hold(chunk.subarray(lastNewline + 1));
  }

  /** Passes on the unfinished line, if there is one, as if its newline had arrived. More chunks may still follow. */
  flush(): void {
    if (this.#pendingBytes === 0) return;
    const line = Buffer.concat([...this.#pending, Buffer.of(NEWLINE)]);
    if (this.#pendingBytes > MAX_LINE_BYTES) this.#handlers.onOverlongLine(line);
    else this.#split(line);
    this.#pending = [];
    this.#pendingBytes = 0;
  }

  /** Adds to the unfinished line. Once that line is too long, its bytes go straight to `onOverlongLine`. */
  #hold(bytes: Buffer): void {
    // The bytes are copied, since the caller may reuse its buffer.
    this.#pending.push(Buffer.from(bytes));
    this.#pendingBytes += bytes.length;
    if (this.#pendingBytes > MAX_LINE_BYTES)
      for (const piece of this.#pending.splice(0)) this.#handlers.onOverlongLine(piece);
  }

  #split(lines: Buffer): void {
    const { skip } = this.#handlers;
    if (skip && lines.length <= MAX_SKIPPABLE_BYTES) this.#splitUnlessSkipped(lines, skip);
    else this.#splitAll(lines);
  }

  /** Offers each line to `skip`, and delivers a kept line at once, so that the callbacks see the lines in order. */
  #splitUnlessSkipped(lines: Buffer, skip: NonNullable<LineHandlers['skip']>): void {
    const text = lines.toString('latin1');
    const needsDecoding = !isAscii(lines);
    for (let start = 0, next = 0; start < text.length; start = next) {
      const skippedTo = skip(text, start);
      next = skippedTo ?? text.indexOf('\n', start) + 1;
      if (skippedTo !== undefined) continue;
      if (needsDecoding) this.#splitAll(lines.subarray(start, next));
      else this.#handlers.onLine(text.slice(start, next - 1));
    }
  }

  #splitAll(lines: Buffer): void {
    if (lines.length > MAX_LINE_BYTES || !isAscii(lines)) this.#decodeEachLine(lines);
    else
      for (const line of lines.toString('latin1', 0, lines.length - 1).split('\n'))
        this.#handlers.onLine(line);
  }

  /**
   * Decodes and delivers the lines one at a time. If they were decoded together, a single character outside Latin-1
   * would make V8 store all of them at two bytes a character.
   */
  #decodeEachLine(lines: Buffer): void {
    const isValid = isUtf8(lines);
    for (let start = 0, end = 0; start < lines.length; start = end + 1) {
      end = lines.indexOf(NEWLINE, start);
      if (end - start > MAX_LINE_BYTES) {
        this.#handlers.onOverlongLine(lines.subarray(start, end + 1));
        continue;
      }
      const line = isValid ? lines.toString('utf8', start, end) : this.#decode(lines.subarray(start, end));
      if (line === undefined) continue;
      // The byte order mark is removed from every line, since `cat` may have joined files that each start with one.
      this.#handlers.onLine(line.charCodeAt(0) === BYTE_ORDER_MARK ? line.slice(1) : line);
    }
  }

  /** Returns the line as text, or undefined if `interceptNonUtf8Line` has taken it. */
  #decode(line: Buffer): string | undefined {
    if (isUtf8(line)) return line.toString();
    if (this.#handlers.interceptNonUtf8Line?.(line)) return undefined;
    this.#handlers.onWindows1252();
    // Without the `stream` option, some Node versions decode this as Latin-1, which has no euro sign or curly quotes.
    return new TextDecoder('windows-1252').decode(line, { stream: true });
  }
}
