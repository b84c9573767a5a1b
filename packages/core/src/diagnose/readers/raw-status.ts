import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';
import { errnoOf } from './system-call.js';

/**
 * Parses a value whose `status` is a wait status, though nothing else shows that it came from a child process. Returns
 * undefined for other values, since `status` is usually an HTTP status.
 */
export function readRawStatus(error: ErrorNode): ParsedError | undefined {
  const { properties, message } = error;
  const waitStatus = properties.status;
  if (typeof waitStatus !== 'number' || waitStatus < 0 || waitStatus > 0xffff) return undefined;
  const errno = errnoOf(error);
  // `{ errno, status }`, which `cant` and `die` accept as a cause in place of Perl's `$!` and `$?`
  const isPerlPair = !message && (properties.errno === 0 || errno) && !properties.syscall;
  // A child that exits with code N has the wait status N × 256, so only a multiple of 256 is taken for one.
  const isExit = waitStatus % 256 === 0 && !errno && properties.statusCode === undefined;
  return isPerlPair || isExit
    ? { restOfMessage: message, errno, waitStatus, redundantKeys: ['status'] }
    : undefined;
}
