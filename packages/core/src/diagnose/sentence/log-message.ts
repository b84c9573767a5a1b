import { type Link, withoutRepeats } from '../chain.js';
import { type Message, plainMessage } from '../message/message.js';
import { readMessage } from '../message/read-message.js';
import { withQuotingLine } from '../message/repeats.js';
import type { TextRules } from '../text-rules.js';

/** Reads the log call's message, without what it repeats of the errors. */
export function readLogMessage(logged: string, links: readonly Link[], rules: TextRules): Message {
  const outer = links[0]?.cause;
  // pino's default.
  if (!logged || logged === outer?.message) return plainMessage('');
  const hasStack = outer?.frames && logged.endsWith(outer.frames);
  const own = withoutRepeats(hasStack ? logged.slice(0, -outer.frames.length) : logged, links);
  // In an action that was written as one, newlines are Cant's signals.
  const hasSignals = outer && own === logged && own.includes('\n') && rules.bareAction(own);
  if (hasSignals) return { text: own, details: [] };
  return withQuotingLine(readMessage(own, rules), logged, own);
}
