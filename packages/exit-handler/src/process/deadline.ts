import { clearTimeout, LONGEST_TIMER_MS, now, setTimeout } from './clock.js';

/** Each phase after the timeout gets this long, so that a hung hook does not cost the logs too. */
export const GRACE_MS = 500;

/** A moment that work can be raced against. Until `cancel`, it keeps the process alive. */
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

  /** Whether the work finished in time. */
  race(work: unknown): Promise<boolean> {
    return Promise.race([Promise.resolve(work).then(() => true), this.#expiry]);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}

/** Runs a step that keeps to its deadline. */
export async function withDeadline<Result>(
  milliseconds: number,
  step: (deadline: Deadline) => Promise<Result>,
): Promise<Result> {
  const deadline = new Deadline(milliseconds);
  const result = await step(deadline);
  deadline.cancel();
  return result;
}

/** The timeout that the phases of an ending share. It holds no timer, and so keeps nothing alive. */
export class TimeBudget {
  readonly #length: number;
  #end: number;

  constructor(milliseconds: number) {
    this.#length = milliseconds;
    this.#end = now() + milliseconds;
  }

  get remaining(): number {
    return Math.max(this.#end - now(), 0);
  }

  get remainingOrGrace(): number {
    return Math.max(this.remaining, Math.min(this.#length, GRACE_MS));
  }

  restart(): void {
    this.#end = now() + this.#length;
  }

  /** A timer can fire a moment early. */
  expire(): void {
    this.#end = 0;
  }
}
