// A file check is trusted for this long, since no program is rebuilt and restarted faster.
const TRUSTED_MS = 100;

/**
 * The time as of which source files are read, usually a record's time. It tracks the period in which every file looked
 * up so far was unchanged, so that results can be reused for other records in that period.
 */
export class Moment {
  time: number;
  #from = Number.NEGATIVE_INFINITY;
  #until = Number.POSITIVE_INFINITY;
  #checkedAt = Number.POSITIVE_INFINITY;

  constructor(time: number) {
    this.time = time;
  }

  /** Changes the time and returns true, unless a file that was looked up may have been different at the new time. */
  moveTo(time: number): boolean {
    if (time < this.#from || time >= this.#until || isStale(this.#checkedAt, time)) return false;
    this.time = time;
    return true;
  }

  /** Narrows the period after a file has been looked up. `changedAt` is undefined if the file was not found. */
  saw(checkedAt: number, changedAt: number | undefined): void {
    this.#checkedAt = Math.min(this.#checkedAt, checkedAt);
    if (changedAt === undefined) return;
    if (changedAt <= this.time) this.#from = Math.max(this.#from, changedAt);
    else this.#until = Math.min(this.#until, changedAt);
  }
}

/** Whether a file that was checked at `checkedAt` must be checked again before it is used for a record from `time`. */
export function isStale(checkedAt: number, time: number): boolean {
  return time > checkedAt && Date.now() - checkedAt > TRUSTED_MS;
}
