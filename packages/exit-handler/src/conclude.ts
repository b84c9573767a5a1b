import type { Parts } from './parts.js';

/** Settles what the ending came to. `event` is why no hook is waited for any longer. */
export function conclude({ cleanupHooks }: Parts, event: string): void {
  cleanupHooks.abandon(event);
}
