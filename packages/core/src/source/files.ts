// A stack in a log is a stranger's input, so each path is checked before anything is opened.
import { ask, builtin } from '../host.js';

export const SOURCE_FILE: RegExp = /\.[cm]?[jt]sx?$/;
export const MAP_FILE: RegExp = /\.map$/;

const MAX_BYTES = 64 * 1024 * 1024;
// On Windows, even looking at `\\host\share` goes to the network.
const NETWORK_PATH = /^[\\/]{2}/;

/** A regular file that may be read. */
export interface CheckedFile {
  /** With no link in it. */
  path: string;
  writtenAt: number;
  /** Also when it was put there: a copy can keep its original's `writtenAt`. */
  changedAt: number;
}

/** Returns undefined unless the real path is of this kind, and is under `root` if there is one. */
export function checkFile(path: string, kind: RegExp, root: string | undefined): CheckedFile | undefined {
  const fs = builtin('fs');
  if (!fs || !kind.test(path) || (NETWORK_PATH.test(path) && !(root && isUnder(path, root))))
    return undefined;
  return ask(() => {
    // With `bigint`, since the plain stat of a FIFO would mislead Node's next `realpathSync`.
    const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_BYTES) return undefined;
    const real = fs.realpathSync.native(path);
    if (!kind.test(real) || (root !== undefined && !isUnder(real, root))) return undefined;
    const writtenAt = Number(stats.mtimeMs);
    return { path: real, writtenAt, changedAt: Math.max(writtenAt, Number(stats.ctimeMs)) };
  });
}

export function readChecked({ path }: CheckedFile): string | undefined {
  const fs = builtin('fs');
  if (!fs) return undefined;
  // In case a link or a FIFO has taken its place since the check.
  const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const descriptor = ask(() => fs.openSync(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK));
  if (descriptor === undefined) return undefined;
  const text = ask(() => fs.readFileSync(descriptor, 'utf8'));
  fs.closeSync(descriptor);
  return text;
}

function isUnder(path: string, root: string): boolean {
  const separator = builtin('path')?.sep ?? '/';
  return path.startsWith(root.endsWith(separator) ? root : root + separator);
}
