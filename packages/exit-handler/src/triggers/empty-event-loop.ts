import type { EventEmitter } from 'node:events';
import { get } from '@cant/core/internal';
import { afterMicrotasks, clearImmediate, nextTurn, setImmediate } from '../process/clock.js';

/**
 * Called first at `beforeExit`: whether the other listeners found nothing more to do. If they did, Node emits the
 * event again later. If not, they have had their last call, and are gone.
 */
export async function staysDry(): Promise<boolean> {
  const resources = busyResources();
  const events = polledEvents();
  // node:test's listener starts a timer, and clears it a few promises later.
  await afterMicrotasks();
  if (busyResources() > resources) return false;
  // This turn also delivers a signal that came during the last synchronous work.
  await nextTurn();
  if (polledEvents() > events) return false;
  return !(await turnsAgain());
}

/** V8 leaves a wake-up pending as a program loads, which in a short one would later pass for a listener's work. */
export function clearStartupEvents(): void {
  setImmediate(() => setImmediate(() => {}));
}

/** Work in the thread pool, such as zlib's, is listed nowhere. It shows only in that the loop goes on. */
function turnsAgain(): Promise<boolean> {
  const emitter: EventEmitter = process;
  const listeners = emitter.rawListeners('beforeExit') as (() => void)[];
  // The event that our own turn brings about is not theirs.
  emitter.removeAllListeners('beforeExit');
  return new Promise((resolve) => {
    const onDry = (): void => {
      clearImmediate(probe);
      resolve(false);
    };
    const probe = setImmediate(() => {
      emitter.off('beforeExit', onDry);
      for (const listener of listeners.reverse()) emitter.prependListener('beforeExit', listener);
      resolve(true);
    }).unref();
    emitter.once('beforeExit', onDry);
  });
}

/** Stdio is listed from its first use on, which may be a listener's `console.log`, and is no work to wait for. */
function busyResources(): number {
  return process.getActiveResourcesInfo().filter((kind) => kind !== 'PipeWrap' && kind !== 'TTYWrap').length;
}

function polledEvents(): number {
  return Number(get(get(performance.nodeTiming, 'uvMetricsInfo'), 'events') ?? 0);
}
