// Taken as the module loads, so that an ending still moves while a test's fake timers are on.
export const setTimeout: typeof globalThis.setTimeout = globalThis.setTimeout;
export const clearTimeout: typeof globalThis.clearTimeout = globalThis.clearTimeout;
export const setImmediate: typeof globalThis.setImmediate = globalThis.setImmediate;
export const clearImmediate: typeof globalThis.clearImmediate = globalThis.clearImmediate;
const { nextTick } = process;

/** A timer overflows beyond this, and fires at once. */
export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

/** In milliseconds. Fake timers stop `performance.now`, and its first use loads several modules. */
export function now(): number {
  return process.uptime() * 1000;
}

/** Once every promise that is due has run, and before the event loop turns. */
export async function afterMicrotasks(): Promise<void> {
  await undefined;
  await new Promise((resolve) => nextTick(resolve));
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.min(milliseconds, LONGEST_TIMER_MS)));
}
