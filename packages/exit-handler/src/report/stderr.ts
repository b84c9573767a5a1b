// While stderr is a full pipe, a synchronous write is retried every RETRY_MS, for a total of MAX_RETRY_MS.
const MAX_RETRY_MS = 250;
const RETRY_MS = 5;

/** Writes to stderr, and tracks the texts that are not yet written, so that `flushSync` can write them at exit. */
export class Stderr {
  readonly #unwritten = new Set<{ text: string }>();
  #isSyncOnly = false;

  print(text: string): void {
    this.reserve({ text })();
  }

  /**
   * Returns a function that prints `entry.text`, which the caller may change until then.
   * If the process exits before that function is called, `flushSync` prints the text.
   */
  reserve(entry: { text: string }): () => void {
    this.#unwritten.add(entry);
    return () => {
      if (!this.#unwritten.has(entry)) return;
      if (this.#isSyncOnly || !this.#writeToStream(entry)) this.#writeDirectly(entry);
    };
  }

  /** Writes the unwritten texts now, and all later text synchronously. Call this when the process is about to end. */
  flushSync(): void {
    this.#isSyncOnly = true;
    for (const entry of this.#unwritten) this.#writeDirectly(entry);
  }

  /**
   * Writes through Node's stream, so that the text follows earlier output and a Windows console does not garble it.
   * Returns false when the stream is closed or corked, or throws.
   */
  #writeToStream(entry: { text: string }): boolean {
    try {
      // Under `2>&1`, stderr would overtake the output still queued in stdout, so the text joins that queue instead.
      const stream = process.stdout.writableLength > 0 && isSameFile(1, 2) ? process.stdout : process.stderr;
      if (!stream.writable || stream.writableCorked) return false;
      stream.write(entry.text, () => this.#unwritten.delete(entry));
      if (stream.writableLength === 0) this.#unwritten.delete(entry);
      return true;
    } catch {
      return false;
    }
  }

  /** Writes to descriptor 2 synchronously. Drops the text if the write fails, or if a full pipe stays full. */
  #writeDirectly(entry: { text: string }): void {
    this.#unwritten.delete(entry);
    let bytes = Buffer.from(entry.text);
    for (let waited = 0; bytes.length > 0 && waited < MAX_RETRY_MS; ) {
      try {
        bytes = bytes.subarray(process.getBuiltinModule('fs').writeSync(2, bytes));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
        // Sleep without returning to the event loop.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
        waited += RETRY_MS;
      }
    }
  }
}

/** Whether stderr is a terminal, and the user has not turned colour off. */
export function isStderrColored(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTurnedOff = !!NO_COLOR || FORCE_COLOR === '0' || FORCE_COLOR === 'false' || TERM === 'dumb';
  return !isTurnedOff && process.getBuiltinModule('tty').isatty(2);
}

/** Waits until stdout and stderr have written what they hold, which `process.exit` would otherwise discard. */
export async function drainStdio(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    while (stream.writableCorked) stream.uncork();
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

function isSameFile(firstFd: number, secondFd: number): boolean {
  // `bigint` avoids a bug in Node: after a plain `fstatSync` of a pipe, the next `realpathSync` reuses that result, and
  // a later `require` in the application can fail. See https://github.com/nodejs/node/issues/51142.
  const [first, second] = [firstFd, secondFd].map((fd) =>
    process.getBuiltinModule('fs').fstatSync(fd, { bigint: true }),
  );
  return !!first?.ino && first.ino === second?.ino && first.dev === second.dev;
}
