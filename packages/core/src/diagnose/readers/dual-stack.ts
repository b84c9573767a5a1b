import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';
import { errnoOf, readSystemCall } from './system-call.js';

/** Node tries each address of a host, and reports the attempts in an AggregateError with no message. */
export function readDualStack(cause: Cause): Reading | undefined {
  if (cause.message || cause.members.length === 0) return undefined;
  const attempts = cause.members.map(readSystemCall);
  if (!attempts.every((attempt): attempt is Reading => !!attempt?.operation?.startsWith('connect to '))) {
    return undefined;
  }
  const errno = errnoOf(cause) ?? attempts[0]?.errno;
  const subject = [...new Set(attempts.map((attempt) => attempt.subject))].join(' or ');
  const words = attempts
    .filter((attempt) => attempt.errno !== errno)
    .map((attempt) => `${attempt.subject}: ${attempt.errno?.text}`)
    .join('; ');
  return { words, errno, operation: `connect to ${subject}`, subject, peer: subject, coversMembers: true };
}
