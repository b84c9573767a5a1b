import { findErrno } from './errno.js';

/** The last system error and the last child process's status, which Perl keeps in `$!` and `$?`. */
export interface SystemState {
  /** A number or a name, such as `2` or `'ENOENT'`. */
  errno?: number | string;
  /** A child process's wait status: its exit code times 256, or the number of the signal that killed it. */
  status?: number;
}

/**
 * Returns the exit code that Perl's `die` would use: `errno & 255`, or else `(status >> 8) & 255`, or else 255.
 *
 * @example
 * dieExitCode({ errno: 'ENOENT' }); // 2
 * dieExitCode({ status: 768 }); // 3
 * dieExitCode(); // 255
 */
export function dieExitCode({ errno = 0, status = 0 }: SystemState = {}): number {
  return errnoNumber(errno) & 255 || (status >> 8) & 255 || 255;
}

function errnoNumber(errno: number | string): number {
  if (typeof errno === 'number' && errno >= 0) return errno;
  // Negating Node's negative number is not enough, because on Windows it is libuv's own: ENOENT is -4058.
  const found = findErrno(errno);
  if (found) return found.number;
  return typeof errno === 'number' ? -errno : 0;
}
