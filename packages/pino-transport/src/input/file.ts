import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { descriptorStats } from '../output/descriptor-stats.js';

// Fewer reads are faster, up to the size at which a chunk's text no longer dies young.
const CHUNK_BYTES = 120 * 1024;
// Ctrl-C is heard only when the event loop turns.
const CHUNKS_A_TURN = 16;

export function isLive(file: string): boolean {
  if (file !== '-') return false;
  const stdin = descriptorStats(0);
  // `process.stdin` would take a directory for an empty file.
  return !stdin?.isFile() && !stdin?.isDirectory();
}

/** `-` is stdin. A chunk is good only until the next is asked for. */
export async function* openInput(file: string): AsyncIterable<Buffer> {
  if (isLive(file)) return yield* process.stdin;
  if (file === '-') return yield* chunksOf(0);
  // A read of a named pipe may never return.
  if (!isRegularFile(file)) return yield* createReadStream(file, { highWaterMark: CHUNK_BYTES });
  const fd = openSync(file, 'r');
  try {
    yield* chunksOf(fd);
  } finally {
    closeSync(fd);
  }
}

/** Synchronous, since a trip to the thread pool takes longer than the read itself. */
async function* chunksOf(fd: number): AsyncIterable<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let count = 1; ; count++) {
    const length = readSync(fd, chunk);
    if (length === 0) return;
    yield chunk.subarray(0, length);
    if (count % CHUNKS_A_TURN === 0) await nextTurn();
  }
}

function isRegularFile(file: string): boolean {
  try {
    // For `bigint`, see `descriptorStats`.
    return statSync(file, { bigint: true }).isFile();
  } catch {
    // Opening it will say why.
    return false;
  }
}
