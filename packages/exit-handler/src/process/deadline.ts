// A timer overflows beyond this, and fires at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A moment that work can be raced against. Until `cancel`, it keeps the process alive. */
export class Deadline {
  readonly #end: number;
  readonly #expiry: Promise<false>;
  #timer: NodeJS.Timeout | undefined;

  constructor(milliseconds: number) {
    const length = Math.min(milliseconds, LONGEST_TIMER_MS);
    this.#end = performance.now() + length;
    this.#expiry = new Promise((resolve) => {
      this.#timer = setTimeout(resolve, length, false);
    });
  }

  get remaining(): number {
    return Math.max(this.#end - performance.now(), 0);
  }

  /** Whether the work finished in time. */
  race(work: unknown): Promise<boolean> {
    return Promise.race([Promise.resolve(work).then(() => true), this.#expiry]);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}
