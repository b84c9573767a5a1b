import { mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import type { CantTransportOptions, DestinationOption } from '../options.js';
import { DescriptorDestination, type DescriptorOptions } from './descriptor.js';
import { descriptorStats } from './descriptor-stats.js';
import type { Destination } from './destination.js';
import { writableDestination } from './writable.js';

type OutputOptions = Omit<DescriptorOptions, 'ownsDescriptor'>;

/** Holds the destination for error lines and the destination for all other records, which may be the same. */
export class Output {
  readonly #others: Destination;
  readonly #errors: Destination;
  readonly #all: Destination[];
  #lastUsed: Destination;

  /** Throws for a destination that cannot be opened. */
  constructor(options: CantTransportOptions, outputOptions: OutputOptions) {
    const { errorDestination } = options;
    const destination = options.destination || 1;
    this.#others = openDestination(destination, options, outputOptions);
    const isSeparate = errorDestination != null && errorDestination !== destination;
    this.#errors = isSeparate ? openDestination(errorDestination, options, outputOptions) : this.#others;
    this.#all = [...new Set([this.#others, this.#errors])];
    this.#lastUsed = this.#others;
  }

  get errorsGoToTerminal(): boolean {
    return isatty(this.#errors.fd ?? -1);
  }

  /** Whether the records that are not errors go to neither stdout nor a terminal, and so get no colour by default. */
  get othersAreRedirected(): boolean {
    const { fd = -1 } = this.#others;
    return fd !== 1 && !isatty(fd);
  }

  /** Whether error lines go to the same terminal, pipe or file as stderr. */
  get errorsGoToStderr(): boolean {
    if (this.#errors.isWriteReplaced) return false;
    try {
      const [ours, stderr] = [descriptorStats(this.#errors.fd ?? -1), descriptorStats(2)];
      if (this.#errors.fd === 2) return true;
      // On Windows a process has one console, whose `ino` is zero, or else differs for each handle.
      if (process.platform === 'win32' && this.errorsGoToTerminal) return isatty(2);
      if (!ours || !stderr) return false;
      return ours.ino !== 0n && ours.dev === stderr.dev && ours.ino === stderr.ino;
    } catch {
      return false;
    }
  }

  print = (data: string | Buffer, isError: boolean): void => {
    const destination = isError ? this.#errors : this.#others;
    // Both destinations may be the same terminal, so the other one's buffer is written first, to keep the order.
    if (destination !== this.#lastUsed) this.#lastUsed.send();
    this.#lastUsed = destination;
    destination.write(data);
  };

  /** Writes the buffered output. Only the destination that was used last can have any. */
  send(): void {
    this.#lastUsed.send();
  }

  /** Whether the caller should pause because a destination is full. If so, `resume` is called once it has room. */
  isBusy(resume: () => void): boolean {
    return this.#all.some((destination) => destination.isBusy(resume));
  }

  flushSync(): void {
    for (const destination of this.#all) destination.flushSync();
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map((destination) => destination.close()));
  }
}

function openDestination(
  target: DestinationOption,
  { mkdir, append }: CantTransportOptions,
  outputOptions: OutputOptions,
): Destination {
  if (typeof target === 'object') return writableDestination(target, outputOptions.onFailure);
  // A string of digits is a descriptor if that descriptor is open, as `'2'` is. Otherwise it is a file name: `'2024'`.
  if (typeof target === 'number' || (/^\d+$/.test(target) && isOpen(Number(target))))
    return new DescriptorDestination(Number(target), { ...outputOptions, ownsDescriptor: false });
  if (mkdir) mkdirSync(dirname(target), { recursive: true });
  return new DescriptorDestination(openSync(target, append === false ? 'w' : 'a'), {
    ...outputOptions,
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
