// Reads source files and source maps. The paths in a log's stacks are untrusted, so each is checked first.
import { builtinModule, tryOrUndefined } from '../host.js';

export const SOURCE_FILE: RegExp = /\.[cm]?[jt]sx?$/;
export const MAP_FILE: RegExp = /\.map$/;

const MAX_BYTES = 64 * 1024 * 1024;
// Matches a network path such as `\\host\share`. On Windows, even a `stat` of such a path makes a network request.
const NETWORK_PATH = /^[\\/]{2}/;

/** A regular file that may be read. */
export interface CheckedFile {
  /** The real path, with symlinks resolved. */
  path: string;
  mtimeMs: number;
  /** The later of mtime and ctime, because a copied file can keep its original's mtime. */
  changedAt: number;
}

/**
 * Returns a file's real path and times, or undefined if it may not be read. It must be a regular file of at most
 * MAX_BYTES, whose given and real paths match `allowedName`. If `root` is set, the real path must be under that folder.
 * A network path is allowed only under `root`.
 */
export function checkFile(
  path: string,
  allowedName: RegExp,
  root: string | undefined,
): CheckedFile | undefined {
  const fs = builtinModule('fs');
  if (!fs || !allowedName.test(path) || (NETWORK_PATH.test(path) && !(root && isUnder(path, root))))
    return undefined;
  return tryOrUndefined(() => {
    // `bigint` works around a Node bug. Without that option, Node leaves the stats in a buffer that `fs.realpathSync`
    // also reads. If they are a FIFO's, the program's next `realpathSync` can stop before it has resolved every
    // symlink. See https://github.com/nodejs/node/issues/51142.
    const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_BYTES) return undefined;
    const realPath = fs.realpathSync.native(path);
    if (!allowedName.test(realPath) || (root !== undefined && !isUnder(realPath, root))) return undefined;
    const mtimeMs = Number(stats.mtimeMs);
    return { path: realPath, mtimeMs, changedAt: Math.max(mtimeMs, Number(stats.ctimeMs)) };
  });
}

/** Returns the file's text, or undefined if it cannot be read. */
export function readChecked({ path }: CheckedFile): string | undefined {
  const fs = builtinModule('fs');
  if (!fs) return undefined;
  // These flags guard against a symlink or a FIFO having replaced the file since it was checked.
  const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const descriptor = tryOrUndefined(() => fs.openSync(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK));
  if (descriptor === undefined) return undefined;
  const text = tryOrUndefined(() => fs.readFileSync(descriptor, 'utf8'));
  fs.closeSync(descriptor);
  return text;
}

function isUnder(path: string, root: string): boolean {
  const separator = builtinModule('path')?.sep ?? '/';
  return path.startsWith(root.endsWith(separator) ? root : root + separator);
}
