import { exitCodeOf } from '@cant/core/internal';
import { logEnding } from '../report/ending-record.js';
import type { Parts } from './context.js';

/** Settles what the ending came to, and logs that once. `event` is why no hook is waited for any longer. */
export function conclude(parts: Parts, event: string): void {
  const { stopHooks, cleanupHooks, troubles, outcome, reporter, servers, options } = parts;
  stopHooks.abandon(event);
  cleanupHooks.abandon(event);
  if (troubles.failure && outcome.isSuccess) {
    const { error } = troubles.failure;
    process.exitCode = reporter.exitCodeFor(error, exitCodeOf(error));
  }
  troubles.noteCut(servers.requests.filter((request) => !request.isAnswered));
  if (options.logger && options.logEnding !== false) outcome.isLogged ||= logEnding(parts);
}
