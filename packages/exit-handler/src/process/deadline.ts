import { clearTimeout, LONGEST_TIMER_MS, now, setTimeout } from './clock.js';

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

/** Runs a step that keeps to its deadline, and gives the milliseconds that it left. */
export async function within(
  milliseconds: number,
  step: (deadline: Deadline) => Promise<void>,
): Promise<number> {
  const deadline = new Deadline(milliseconds);
  await step(deadline);
  deadline.cancel();
  return deadline.remaining;
}
