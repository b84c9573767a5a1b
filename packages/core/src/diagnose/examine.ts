import { isStackText } from '../stack/sections.js';
import { type Chain, chainOf, isEngineError, type Link, systemReason } from './chain.js';
import type { Context } from './context.js';
import { locate, type Place } from './location.js';
import { linesBeneath, type Message, sentenceWords } from './message/message.js';
import type { VerbRecord } from './readers/reading.js';
import { readLogMessage } from './sentence/log-message.js';
import { otherMembers } from './sentence/other-members.js';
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
  const sentence = phrase(chain, sentenceWords(logged), context);

  let details: string[] = [];
  for (const message of inReadingOrder(logged, links))
    details = details.concat(linesBeneath(message, details));
  details = details.concat(otherMembers(chain));
  const bug = chain !== undefined && !systemReason(chain.root.reading) && isEngineError(chain.root);
  const verb = context.unableTo || logged.text ? undefined : links[0]?.reading.verb;
  return { chain, links, logged, place, sentence, details, bug, verb };
}

/** Outermost first, except that a message which began by quoting an inner error comes after that error's lines. */
function inReadingOrder(logged: Message, links: readonly Link[]): Message[] {
  const messages = [logged, ...links.map(({ message }) => message)];
  const later = messages.filter(({ followsQuotation }) => followsQuotation);
  return later.length === 0
    ? messages
    : [...messages.filter((one) => !later.includes(one)), ...later.reverse()];
}

/** The error's chain, and the log message unless it is the error itself. */
function readInput(
  error: unknown,
  { message = '', unableTo, record }: Context,
  rules: TextRules,
): { chain?: Chain; message: string } {
  if (error != null) return { chain: chainOf(error, rules), message: error === message ? '' : message };
  // `logger.error(error.stack)`
  if (isStackText(message)) return { chain: chainOf(message, rules), message: '' };
  // With words or a record, and no error, nothing was thrown. Otherwise `undefined` was.
  return { chain: message || unableTo || record ? undefined : chainOf(error, rules), message };
}
