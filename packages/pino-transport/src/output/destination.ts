/** A file descriptor or a stream that output is written to. No method throws: errors go to an `OnFailure` callback. */
export interface Destination {
  /** The underlying file descriptor, if it is known. */
  readonly fd?: number;
  /** True when text may never reach `fd`, because the stream's `write` was replaced, as pm2 does to stdout. */
  readonly isWriteReplaced?: boolean;
  /** May buffer the data until `send` is called. */
  write(data: string | Buffer): void;
  /** Writes the buffered data. If the reader has stalled, some may stay queued until `flushSync` or a retry. */
  send(): void;
  /** Whether the producer should wait. If so, `resume` is called when the producer may continue. */
  isBusy(resume: () => void): boolean;
  flushSync(): void;
  close(): Promise<void>;
}

export type OnFailure = (error: unknown) => void;

/** Prints one record's text, which includes its final newline. */
export type Print = (text: string, isError: boolean) => void;
