import type { EventEmitter } from 'node:events';
import { safeGet } from '@cant/core/internal';
import { afterMicrotasks, clearImmediate, nextTurn, setImmediate } from '../process/clock.js';

/**
 * Call this from the first `beforeExit` listener. Resolves to false if another listener starts new work, in which case
 * Node emits `beforeExit` again later. Otherwise it resolves to true, and the other listeners have been removed, so that
 * the ending's own work does not make Node call them again.
 */
export async function eventLoopStaysEmpty(): Promise<boolean> {
  const resources = countBusyResources();
  const events = countPolledEvents();
  // Let promises settle before counting again: node:test's listener starts a timer, and clears it soon after.
  await afterMicrotasks();
  if (countBusyResources() > resources) return false;
  // This turn also delivers a signal that came during the last synchronous work.
  await nextTurn();
  if (countPolledEvents() > events) return false;
  return !(await turnsAgain());
}

/**
 * Turns the event loop twice at startup. V8 leaves a wake-up pending while a program loads, and in a short program
 * `eventLoopStaysEmpty` would take that for work that a `beforeExit` listener had started.
 */
export function clearStartupEvents(): void {
  setImmediate(() => setImmediate(() => {}));
}

/** Whether the event loop keeps running, which is the only sign of pending thread pool work, such as zlib's. */
function turnsAgain(): Promise<boolean> {
  const emitter: EventEmitter = process;
  const listeners = emitter.rawListeners('beforeExit') as (() => void)[];
  // Remove the listeners for now, or our extra turn of the loop would give them a second `beforeExit`.
  emitter.removeAllListeners('beforeExit');
  return new Promise((resolve) => {
    const onEmptyAgain = (): void => {
      clearImmediate(probe);
      resolve(false);
    };
    const probe = setImmediate(() => {
      emitter.off('beforeExit', onEmptyAgain);
      for (const listener of listeners.reverse()) emitter.prependListener('beforeExit', listener);
      resolve(true);
    }).unref();
    emitter.once('beforeExit', onEmptyAgain);
  });
}

/** Counts active resources, except pipes and terminals: a first `console.log` adds one, which is not pending work. */
function countBusyResources(): number {
  return process.getActiveResourcesInfo().filter((kind) => kind !== 'PipeWrap' && kind !== 'TTYWrap').length;
}

/** How many I/O events the loop has handled so far. Always 0 where Node has no `uvMetricsInfo`. */
function countPolledEvents(): number {
  return Number(safeGet(safeGet(performance.nodeTiming, 'uvMetricsInfo'), 'events') ?? 0);
}
