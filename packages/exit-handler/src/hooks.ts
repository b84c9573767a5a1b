import { runBounded } from './process/bounded.js';
import { now } from './process/clock.js';
import type { Deadline } from './process/deadline.js';

/** Why the process is ending. */
export interface Ending {
  /** What was thrown, after a crash. */
  error?: unknown;
  /** The signal that it will die by. */
  signal?: NodeJS.Signals;
  /** The exit code, unless there is a signal, or Node has yet to decide it. */
  code?: number;
}

/** May be asynchronous. Under `process.exit`, only the part before its first `await` runs. */
export type CleanupHook = (ending: Ending) => unknown;

interface Registered {
  hook: CleanupHook;
  /** Its stack shows where the hook was added, which is all there is to say of one that hangs. */
  site: Error;
}

// Even past the deadline, a hook gets long enough to remove a lock file.
const LEAST_MS = 100;

/** Cleanup hooks. Each runs once, the last added first. */
export class Hooks {
  readonly #waiting: Registered[] = [];
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  add(hook: CleanupHook): () => void {
    const registered = { hook, site: new Error() };
    this.#waiting.push(registered);
    return () => {
      const index = this.#waiting.indexOf(registered);
      if (index >= 0) this.#waiting.splice(index, 1);
    };
  }

  /** Returns false at the first hook that outlasts the deadline, and leaves the rest waiting. */
  async run(ending: Ending, deadline: Deadline): Promise<boolean> {
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      const running = this.#start(next, ending, deadline.remaining);
      if (!running) return false;
      if (await deadline.race(running)) continue;
      this.#reportHang(next);
      return false;
    }
    return true;
  }

  /** Starts each hook that is left, and waits for none. */
  runSync(ending: Ending, milliseconds: number): void {
    const end = now() + milliseconds;
    for (const registered of this.#waiting.splice(0).reverse()) this.#start(registered, ending, end - now());
  }

  /** Nothing if the hook had to be stopped. The promise never rejects. */
  #start(registered: Registered, ending: Ending, milliseconds: number): Promise<unknown> | undefined {
    let result: unknown;
    const call = (): void => {
      result = registered.hook({ ...ending });
    };
    try {
      if (runBounded(call, Math.max(milliseconds, LEAST_MS)))
        return Promise.resolve(result).catch(this.#report);
    } catch (error) {
      this.#report(error);
      return Promise.resolve();
    }
    this.#reportHang(registered);
    return undefined;
  }

  #reportHang({ hook, site }: Registered): void {
    const message = `${hook.name ? `the hook ${hook.name}` : 'a hook'} did not finish before the timeout`;
    this.#report({ message, stack: site.stack });
  }
}
