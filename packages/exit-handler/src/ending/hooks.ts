import { get } from '@cant/core/internal';
import { runBounded } from '../process/bounded.js';
import { now } from '../process/clock.js';
import { type Deadline, GRACE_MS } from '../process/deadline.js';
import { stateOf } from '../process/undocumented.js';
import type { Troubles } from '../report/ending-failures.js';
import type { CleanupHook, Ending, Hook, HookWithCallback } from './hook.js';

// Even past the deadline, a hook gets long enough to remove a lock file.
const LEAST_MS = 100;

/** The hooks of one phase. Each runs once, the last added first. */
export class Hooks {
  readonly #waiting: Hook[] = [];
  /** With what each has returned. */
  readonly #running = new Map<Hook, unknown>();
  readonly #job: Hook['job'];
  readonly #troubles: Troubles;

  constructor(job: Hook['job'], troubles: Troubles) {
    this.#job = job;
    this.#troubles = troubles;
  }

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  add(call: HookWithCallback): () => void {
    const hook = { call, job: this.#job, site: new Error() };
    this.#waiting.push(hook);
    return () => {
      const index = this.#waiting.indexOf(hook);
      if (index >= 0) this.#waiting.splice(index, 1);
    };
  }

  /** Awaits each. Once one has outlasted the deadline, the rest are only started. */
  async runInTurn(ending: Ending, deadline: Deadline): Promise<void> {
    let hook = this.#waiting.pop();
    while (hook && (await this.#finishes(hook, ending, deadline))) hook = this.#waiting.pop();
    this.startAll(ending, GRACE_MS);
  }

  /** Starts all at once, so that no queue worker goes on taking jobs while another finishes its own. */
  async runTogether(ending: Ending, deadline: Deadline): Promise<void> {
    const hooks = this.#waiting.splice(0).reverse();
    await Promise.all(hooks.map((hook) => this.#finishes(hook, ending, deadline)));
  }

  /** Starts each hook that is left, and waits for none. */
  startAll(ending: Ending, milliseconds: number): void {
    const end = now() + milliseconds;
    for (const hook of this.#waiting.splice(0).reverse()) this.#start(hook, ending, end - now());
  }

  /** Reports each hook that is under way, since nobody will wait for it. `event` is what came first. */
  abandon(event: string): void {
    for (const [hook, result] of this.#running) {
      const state = stateOf(result);
      if (state === 'pending') this.#troubles.hookSkipped(hook, event);
      else if (state === 'rejected') this.#troubles.hookFailedUnseen(hook);
    }
    this.#running.clear();
  }

  async #finishes(hook: Hook, ending: Ending, deadline: Deadline): Promise<boolean> {
    const finished = this.#start(hook, ending, deadline.remaining);
    if (!finished) return false;
    if (await deadline.race(finished)) return true;
    if (this.#running.delete(hook)) this.#troubles.hookHung(hook);
    return false;
  }

  /** Nothing if the hook blocked the thread, and had to be stopped. The promise never rejects. */
  #start(hook: Hook, ending: Ending, milliseconds: number): Promise<unknown> | undefined {
    const call = (): unknown => this.#running.set(hook, resultOf(hook.call, { ...ending }));
    const fail = (error: unknown): void => this.#troubles.hookFailed(hook, error);
    try {
      if (runBounded(call, Math.max(milliseconds, LEAST_MS))) {
        return Promise.resolve(this.#running.get(hook))
          .catch(fail)
          .then(() => this.#running.delete(hook));
      }
    } catch (error) {
      fail(error);
      return Promise.resolve();
    }
    this.#troubles.hookHung(hook);
    return undefined;
  }
}

function resultOf(call: HookWithCallback, ending: Ending): unknown {
  if (call.length < 2) return (call as CleanupHook)(ending);
  return new Promise<unknown>((resolve, reject) => {
    const result = call(ending, (error) => (error ? reject(error) : resolve(undefined)));
    if (typeof get(result, 'then') === 'function') Promise.resolve(result).then(resolve, reject);
  });
}
