import { type Link, withoutRepeats } from '../chain.js';
import type { Message } from '../message/message.js';
import { readMessage } from '../message/read-message.js';
import type { TextRules } from '../text-rules.js';

/** The log call's own words, less what they repeat of the errors. */
export function readLogMessage(logged: string, links: readonly Link[], rules: TextRules): Message {
  const outer = links[0]?.cause;
  // pino's default.
  if (!logged || logged === outer?.message) return { text: '', details: [], isPlain: true };
  const hasStack = outer?.frames && logged.endsWith(outer.frames);
  const own = withoutRepeats(hasStack ? logged.slice(0, -outer.frames.length) : logged, links);
  // In an action that was written as one, newlines are Cant's signals.
  const hasSignals = outer && own === logged && own.includes('\n') && rules.bareAction(own);
  return hasSignals ? { text: own, details: [] } : readMessage(own, rules);
}
