import { clearTimeout, LONGEST_TIMER_MS, now, setTimeout } from './clock.js';

/**
 * The time that a step of the shutdown gets even if the shutdown's timeout has passed. For example, the logs are still
 * flushed after a hung request has used up the whole timeout.
 */
export const GRACE_MS = 500;

/** A point in time to race work against. Its timer keeps the process alive until it fires or `cancel` is called. */
export class Deadline {
  #end: number;
  readonly #expiry: Promise<false>;
  #timer: NodeJS.Timeout | undefined;

  constructor(milliseconds: number) {
    const delay = Math.min(milliseconds, LONGEST_TIMER_MS);
    this.#end = now() + delay;
    this.#expiry = new Promise((resolve) => {
      this.#timer = setTimeout(() => {
        this.#end = 0;
        resolve(false);
      }, delay);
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
 * Calls `step` with a deadline `milliseconds` from now, cancels the deadline afterwards, and returns the result.
 * Nothing interrupts `step`, so it must race its own work against the deadline.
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

/** The timeout that all steps of a shutdown share. Unlike a `Deadline`, it does not keep the process alive. */
export class TimeBudget {
  readonly #totalMs: number;
  #end: number;

  constructor(milliseconds: number, alreadySpent: number) {
    this.#totalMs = milliseconds;
    this.#end = now() + milliseconds - alreadySpent;
  }

  get remaining(): number {
    return Math.max(this.#end - now(), 0);
  }

  /** The remaining milliseconds, raised if need be to GRACE_MS or to the whole timeout, whichever is less. */
  get remainingOrGrace(): number {
    return Math.max(this.remaining, Math.min(this.#totalMs, GRACE_MS));
  }

  restart(): void {
    this.#end = now() + this.#totalMs;
  }

  /** Sets the remaining time to 0. Call this when a step times out, since its timer can fire a moment early. */
  expire(): void {
    this.#end = 0;
  }
}
