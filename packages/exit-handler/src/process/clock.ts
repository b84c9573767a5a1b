// The timer functions are saved when this module loads, so that a shutdown still runs under a test's fake timers.
export const setTimeout: typeof globalThis.setTimeout = globalThis.setTimeout;
export const clearTimeout: typeof globalThis.clearTimeout = globalThis.clearTimeout;
export const setImmediate: typeof globalThis.setImmediate = globalThis.setImmediate;
export const clearImmediate: typeof globalThis.clearImmediate = globalThis.clearImmediate;
const { nextTick } = process;

/** `setTimeout` fires at once if it is given a longer delay than this. */
export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

/** Monotonic time in milliseconds. Avoids `performance.now`, which fake timers stop and which is slow to load. */
export function now(): number {
  return process.uptime() * 1000;
}

/** Resolves after all queued promise callbacks have run, and before the event loop turns. */
export async function afterMicrotasks(): Promise<void> {
  // Move into a microtask first. A tick that is queued from a microtask runs only when no microtasks remain.
  await undefined;
  await new Promise((resolve) => nextTick(resolve));
}

/** Resolves in the next turn of the event loop. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.min(milliseconds, LONGEST_TIMER_MS)));
}
