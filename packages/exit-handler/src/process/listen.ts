import type { EventEmitter } from 'node:events';

const ourListeners = new WeakSet<object>();

/**
 * Adds a listener to `process` ahead of the application's listeners, because one of those may call `process.exit`.
 * Returns a function that removes the listener.
 */
export function prependProcessListener<Args extends unknown[]>(
  event: string,
  listener: (...args: Args) => void,
): () => void {
  const emitter: EventEmitter = process;
  const untyped = listener as (...args: unknown[]) => void;
  ourListeners.add(listener);
  emitter.prependListener(event, untyped);
  return () => void emitter.off(event, untyped);
}

/** Whether `listener` was added with `prependProcessListener`. */
export function isOurListener(listener: object): boolean {
  return ourListeners.has(listener);
}
