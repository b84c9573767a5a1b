// No build and restart is quicker than this.
const TRUSTED_MS = 100;

/** The time of a record, and the span around it in which each file that was looked for was the same. */
export class Moment {
  time: number;
  #from = Number.NEGATIVE_INFINITY;
  #until = Number.POSITIVE_INFINITY;
  #checkedAt = Number.POSITIVE_INFINITY;

  constructor(time: number) {
    this.time = time;
  }

  /** False, and nothing changes, if a file may have been another at that time. */
  moveTo(time: number): boolean {
    if (time < this.#from || time >= this.#until || isStale(this.#checkedAt, time)) return false;
    this.time = time;
    return true;
  }

  /** Takes note of a look at a file. `changedAt` is absent where there was none. */
  saw(checkedAt: number, changedAt: number | undefined): void {
    this.#checkedAt = Math.min(this.#checkedAt, checkedAt);
    if (changedAt === undefined) return;
    if (changedAt <= this.time) this.#from = Math.max(this.#from, changedAt);
    else this.#until = Math.min(this.#until, changedAt);
  }
}

/** Whether a check is too old to speak for `time`. */
export function isStale(checkedAt: number, time: number): boolean {
  return time > checkedAt && Date.now() - checkedAt > TRUSTED_MS;
}
