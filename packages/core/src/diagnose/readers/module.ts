import { locationOf, parseFrame } from '../../stack/frames.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

/**
 * Returns the message to print (`remainingMessage`) for two kinds of error, and undefined for all others:
 * - A module's syntax error keeps its whole message, and gets the `location` of the bad line.
 * - A `Cannot find module` error that ends with a `Require stack:` list loses the list, which only repeats the stack.
 */
export function readModuleError({ message, excerpt }: ErrorNode): ParsedError | undefined {
  // Only a syntax error has an `excerpt`: the position and line of source that Node puts above its stack.
  if (excerpt) return { remainingMessage: message, location: locationOf(parseFrame(excerpt.position)) };
  const listStart = message.startsWith('Cannot find module') ? message.indexOf('\nRequire stack:') : -1;
  return listStart < 0 ? undefined : { remainingMessage: message.slice(0, listStart) };
}
