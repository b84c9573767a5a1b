/** How one process ended. Its text is safe to print. */
export interface ProcessEnding {
  time: number | undefined;
  program: string;
  host: string;
  pid: string;
  text: string;
  isBad: boolean;
  /** The sentence of the error that it crashed on. */
  crash?: string;
}

// Of the bad ones, and of the others
const MAX_KEPT = 1000;

/** The endings in a log, in bounded memory: where there are too many, the latest. */
export class Endings {
  /** How many there was no room for. */
  dropped = 0;
  readonly #bad: ProcessEnding[] = [];
  readonly #good: ProcessEnding[] = [];

  /** The bad ones first, and each sort by time. */
  get sorted(): ProcessEnding[] {
    return [this.#bad, this.#good].flatMap((endings) => endings.toSorted(byTime));
  }

  /** From the `fatal` record, which in an older log is all that a crash has left. */
  addCrash(ending: Omit<ProcessEnding, 'text' | 'isBad'>): void {
    this.#keep({ ...ending, text: '', isBad: true });
  }

  /** From the last record. It takes the place of that process's crash, if it tells of one. */
  add(ending: ProcessEnding, hasCrashed: boolean): void {
    const { host, pid } = ending;
    const crash =
      hasCrashed && this.#bad.findLast((one) => !one.text && one.host === host && one.pid === pid);
    if (crash) Object.assign(crash, ending);
    else this.#keep(ending);
  }

  #keep(ending: ProcessEnding): void {
    const endings = ending.isBad ? this.#bad : this.#good;
    if (endings.length >= 2 * MAX_KEPT) this.dropped += endings.sort(byTime).splice(0, MAX_KEPT).length;
    endings.push(ending);
  }
}

function byTime(one: ProcessEnding, other: ProcessEnding): number {
  return (one.time ?? 0) - (other.time ?? 0);
}
