import { refuseBinary } from './binary.js';
import { asUtf8, detectUtf16 } from './encoding.js';
import { gunzip, isGzip } from './gzip.js';

type Chunks = AsyncIterable<Buffer>;

// Enough to reach the end of a tar file's signature.
const HEAD_BYTES = 262;
// A log that was rotated twice may be gzipped twice. The limit stops a file that unpacks to itself.
const MAX_LAYERS = 4;
const CR = 13;
const LF = 10;
const CLOSING_BRACE = 125;

/** Yields a log's text as UTF-8, unpacked if it is gzipped. Throws an InputError for any other binary file. */
export async function* textOf(input: Chunks, encoding: string | undefined, layer: number = 0): Chunks {
  const [head, chunks, close] = await peek(withoutLeadingZeros(input));
  if (isGzip(head) && layer < MAX_LAYERS) return yield* textOf(gunzip(chunks), encoding, layer + 1);
  try {
    refuseBinary(head, (encoding ?? detectUtf16(head))?.startsWith('utf-16') === true);
  } catch (error) {
    // An input pipe that stayed open would keep the command from exiting.
    await close();
    throw error;
  }
  yield* withLineFeeds(asUtf8(chunks, encoding));
}

/**
 * Drops the leading zeros that logrotate's `copytruncate` leaves where the old lines were. A single zero is kept, since
 * it may be half of a UTF-16 character.
 */
async function* withoutLeadingZeros(chunks: Chunks): Chunks {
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

/** Reads the first bytes without consuming them. It stops at a newline, so that a live stream's first line is not held. */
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
 * Supports logs whose lines end in CR alone. Once a lone CR has followed a record's closing brace, every lone CR becomes
 * LF. Until then a CR may belong to a progress bar, and passes through unchanged.
 */
async function* withLineFeeds(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let endsInCr = false;
  // A chunk's last CR waits for the next byte, which may be LF. `before` is the byte that came before it.
  let held: Buffer | undefined;
  let before: number | undefined;
  for await (const chunk of chunks) {
    const bytes: Buffer = held ? Buffer.concat([held, chunk]) : chunk;
    held = bytes.at(-1) === CR ? Buffer.of(CR) : undefined;
    const ready = held ? bytes.subarray(0, -1) : bytes;
    endsInCr ||= hasCrAfterRecord(ready, before);
    before = ready.at(-1) ?? before;
    yield endsInCr ? loneCrToLf(ready) : ready;
  }
  if (held) yield endsInCr ? loneCrToLf(held) : held;
}

function hasCrAfterRecord(bytes: Buffer, before: number | undefined): boolean {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if ((bytes[at - 1] ?? before) === CLOSING_BRACE && bytes[at + 1] !== LF) return true;
  }
  return false;
}

function loneCrToLf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replace(/\r(?!\n)/g, '\n'), 'latin1');
}
