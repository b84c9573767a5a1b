import { HEAD_BYTES, throwIfBinary } from './binary.js';
import { detectUtf16, toUtf8 } from './encoding.js';
import { gunzip, isGzip } from './gzip.js';

type Chunks = AsyncIterable<Buffer>;

// A log that was rotated twice may be gzipped twice. The limit stops a file that unpacks to itself.
const MAX_GZIP_LAYERS = 4;
const CR = 13;
const LF = 10;
const CLOSING_BRACE = 125;

/**
 * Yields a log's bytes, unpacked if they are gzipped, and converted to UTF-8 from `encoding` or from detected UTF-16.
 * Leading zero bytes are dropped, and lines that end in CR alone get LF. Throws an InputError for damaged gzip data or
 * any other binary file. `gzipLayers` counts the layers that have already been unpacked.
 */
export async function* decodeLog(
  input: Chunks,
  encoding: string | undefined,
  gzipLayers: number = 0,
): Chunks {
  const [head, chunks, close] = await peek(withoutLeadingZeros(input));
  if (isGzip(head) && gzipLayers < MAX_GZIP_LAYERS)
    return yield* decodeLog(gunzip(chunks), encoding, gzipLayers + 1);
  const actualEncoding = encoding ?? detectUtf16(head);
  try {
    throwIfBinary(head, actualEncoding?.startsWith('utf-16') === true);
  } catch (error) {
    // An input pipe that stayed open would keep the process from exiting.
    await close();
    throw error;
  }
  yield* withLineFeeds(actualEncoding ? toUtf8(chunks, actualEncoding) : chunks);
}

/**
 * Drops the leading zero bytes that logrotate's `copytruncate` leaves where the old lines were. If there is exactly one
 * zero, it is kept, since it may be half of a UTF-16 character.
 */
async function* withoutLeadingZeros(chunks: Chunks): Chunks {
  // Counts the leading zeros, and becomes undefined at the first byte that is not zero.
  let zeros: number | undefined = 0;
  for await (const chunk of chunks) {
    const start = zeros === undefined ? 0 : chunk.findIndex((byte) => byte !== 0);
    if (zeros === undefined) yield chunk;
    else if (start < 0) zeros += chunk.length;
    else {
      yield Buffer.concat([Buffer.alloc(zeros + start === 1 ? 1 : 0), chunk.subarray(start)]);
      zeros = undefined;
    }
  }
}

/**
 * Returns the input's first bytes, the whole input including those bytes, and a function that closes the input.
 * `head` may be short: a newline ends the wait for more bytes, so that a live stream's first line is not held back.
 */
async function peek(input: Chunks): Promise<[head: Buffer, all: Chunks, close: () => unknown]> {
  const iterator = input[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES && !head.includes('\n') && !isGzip(head)) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, all(), () => iterator.return?.()];
}

/**
 * Supports logs whose lines end in CR alone. Once a lone CR has followed a record's closing brace, every lone CR
 * becomes LF. Until then a CR may belong to a progress bar, and passes through unchanged.
 */
async function* withLineFeeds(chunks: Chunks): Chunks {
  let linesEndInCr = false;
  // A CR at the end of a chunk is held until the next chunk, which may start with LF.
  let heldCr: Buffer | undefined;
  let previousByte: number | undefined;
  for await (const chunk of chunks) {
    const bytes: Buffer = heldCr ? Buffer.concat([heldCr, chunk]) : chunk;
    heldCr = bytes.at(-1) === CR ? Buffer.of(CR) : undefined;
    const ready = heldCr ? bytes.subarray(0, -1) : bytes;
    linesEndInCr ||= hasCrAfterRecord(ready, previousByte);
    previousByte = ready.at(-1) ?? previousByte;
    yield linesEndInCr ? loneCrToLf(ready) : ready;
  }
  if (heldCr) yield linesEndInCr ? loneCrToLf(heldCr) : heldCr;
}

function hasCrAfterRecord(bytes: Buffer, previousByte: number | undefined): boolean {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if ((bytes[at - 1] ?? previousByte) === CLOSING_BRACE && bytes[at + 1] !== LF) return true;
  }
  return false;
}

function loneCrToLf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replace(/\r(?!\n)/g, '\n'), 'latin1');
}
