import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';
import { errnoOf, readSystemCall } from './system-call.js';

/**
 * `net.connect` gives an AggregateError with no message after trying each address of a host. Returns that error as one
 * failed operation, `connect to [::1]:80 or 127.0.0.1:80`, and its errno. Returns undefined for any other error.
 */
export function readDualStack(error: ErrorNode): ParsedError | undefined {
  if (error.message || error.aggregateMembers.length === 0) return undefined;
  const attempts = error.aggregateMembers.map(readSystemCall);
  if (!attempts.every((attempt): attempt is ParsedError => !!attempt?.operation?.startsWith('connect to '))) {
    return undefined;
  }
  const errno = errnoOf(error) ?? attempts[0]?.errno;
  const operationTarget = [...new Set(attempts.map((attempt) => attempt.operationTarget))].join(' or ');
  // Attempts that failed with a different errno are listed as the message: `[::1]:80: Network is unreachable`.
  const remainingMessage = attempts
    .filter((attempt) => attempt.errno !== errno)
    .map((attempt) => `${attempt.operationTarget}: ${attempt.errno?.text}`)
    .join('; ');
  return {
    remainingMessage,
    errno,
    operation: `connect to ${operationTarget}`,
    operationTarget,
    unreachableAddress: operationTarget,
    describesAggregateMembers: true,
  };
}
