import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';
import { errnoOf } from './system-call.js';

/**
 * Parses a value such as `{ status: 768 }`, whose `status` is a raw wait status: a child process's exit code and signal
 * in one number. Returns undefined for other values, including those whose `status` is more likely an HTTP status.
 */
export function readRawStatus(error: ErrorNode): ParsedError | undefined {
  const { properties, message } = error;
  const waitStatus = properties.status;
  if (typeof waitStatus !== 'number' || waitStatus < 0 || waitStatus > 0xffff) return undefined;
  const errno = errnoOf(error);
  // This package's `cant()` and `die()` accept a plain `{ errno, status }` as a cause, with any wait status.
  const isErrnoAndStatus = !message && (properties.errno === 0 || errno) && !properties.syscall;
  // Otherwise the status must be a multiple of 256, as a child that exits with code N has the wait status N × 256.
  const isExit = waitStatus % 256 === 0 && !errno && properties.statusCode === undefined;
  return isErrnoAndStatus || isExit
    ? { remainingMessage: message, errno, waitStatus, redundantKeys: ['status'] }
    : undefined;
}
