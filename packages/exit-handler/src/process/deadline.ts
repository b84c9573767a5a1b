import { clearTimeout, LONGEST_TIMER_MS, now, setTimeout } from './clock.js';

/** A phase of the shutdown that starts after the timeout still gets this long, so that a hung hook loses no logs. */
export const GRACE_MS = 500;

/** A point in time to race work against. Its timer keeps the process alive until it fires or `cancel` is called. */
export class Deadline {
  #end: number;
  readonly #expiry: Promise<false>;
  #timer: NodeJS.Timeout | undefined;

  constructor(milliseconds: number) {
    const length = Math.min(milliseconds, LONGEST_TIMER_MS);
    this.#end = now() + length;
    this.#expiry = new Promise((resolve) => {
      this.#timer = setTimeout(() => {
        this.#end = 0;
        resolve(false);
      }, length);
    });
  }

  get remaining(): number {
    return Math.max(this.#end - now(), 0);
  }

  /** Resolves to true if `work` finishes first, and to false if the deadline comes first. */
  race(work: unknown): Promise<boolean> {
    return Promise.race([Promise.resolve(work).then(() => true), this.#expiry]);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}

/**
 * Calls `step` with a new deadline, and cancels it afterwards. `step` itself must race its work
 * against the deadline.
 */
export async function withDeadline<Result>(
  milliseconds: number,
  step: (deadline: Deadline) => Promise<Result>,
): Promise<Result> {
  const deadline = new Deadline(milliseconds);
  const result = await step(deadline);
  deadline.cancel();
  return result;
}

/** The timeout that the phases of an ending share. Unlike a `Deadline`, it does not keep the process alive. */
export class TimeBudget {
  readonly #length: number;
  #end: number;

  constructor(milliseconds: number, alreadySpent: number) {
    this.#length = milliseconds;
    this.#end = now() + milliseconds - alreadySpent;
  }

  get remaining(): number {
    return Math.max(this.#end - now(), 0);
  }

  /** The remaining milliseconds, but at least GRACE_MS, or the whole timeout if that is shorter. */
  get remainingOrGrace(): number {
    return Math.max(this.remaining, Math.min(this.#length, GRACE_MS));
  }

  restart(): void {
    this.#end = now() + this.#length;
  }

  /** Sets the remaining time to 0. A timer can fire a moment early, which would otherwise leave a little time. */
  expire(): void {
    this.#end = 0;
  }
}
