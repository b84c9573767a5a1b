/** Somewhere that text goes. No method throws: a failure goes to the `onFailure` it was made with. */
export interface Destination {
  /** The descriptor behind it, if one is known. */
  readonly fd?: number;
  /** Whether the stream's `write` was replaced, as pm2 does to a worker's stdout, so the text may never reach `fd`. */
  readonly isDiverted?: boolean;
  /** May hold the data until `send`. */
  write(data: string | Buffer): void;
  send(): void;
  /** Whether the producer should wait. If so, `resume` is called when it may go on. */
  isBusy(resume: () => void): boolean;
  flushSync(): void;
  close(): Promise<void>;
}

export type OnFailure = (error: unknown) => void;

/** Prints one record's text, which includes its final newline. */
export type Print = (text: string, isError: boolean) => void;
