import { InputError } from './binary.js';

// Deflate can compress a thousand to one, so feeding zlib small pieces limits how much is unpacked at once.
const INPUT_PIECE_BYTES = 16 * 1024;
// At damaged data, zlib drops the output chunk that it was filling, so up to this much readable text is lost.
const OUTPUT_CHUNK_BYTES = 32 * 1024;

/** Whether the bytes start with gzip's signature. */
export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/**
 * Yields everything that can be unpacked, and then throws an InputError if the data is damaged. This listens for `data`
 * events, because `for await` over a zlib stream drops the buffered output at an error.
 */
export async function* gunzip(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const stream = process.getBuiltinModule('zlib').createGunzip({ chunkSize: OUTPUT_CHUNK_BYTES });
  const unpacked: Buffer[] = [];
  let failure: NodeJS.ErrnoException | undefined;
  let stopWaiting = (): void => {};
  stream.on('data', (chunk: Buffer) => unpacked.push(chunk));
  stream.on('error', (error) => {
    failure = error;
  });
  stream.on('close', () => stopWaiting());

  /** Calls `start`, waits until that operation is done or the stream closes, and yields what was unpacked meanwhile. */
  async function* runAndYield(start: (done: () => void) => void): AsyncIterable<Buffer> {
    await new Promise<void>((resolve) => {
      stopWaiting = resolve;
      if (stream.destroyed) resolve();
      else start(resolve);
    });
    yield* unpacked.splice(0);
    if (failure?.code === 'Z_BUF_ERROR') throw new InputError('the gzip data is cut short');
    if (failure) throw new InputError(`the gzip data is damaged (${failure.message})`);
  }

  let bytesFed = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += INPUT_PIECE_BYTES) {
      const piece = chunk.subarray(start, start + INPUT_PIECE_BYTES);
      yield* runAndYield((done) => stream.write(piece, done));
      // If a zero byte follows the gzip data, zlib silently ignores all later input. This throws unless that input is
      // all zeros. `bytesWritten` is the number of input bytes that zlib has consumed.
      const unread = piece.subarray(Math.max(stream.bytesWritten - bytesFed, 0));
      if (unread.some(Boolean)) throw new InputError('other data follows the gzip data');
      bytesFed += piece.length;
    }
  }
  yield* runAndYield(() => stream.end());
}
