import { findErrno } from './errno.js';

/** Perl's `$!` and `$?`. */
export interface SystemState {
  /** A number or a name, such as `2` or `'ENOENT'`. */
  errno?: number | string;
  /** A raw wait status: 768 for a child that exited 3. */
  status?: number;
}

/** What Perl's `die` exits with: `errno & 255`, else `(status >> 8) & 255`, else 255. Never 0. */
export function dieExitCode({ errno = 0, status = 0 }: SystemState = {}): number {
  return errnoNumber(errno) & 255 || (status >> 8) & 255 || 255;
}

function errnoNumber(errno: number | string): number {
  if (typeof errno === 'number' && errno >= 0) return errno;
  // Node negates errno numbers, and on Windows they are libuv's own.
  const known = findErrno(errno);
  if (known) return known.number;
  return typeof errno === 'number' ? -errno : 0;
}
