import { type BigIntStats, fstatSync } from 'node:fs';

/** Returns `fstat`'s result. If that fails, returns undefined for stdin, stdout or stderr, and otherwise throws. */
export function descriptorStats(fd: number): BigIntStats | undefined {
  try {
    // `bigint` avoids a bug in Node: after a plain `fstatSync` of a pipe, the next `realpathSync` reuses that result
    // and follows no symlink, which breaks `require` under pnpm. See https://github.com/nodejs/node/issues/51142.
    return fstatSync(fd, { bigint: true });
  } catch (error) {
    // Descriptors 0 to 2 are always open, but on Windows `fstat` can fail on one that is still writable.
    if (fd >= 0 && fd <= 2) return undefined;
    throw error;
  }
}
