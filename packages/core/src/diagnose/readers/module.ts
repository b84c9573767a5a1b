import { locationOf, parseFrame } from '../../stack/frames.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

/** Parses a module's syntax error, or `require`'s `Cannot find module`. Returns undefined for other errors. */
export function readModuleError({ message, excerpt }: ErrorNode): ParsedError | undefined {
  // Only a syntax error has an `excerpt`: the position and line of source that Node puts above its stack.
  if (excerpt) return { remainingMessage: message, location: locationOf(parseFrame(excerpt.position)) };
  // The list of requiring files is cut off, because it only repeats the stack.
  const listStart = message.startsWith('Cannot find module') ? message.indexOf('\nRequire stack:') : -1;
  return listStart < 0 ? undefined : { remainingMessage: message.slice(0, listStart) };
}
