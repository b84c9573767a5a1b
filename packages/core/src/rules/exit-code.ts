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
  // Node negates errno numbers, and on Windows they are libuv's own.
  const isPlain = typeof errno === 'number' && errno >= 0;
  const number = isPlain ? errno : (findErrno(errno)?.number ?? (typeof errno === 'number' ? -errno : 0));
  return number & 255 || (status >> 8) & 255 || 255;
}
