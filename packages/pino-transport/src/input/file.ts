import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { setImmediate as nextLoopTurn } from 'node:timers/promises';
import { descriptorStats } from '../output/descriptor-stats.js';

// Fewer reads are faster, up to the size at which V8 stops allocating a chunk's string in its young generation.
const CHUNK_BYTES = 120 * 1024;
// Ctrl-C is handled only when the event loop runs, so reading pauses after this many chunks.
const CHUNKS_PER_LOOP_TURN = 16;

/** Whether the input is stdin from a pipe or a terminal, where more lines may arrive at any time. */
export function isLive(file: string): boolean {
  if (file !== '-') return false;
  const stdin = descriptorStats(0);
  // A directory is not live either: `process.stdin` would read it as empty, where `readSync` reports the error.
  return !stdin?.isFile() && !stdin?.isDirectory();
}

/** Yields the chunks of a file, or of stdin for `-`. The buffer is reused, so a chunk is valid only until the next. */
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
    // `bigint` avoids a bug in Node, where a plain stat of a pipe corrupts the next `realpathSync`.
    return statSync(file, { bigint: true }).isFile();
  } catch {
    // Opening the file will then fail with the real reason.
    return false;
  }
}
