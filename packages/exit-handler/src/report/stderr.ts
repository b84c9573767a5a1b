import { builtin } from '../process/builtin.js';

const LAST_TRY_MS = 250;
const RETRY_MS = 5;

/** Prints each text once, whichever way the process ends. */
export class Stderr {
  /** Reserved, or still in a stream's queue. */
  readonly #queued = new Set<{ text: string }>();
  #isLoopOver = false;

  print(text: string): void {
    this.reserve({ text })();
  }

  /** Returns the function that prints the text. If the process ends before that is called, it is printed then. */
  reserve(entry: { text: string }): () => void {
    this.#queued.add(entry);
    return () => {
      if (!this.#queued.has(entry)) return;
      if (this.#isLoopOver || !this.#writeToStream(entry)) this.#writeDirectly(entry);
    };
  }

  /** For when no queue will move again. */
  flushSync(): void {
    this.#isLoopOver = true;
    for (const entry of this.#queued) this.#writeDirectly(entry);
  }

  /** Through the stream, to stay behind what is queued there, and because raw bytes garble a Windows console. */
  #writeToStream(entry: { text: string }): boolean {
    try {
      const stream = process.stdout.writableLength > 0 && isSameFile(1, 2) ? process.stdout : process.stderr;
      if (!stream.writable || stream.writableCorked) return false;
      stream.write(entry.text, () => this.#queued.delete(entry));
      if (stream.writableLength === 0) this.#queued.delete(entry);
      return true;
    } catch {
      return false;
    }
  }

  #writeDirectly(entry: { text: string }): void {
    this.#queued.delete(entry);
    let bytes = Buffer.from(entry.text);
    for (let waited = 0; bytes.length > 0 && waited < LAST_TRY_MS; ) {
      try {
        bytes = bytes.subarray(builtin('fs').writeSync(2, bytes));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
        waited += RETRY_MS;
      }
    }
  }
}

/** `process.exit` would cut off what a pipe has not taken yet. */
export async function drainStdio(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    while (stream.writableCorked) stream.uncork();
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

function isSameFile(first: number, second: number): boolean {
  // Without `bigint`, the stat of a pipe would mislead Node's next `realpathSync`, and so a hook's `require`.
  const [one, other] = [first, second].map((fd) => builtin('fs').fstatSync(fd, { bigint: true }));
  return !!one?.ino && one.ino === other?.ino && one.dev === other.dev;
}
