import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';
import { errnoOf } from './system-call.js';

/**
 * Returns the `status` of a value such as `{ status: 768 }` as a wait status: a child process's exit code times 256, or
 * the signal that killed it. Returns undefined for other values, such as an error with the HTTP status 404.
 */
export function readRawStatus(error: ErrorNode): ParsedError | undefined {
  const { properties, message } = error;
  const waitStatus = properties.status;
  if (typeof waitStatus !== 'number' || waitStatus < 0 || waitStatus > 0xffff) return undefined;
  const errno = errnoOf(error);
  // This package lets a programmer pass a plain `{ errno, status }` as a cause. In that form, any status is accepted.
  const isErrnoAndStatus = !message && (properties.errno === 0 || errno) && !properties.syscall;
  // Otherwise the status must be a multiple of 256, which rules out the HTTP statuses in use.
  const isExit = waitStatus % 256 === 0 && !errno && properties.statusCode === undefined;
  return isErrnoAndStatus || isExit
    ? { remainingMessage: message, errno, waitStatus, propertiesNotToPrint: ['status'] }
    : undefined;
}
