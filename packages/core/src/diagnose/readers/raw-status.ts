import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';
import { errnoOf } from './system-call.js';

/**
 * Parses a value whose `status` is a wait status, though nothing else shows that it came from a child process. Returns
 * undefined for other values, since `status` is usually an HTTP status.
 */
export function readRawStatus(cause: Cause): Reading | undefined {
  const { fields, message } = cause;
  const status = fields.status;
  if (typeof status !== 'number' || status < 0 || status > 0xffff) return undefined;
  const errno = errnoOf(cause);
  // `{ errno, status }`, which `cant` and `die` accept as a cause in place of Perl's `$!` and `$?`
  const isPerlPair = !message && (fields.errno === 0 || errno) && !fields.syscall;
  // A child that exits N has the status N × 256.
  const isExit = status % 256 === 0 && !errno && fields.statusCode === undefined;
  return isPerlPair || isExit ? { words: message, errno, status, usedKeys: ['status'] } : undefined;
}
