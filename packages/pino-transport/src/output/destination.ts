export const STDOUT_FD = 1;
export const STDERR_FD = 2;

/** A file descriptor or a stream for output. No method throws: errors go to an `OnFailure` given at creation. */
export interface Destination {
  /** The underlying file descriptor, if it is known. */
  readonly fd?: number;
  /** True when text may never reach `fd`, because the stream's `write` was replaced, as pm2 does to stdout. */
  readonly mayBypassFd?: boolean;
  /** May buffer the data until `send` is called. */
  write(data: string | Buffer): void;
  /** Writes the buffered data. What a full pipe does not take may be queued, and is then retried automatically. */
  send(): void;
  /** If the destination is full, returns true and calls `resume` once it has room. Otherwise returns false. */
  resumeLaterIfFull(resume: () => void): boolean;
  /** Writes everything that is buffered or queued, and blocks until that is done. */
  flushSync(): void;
  /** Writes what is left. Then closes a file that this package opened, or ends any stream but stdout and stderr. */
  close(): Promise<void>;
}

export type OnFailure = (error: unknown) => void;

/** Prints one record's text, which includes its final newline. `isError` selects the destination for error lines. */
export type Print = (text: string, isError: boolean) => void;
