import { type BigIntStats, fstatSync } from 'node:fs';

/**
 * After a plain `fstatSync` of a pipe, Node's next `realpathSync` reads that result by mistake and follows no
 * link, which breaks the next `require` under pnpm. The bigint form keeps its result elsewhere.
 */
export function descriptorStats(fd: number): BigIntStats {
  return fstatSync(fd, { bigint: true });
}
