import type { EventEmitter } from 'node:events';

const ours = new WeakSet<object>();

/** Listens to the process ahead of the application, whose own listener may exit. Returns its remover. */
export function listen<Args extends unknown[]>(event: string, listener: (...args: Args) => void): () => void {
  const emitter: EventEmitter = process;
  const untyped = listener as (...args: unknown[]) => void;
  ours.add(listener);
  emitter.prependListener(event, untyped);
  return () => void emitter.off(event, untyped);
}

export function isOurListener(listener: object): boolean {
  return ours.has(listener);
}
