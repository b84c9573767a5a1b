import { closeSync, writeSync } from 'node:fs';
import { descriptorStats } from './descriptor-stats.js';
import type { Destination, OnFailure } from './destination.js';

export interface DescriptorOptions {
  onFailure: OnFailure;
  /** Whether we opened the descriptor, and so must close it. */
  ownsDescriptor: boolean;
  /** True on the application's thread, which must not block for long, since it has to handle signals. */
  sharesThread: boolean;
}

const BATCH_LENGTH = 64 * 1024;
// POSIX's PIPE_BUF: a write to a pipe of up to this size is never interleaved with another process's write.
const ATOMIC_BYTES = 4096;
// On the application's thread, a write stops waiting once the process that reads the pipe (the reader) has taken
// nothing for this long, and the output is queued. Once MAX_QUEUED_BYTES are queued, writes block again.
const MAX_STALL_MS = 1000;
const MAX_QUEUED_BYTES = 16 * 1024 * 1024;
const RETRY_MS = 20;
const NEWLINE = 10;

const sleepCell = new Int32Array(new SharedArrayBuffer(4));

/**
 * Writes batches to a file descriptor with `writeSync`, so that no line is lost at exit and a slow reader slows the
 * caller. pino's usual writer, sonic-boom, is not used because it has two faults: it sleeps for 100 ms each time a
 * pipe is full, and it keeps buffering when a disk is full.
 */
export class DescriptorDestination implements Destination {
  readonly fd: number;
  readonly #options: DescriptorOptions;
  readonly #isFile: boolean;
  #batch = '';
  #queue: Buffer[] = [];
  #queuedBytes = 0;
  #retryTimer: NodeJS.Timeout | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(fd: number, options: DescriptorOptions) {
    this.fd = fd;
    this.#options = options;
    this.#isFile = descriptorStats(fd)?.isFile() ?? false;
    // Accessing `process.stdout` or `process.stderr` makes Node set that pipe to non-blocking. On a blocking pipe,
    // `writeSync` would wait for ever for a stalled reader.
    if (options.sharesThread && fd <= 2) void process[fd === 2 ? 'stderr' : 'stdout'];
  }

  /** Adds text to the batch, which is sent once it is large. A Buffer is sent at once. */
  write(data: string | Buffer): void {
    if (typeof data === 'string') this.#batch += data;
    else this.#enqueue(data);
    if (typeof data !== 'string' || this.#batch.length >= BATCH_LENGTH) this.send();
  }

  /** Writes the batch. On the application's thread, what a stalled reader does not take is queued and retried later. */
  send(): void {
    this.#enqueue();
    const mayQueue = this.#options.sharesThread && this.#queuedBytes < MAX_QUEUED_BYTES;
    if (!mayQueue) this.#drain(Number.POSITIVE_INFINITY);
    else if (!this.#retryTimer) this.#drain(MAX_STALL_MS);
  }

  /** Always false. A caller never needs to pause for a full pipe, because `send` blocks or queues the output. */
  resumeLaterIfFull(): boolean {
    return false;
  }

  /** Writes the batch and the queue, and blocks for as long as that takes. */
  flushSync = (): void => {
    this.#enqueue();
    this.#drain(Number.POSITIVE_INFINITY);
  };

  /** Waits until all the output is written, and then closes the descriptor if `ownsDescriptor` is set. */
  async close(): Promise<void> {
    this.send();
    if (this.#retryTimer)
      await new Promise<void>((resolve) => {
        this.#onEmpty = resolve;
      });
    try {
      if (this.#options.ownsDescriptor) closeSync(this.fd);
    } catch (error) {
      this.#options.onFailure(error);
    }
  }

  /** Moves the batched text, and then `bytes`, to the end of the queue. */
  #enqueue(bytes?: Buffer): void {
    for (const piece of [this.#batch && Buffer.from(this.#batch), bytes]) {
      if (!piece) continue;
      this.#queue.push(piece);
      this.#queuedBytes += piece.length;
    }
    this.#batch = '';
  }

  /** Writes until the queue is empty, or until the reader has taken nothing for `maxStallMs`. */
  #drain(maxStallMs: number): void {
    let waited = 0;
    for (let bytes = this.#queue[0]; bytes; bytes = this.#queue[0]) {
      const written = this.#writeSome(bytes);
      this.#queuedBytes -= written;
      if (written === bytes.length) this.#queue.shift();
      else this.#queue[0] = bytes.subarray(written);
      if (written > 0) waited = 0;
      else if (waited >= maxStallMs) break;
      // Sleep for 0.1 ms at first, and for longer each time, so that a pipe that is only briefly full costs little.
      else waited += sleep(Math.min(waited / 2 + 0.1, RETRY_MS));
    }
    this.#setRetrying(this.#queue.length > 0);
  }

  /** Returns how many bytes can leave the queue: those that were written, or all of them after a permanent error. */
  #writeSome(bytes: Buffer): number {
    try {
      return writeSync(this.fd, bytes, 0, this.#isFile ? bytes.length : atomicWriteLength(bytes));
    } catch (error) {
      // A non-blocking pipe is full, or the write was interrupted. The caller tries again.
      if (/^(?:EAGAIN|EBUSY|EINTR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return 0;
      this.#options.onFailure(error);
      return bytes.length;
    }
  }

  /** Starts or stops the timer and the `exit` listener that write what is left in the queue. */
  #setRetrying(retrying: boolean): void {
    if (retrying === (this.#retryTimer !== undefined)) return;
    if (retrying) {
      this.#retryTimer = setInterval(() => this.#drain(0), RETRY_MS);
      process.on('exit', this.flushSync);
      return;
    }
    clearInterval(this.#retryTimer);
    this.#retryTimer = undefined;
    process.off('exit', this.flushSync);
    this.#onEmpty?.();
  }
}

/** Returns the length of the whole lines that fit in one atomic pipe write, or of the first line if that is longer. */
function atomicWriteLength(bytes: Buffer): number {
  if (bytes.length <= ATOMIC_BYTES) return bytes.length;
  return (
    bytes.lastIndexOf(NEWLINE, ATOMIC_BYTES - 1) + 1 ||
    bytes.subarray(0, BATCH_LENGTH).indexOf(NEWLINE) + 1 ||
    bytes.length
  );
}

/** Blocks the thread, and returns `milliseconds`. */
function sleep(milliseconds: number): number {
  Atomics.wait(sleepCell, 0, 0, milliseconds);
  return milliseconds;
}
