import { refuseBinary } from './binary.js';
import { asUtf8, detectUtf16 } from './encoding.js';
import { gunzip, isGzip } from './gzip.js';

type Chunks = AsyncIterable<Buffer>;

// A tar file's mark ends here.
const HEAD_BYTES = 262;
// A file that was rotated twice. Beyond a few, it is one that unpacks to itself.
const MAX_LAYERS = 4;

/** A log's text as UTF-8, unpacked if it is gzipped. It throws for any other binary file. */
export async function* textOf(input: Chunks, encoding: string | undefined, layer: number = 0): Chunks {
  const [head, chunks, close] = await peek(input);
  if (isGzip(head) && layer < MAX_LAYERS) return yield* textOf(gunzip(chunks), encoding, layer + 1);
  try {
    refuseBinary(head, (encoding ?? detectUtf16(head))?.startsWith('utf-16') === true);
  } catch (error) {
    // Or an open pipe would keep the command waiting.
    await close();
    throw error;
  }
  yield* asUtf8(chunks, encoding);
}

/** The first bytes, and then all of them. A live stream's first line never waits for more. */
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
