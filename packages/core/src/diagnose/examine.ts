import { isStackText } from '../stack/sections.js';
import { type Chain, chainOf, isEngineError, type Link, systemReason } from './chain.js';
import type { Context } from './context.js';
import { locate, type Place } from './location.js';
import type { Message } from './message/message.js';
import type { VerbRecord } from './readers/reading.js';
import { detailsOf } from './sentence/details.js';
import { readLogMessage } from './sentence/log-message.js';
import { phrase, type Sentence } from './sentence/sentence.js';
import { CURRENT_RULES, type TextRules } from './text-rules.js';

/** What each stage made of an error. Its text, its facts and its diagnosis are all made from this. */
export interface Finding {
  /** Absent for a log message that came with no error. */
  chain?: Chain;
  /** The chain's links, or none. */
  links: readonly Link[];
  /** The log call's own words. */
  logged: Message;
  place: Place;
  sentence: Sentence;
  /** The lines of the messages that the sentence left out, and an aggregate's other members. */
  details: string[];
  /** Whether this looks like a fault in the code, such as a TypeError with no system cause. */
  bug: boolean;
  /** Set when a verb threw the error and the context adds nothing to its text. */
  verb?: VerbRecord;
}

/** The stages before the sentence, which are all that a summary needs for most errors. */
export type Located = Pick<Finding, 'chain' | 'links' | 'logged' | 'place'>;

export function examine(error: unknown, context: Context): Finding {
  return withSentence(readAndLocate(error, context), context);
}

export function readAndLocate(error: unknown, context: Context, rules: TextRules = CURRENT_RULES): Located {
  const { chain, message } = readInput(error, context, rules);
  const links = chain?.links ?? [];
  const logged = readLogMessage(message, links, rules);
  return { chain, links, logged, place: locate(links, logged.frames, context) };
}

export function withSentence({ chain, links, logged, place }: Located, context: Context): Finding {
  const sentence = phrase(chain, logged, context);

  const details = detailsOf(logged, chain, sentence);
  const bug = chain !== undefined && !systemReason(chain.root.reading) && isEngineError(chain.root);
  const verb = context.unableTo || logged.text ? undefined : links[0]?.reading.verb;
  return { chain, links, logged, place, sentence, details, bug, verb };
}

/** Returns the error's chain, and the log message unless the message is the error itself. */
function readInput(
  error: unknown,
  { message = '', unableTo, record }: Context,
  rules: TextRules,
): { chain?: Chain; message: string } {
  if (error != null) return { chain: chainOf(error, rules), message: error === message ? '' : message };
  // `logger.error(error.stack)`
  if (isStackText(message)) return { chain: chainOf(message, rules), message: '' };
  // A message or a record with no error means that nothing was thrown. With neither, `undefined` was thrown.
  return { chain: message || unableTo || record ? undefined : chainOf(error, rules), message };
}
