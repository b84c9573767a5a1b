import { mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import type { CantTransportOptions, DestinationOption } from '../options.js';
import { DescriptorDestination, type DescriptorOptions } from './descriptor.js';
import { descriptorStats } from './descriptor-stats.js';
import { type Destination, STDERR_FD, STDOUT_FD } from './destination.js';
import { writableDestination } from './writable.js';

type WriteOptions = Omit<DescriptorOptions, 'ownsDescriptor'>;

/** Holds the destination for error lines (`Unable to …`) and the one for all other records, which may be the same. */
export class Output {
  readonly #others: Destination;
  readonly #errors: Destination;
  readonly #all: Destination[];
  #lastUsed: Destination;

  /** Opens the user's `destination` and `errorDestination`, each with `writeOptions`. Throws if that fails. */
  constructor(options: CantTransportOptions, writeOptions: WriteOptions) {
    const { errorDestination } = options;
    const destination = options.destination || STDOUT_FD;
    this.#others = openDestination(destination, options, writeOptions);
    const isSeparate = errorDestination != null && errorDestination !== destination;
    this.#errors = isSeparate ? openDestination(errorDestination, options, writeOptions) : this.#others;
    this.#all = [...new Set([this.#others, this.#errors])];
    this.#lastUsed = this.#others;
  }

  get errorsGoToTerminal(): boolean {
    return isatty(this.#errors.fd ?? -1);
  }

  /** True when non-error records go to neither descriptor 1 nor a terminal. They then get no colour by default. */
  get othersAreRedirected(): boolean {
    const { fd = -1 } = this.#others;
    return fd !== STDOUT_FD && !isatty(fd);
  }

  /** Whether error lines go to the same terminal, pipe or file as stderr. */
  get errorsGoToStderr(): boolean {
    // The descriptor does not tell where the text goes if the stream's `write` was replaced, as pm2 does to stdout.
    if (this.#errors.mayBypassFd) return false;
    try {
      const [errorStats, stderrStats] = [descriptorStats(this.#errors.fd ?? -1), descriptorStats(STDERR_FD)];
      if (this.#errors.fd === STDERR_FD) return true;
      // On Windows, a console's `ino` is zero or differs for each handle, so it cannot be compared. But a process has
      // only one console, so two terminals must be the same.
      if (process.platform === 'win32' && this.errorsGoToTerminal) return isatty(STDERR_FD);
      if (!errorStats || !stderrStats) return false;
      return (
        errorStats.ino !== 0n && errorStats.dev === stderrStats.dev && errorStats.ino === stderrStats.ino
      );
    } catch {
      return false;
    }
  }

  /** Writes to the destination that `isError` selects. The data may stay in a buffer until `send` is called. */
  print = (data: string | Buffer, isError: boolean): void => {
    const destination = isError ? this.#errors : this.#others;
    // Both destinations may be the same terminal, so the previous destination is flushed first, to keep the order.
    if (destination !== this.#lastUsed) this.#lastUsed.send();
    this.#lastUsed = destination;
    destination.write(data);
  };

  /** Starts writing the buffered output, which may finish later. Only the destination used last has buffered text. */
  send(): void {
    this.#lastUsed.send();
  }

  /** If a destination is full, returns true and calls `resume` once it has room. Otherwise returns false. */
  resumeLaterIfFull(resume: () => void): boolean {
    return this.#all.some((destination) => destination.resumeLaterIfFull(resume));
  }

  /** Writes all remaining output, and blocks until that is done. */
  flushSync(): void {
    for (const destination of this.#all) destination.flushSync();
  }

  /** Writes all remaining output, and then closes the destinations. stdout and stderr stay open. */
  async close(): Promise<void> {
    await Promise.all(this.#all.map((destination) => destination.close()));
  }
}

function openDestination(
  target: DestinationOption,
  { mkdir, append }: CantTransportOptions,
  writeOptions: WriteOptions,
): Destination {
  if (typeof target === 'object') return writableDestination(target, writeOptions.onFailure);
  // A string of digits is a descriptor if that descriptor is open, as `'2'` is. Otherwise it is a file name: `'2024'`.
  if (typeof target === 'number' || (/^\d+$/.test(target) && isOpen(Number(target))))
    return new DescriptorDestination(Number(target), { ...writeOptions, ownsDescriptor: false });
  if (mkdir) mkdirSync(dirname(target), { recursive: true });
  return new DescriptorDestination(openSync(target, append === false ? 'w' : 'a'), {
    ...writeOptions,
    ownsDescriptor: true,
  });
}

function isOpen(fd: number): boolean {
  try {
    descriptorStats(fd);
    return true;
  } catch {
    return false;
  }
}
