import type { EventEmitter } from 'node:events';
import { safeGet } from '@cant/core/internal';
import { afterMicrotasks, clearImmediate, nextTurn, setImmediate } from '../process/clock.js';

/**
 * Finds out whether the program has really finished. Call this from a `beforeExit` listener that runs before any other.
 * Resolves to false if there is new work, as from a later `beforeExit` listener. Node then emits that event again.
 * Otherwise it removes all `beforeExit` listeners and resolves to true. The caller can then run asynchronous shutdown
 * steps without making Node call those listeners a second time.
 */
export async function eventLoopStaysEmpty(): Promise<boolean> {
  const resourcesBefore = countBusyResources();
  const eventsBefore = countPolledEvents();
  // Let promises settle before counting again: node:test's listener starts a timer, and clears it soon after.
  await afterMicrotasks();
  if (countBusyResources() > resourcesBefore) return false;
  // Let pending I/O events arrive. That includes a signal such as SIGTERM that came during the last synchronous work.
  await nextTurn();
  if (countPolledEvents() > eventsBefore) return false;
  return await removeListenersIfIdle();
}

/**
 * Call this at startup. It turns the event loop twice, to use up a wake-up event that V8 leaves while a program loads.
 * In a short program, `eventLoopStaysEmpty` would mistake that event for new work.
 */
export function prepareEmptyLoopCheck(): void {
  setImmediate(() => setImmediate(() => {}));
}

/**
 * If the event loop is about to end, removes all `beforeExit` listeners and resolves to true. Resolves to false if the
 * loop keeps running, which is the only sign of pending thread pool work, such as zlib's.
 */
function removeListenersIfIdle(): Promise<boolean> {
  const emitter: EventEmitter = process;
  const listeners = emitter.rawListeners('beforeExit') as (() => void)[];
  // We wait below for a second `beforeExit`, which these listeners must not get. `probe` puts them back.
  emitter.removeAllListeners('beforeExit');
  return new Promise((resolve) => {
    const onEmptyAgain = (): void => {
      clearImmediate(probe);
      resolve(true);
    };
    // An unreferenced immediate runs only if something else keeps the loop alive.
    const probe = setImmediate(() => {
      emitter.off('beforeExit', onEmptyAgain);
      for (const listener of listeners.reverse()) emitter.prependListener('beforeExit', listener);
      resolve(false);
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
