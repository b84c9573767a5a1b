// Finds the application's frames in an error's stack. Source maps are not applied here: they belong to the machine
// that reads the log and to one release, and a problem's key must come from the record alone.

import type { ChainLink } from '../diagnose/chain.js';
import { safeGet } from '../property.js';
import { findFrame, MINIFIED_COLUMN, type StackFrame } from '../stack/frames.js';
import { withoutBuildIds } from '../stack/paths.js';

// The `-BxKq_wPa` of Vite's `index-BxKq_wPa.js`. It may have no digit, and differs from a word by a later capital.
const ROLLUP_HASH = /-(?=[\w-]{1,7}[A-Z\d])[\w-]{8}(?=\.\w+$)/;
const ERROR_FACTORY = /node_modules[\\/](?:@hapi[\\/]boom|http-errors|(?:tiny-)?invariant)[\\/]/;

/** Returns up to `count` of the application's frames, innermost first, from the first error in `links` that has any. */
export function applicationFrames(links: readonly ChainLink[], count: number): StackFrame[] {
  for (const { error } of links) {
    const readable: StackFrame[] = [];
    let minified: StackFrame | undefined;
    findFrame(error.frames, (frame) => {
      if (frame.origin !== 'application') return false;
      // A minified frame is used only if no frame is readable. Beside readable frames, it is generated or vendored
      // code, such as Prisma's client.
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
export function isThrownByApplication({ error: { properties, frames } }: ChainLink): boolean {
  const top = findFrame(frames, ({ origin }) => origin !== 'runtime');
  if (!top) return false;
  // An `expose` property marks an error from http-errors, which Koa's `ctx.throw` uses.
  return (
    top.origin === 'application' ||
    safeGet(properties, 'expose') !== undefined ||
    ERROR_FACTORY.test(top.path)
  );
}

/** Returns the frame's file name and function, which stay the same in another release or checkout. */
export function frameKey(frame: StackFrame): string {
  const { path } = frame;
  const fileName = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return `${withoutBuildIds(fileName.replace(ROLLUP_HASH, ''))} ${functionNameOf(frame) ?? ''}`;
}

/** Returns undefined for an anonymous function, and for a minified one, whose name changes with each build. */
export function functionNameOf(frame: StackFrame | undefined): string | undefined {
  return frame && !isMinified(frame) ? frame.name : undefined;
}

/** Whether the frame's column is too high for hand-written code. */
export function isMinified({ column }: StackFrame): boolean {
  return column > MINIFIED_COLUMN;
}
