// Finds the application's frames in an error's stack, so that `pino-cant --summary` can group errors by the code that
// failed. Source maps are not applied, because a log must be grouped in the same way on every machine that reads it.

import type { ChainLink } from '../diagnose/chain.js';
import { safeGet } from '../property.js';
import { findFrame, MINIFIED_COLUMN, type StackFrame } from '../stack/frames.js';
import { withoutBuildIds } from '../stack/paths.js';

// Matches the hash in a file name from Rollup or Vite, such as the `-BxKq_wPa` of `index-BxKq_wPa.js`. To tell a hash
// from an eight-letter word, it requires a capital or a digit after the first character.
const ROLLUP_HASH = /-(?=[\w-]{1,7}[A-Z\d])[\w-]{8}(?=\.\w+$)/;
// Matches the path of a library that only creates errors on the application's behalf.
const ERROR_FACTORY = /node_modules[\\/](?:@hapi[\\/]boom|http-errors|(?:tiny-)?invariant)[\\/]/;

/**
 * Returns up to `count` of the application's stack frames, innermost first. `links` are the errors to search, in order
 * of preference. All the frames come from the first error that has any.
 */
export function applicationFrames(links: readonly ChainLink[], count: number): StackFrame[] {
  for (const { error } of links) {
    const readable: StackFrame[] = [];
    let minified: StackFrame | undefined;
    findFrame(error.frames, (frame) => {
      if (frame.origin !== 'application') return false;
      // A minified frame is used only if no frame is readable. In a stack that has both kinds, the minified code is
      // generated or vendored, such as Prisma's client.
      if (isMinified(frame)) minified ??= frame;
      else readable.push(frame);
      return readable.length >= count;
    });
    if (readable.length > 0) return readable;
    if (minified) return [minified];
  }
  return [];
}

/** Whether the application created the error, itself or through a helper such as `ctx.throw` or `Boom.notFound`. */
export function isCreatedByApplication({ error: { properties, frames } }: ChainLink): boolean {
  const topFrame = findFrame(frames, ({ origin }) => origin !== 'runtime');
  if (!topFrame) return false;
  // An `expose` property marks an error from http-errors, which Koa's `ctx.throw` uses.
  return (
    topFrame.origin === 'application' ||
    safeGet(properties, 'expose') !== undefined ||
    ERROR_FACTORY.test(topFrame.path)
  );
}

/** Returns the frame's file name, without any build hash, and its function name. Both stay the same across releases. */
export function frameKey(frame: StackFrame): string {
  const { path } = frame;
  const fileName = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return `${withoutBuildIds(fileName.replace(ROLLUP_HASH, ''))} ${functionNameOf(frame) ?? ''}`;
}

/** Returns the function's name. Returns undefined if it is anonymous, or minified and so renamed by each build. */
export function functionNameOf(frame: StackFrame | undefined): string | undefined {
  return frame && !isMinified(frame) ? frame.name : undefined;
}

/** Whether the frame's column is too high for hand-written code. */
export function isMinified({ column }: StackFrame): boolean {
  return column > MINIFIED_COLUMN;
}
