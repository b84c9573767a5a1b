import { type BigIntStats, fstatSync } from 'node:fs';

/** Returns undefined when `fstat` fails on stdin, stdout or stderr. Throws when it fails on any other descriptor. */
export function descriptorStats(fd: number): BigIntStats | undefined {
  try {
    // After a plain `fstatSync` of a pipe, Node's next `realpathSync` reads that result by mistake and follows no
    // link, which breaks the next `require` under pnpm. The bigint form keeps its result elsewhere.
    return fstatSync(fd, { bigint: true });
  } catch (error) {
    // Node keeps these three open, but on Windows a handle that can be written may still refuse this.
    if (fd >= 0 && fd <= 2) return undefined;
    throw error;
  }
}
