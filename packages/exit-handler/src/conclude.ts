import { exitCodeOf } from '@cant/core/internal';
import type { Parts } from './parts.js';

/** Settles what the ending came to. `event` is why no hook is waited for any longer. */
export function conclude(parts: Parts, event: string): void {
  const { stopHooks, cleanupHooks, troubles, outcome, reporter } = parts;
  stopHooks.abandon(event);
  cleanupHooks.abandon(event);
  if (troubles.failure && outcome.isSuccess) {
    const { error } = troubles.failure;
    process.exitCode = reporter.exitCodeFor(error, exitCodeOf(error));
  }
}
