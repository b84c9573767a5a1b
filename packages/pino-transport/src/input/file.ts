import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { setImmediate as nextLoopTurn } from 'node:timers/promises';
import { descriptorStats } from '../output/descriptor-stats.js';

// Large chunks need fewer reads. Much above this size they get slower, because V8 no longer allocates a chunk's string
// in its young generation, where garbage is cheap to collect.
const CHUNK_BYTES = 120 * 1024;
// Ctrl-C is handled only when the event loop runs, so reading pauses after this many chunks.
const CHUNKS_PER_LOOP_TURN = 16;

/** Whether `file` is `-` and stdin is a pipe or a terminal, where more lines may arrive at any time. */
export function isLive(file: string): boolean {
  if (file !== '-') return false;
  const stdin = descriptorStats(0);
  // A directory is treated as a file, so that reading it fails with EISDIR. `process.stdin` would read it as empty.
  return !stdin?.isFile() && !stdin?.isDirectory();
}

/** Yields the chunks of a file, or of stdin for `-`. Copy a chunk to keep it, since the next one may overwrite it. */
export async function* openInput(file: string): AsyncIterable<Buffer> {
  if (isLive(file)) return yield* process.stdin;
  if (file === '-') return yield* chunksOf(0);
  // Anything but a regular file is streamed, since a synchronous read of a named pipe could block for ever.
  if (!isRegularFile(file)) return yield* createReadStream(file, { highWaterMark: CHUNK_BYTES });
  const fd = openSync(file, 'r');
  try {
    yield* chunksOf(fd);
  } finally {
    closeSync(fd);
  }
}

/** Reads synchronously, because handing a read to libuv's thread pool takes longer than the read itself. */
async function* chunksOf(fd: number): AsyncIterable<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let count = 1; ; count++) {
    const length = readSync(fd, chunk);
    if (length === 0) return;
    yield chunk.subarray(0, length);
    if (count % CHUNKS_PER_LOOP_TURN === 0) await nextLoopTurn();
  }
}

function isRegularFile(file: string): boolean {
  try {
    // `bigint` avoids a bug in Node: a plain `statSync` of a pipe stops the next `require` from following symlinks.
    return statSync(file, { bigint: true }).isFile();
  } catch {
    // The error is ignored, because the caller goes on to open the file, which fails with the real reason.
    return false;
  }
}
