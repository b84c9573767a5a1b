import { locationOf, parseFrame } from '../../stack/frames.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

/** Parses a module's syntax error, or `require`'s `Cannot find module`. Returns undefined for other errors. */
export function readModule({ message, excerpt }: ErrorNode): ParsedError | undefined {
  if (excerpt) return { restOfMessage: message, location: locationOf(parseFrame(excerpt.position)) };
  // The list of requiring files is cut off, because it only repeats the stack.
  const listStart = message.startsWith('Cannot find module') ? message.indexOf('\nRequire stack:') : -1;
  return listStart < 0 ? undefined : { restOfMessage: message.slice(0, listStart) };
}
