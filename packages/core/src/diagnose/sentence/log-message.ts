import { type Link, withoutRepeats } from '../chain.js';
import { type Message, plainMessage } from '../message/message.js';
import { readMessage } from '../message/read-message.js';
import { withQuotingLine } from '../message/repeats.js';
import type { TextRules } from '../text-rules.js';

/** Returns the parsed log message, without the text that it repeats from the errors. */
export function readLogMessage(logged: string, links: readonly Link[], rules: TextRules): Message {
  const outer = links[0]?.cause;
  // pino uses the error's message as `msg` when the call gives none.
  if (!logged || logged === outer?.message) return plainMessage('');
  const hasStack = outer?.frames && logged.endsWith(outer.frames);
  const own = withoutRepeats(hasStack ? logged.slice(0, -outer.frames.length) : logged, links);
  // A message written as an action, such as `open 'foo'\n`, keeps its newlines for the rules of `unableTo`.
  const hasSignals = outer && own === logged && own.includes('\n') && rules.bareAction(own);
  if (hasSignals) return { text: own, details: [] };
  return withQuotingLine(readMessage(own, rules), logged, own);
}
