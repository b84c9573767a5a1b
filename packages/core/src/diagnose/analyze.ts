// Works out the parts of an error's sentence, the line that describes it: `Unable to ACTION: REASON at FILE line N`.
import { isStackText } from '../stack/sections.js';
import {
  type CauseChain,
  type ChainLink,
  causeChainOf,
  isProgrammingError,
  systemReason,
  withoutMessagesOf,
} from './chain.js';
import type { ErrorContext } from './context.js';
import { type ErrorSite, findErrorSite } from './error-site.js';
import { type ParsedMessage, plainMessage } from './message/message.js';
import { parseMessage } from './message/parse-message.js';
import { keepOriginalFirstLine } from './message/repeats.js';
import type { CantErrorData } from './readers/parsed-error.js';
import { detailsOf } from './sentence/details.js';
import { buildSentence, type Sentence } from './sentence/sentence.js';
import { CURRENT_RULES, type TextRules } from './text-rules.js';

/** Everything that `analyze` finds out about an error. The printed text and `diagnose()` are both built from it. */
export interface ErrorAnalysis {
  /** The path through the error's causes that best explains it. Undefined for a log message that came with no error. */
  chain?: CauseChain;
  /** The error and its causes, outermost first. Empty when there is no chain. */
  links: readonly ChainLink[];
  /** The log message, without the text that it repeats from the errors. */
  logMessage: ParsedMessage;
  /** The place in the user's code to report, which is usually where the error was created. */
  site: ErrorSite;
  sentence: Sentence;
  /** The lines to print under the sentence: the messages' other lines, and an AggregateError's other errors. */
  details: string[];
  /** Whether this looks like a fault in the code, such as a TypeError that has no errno behind it. */
  isBug: boolean;
  /**
   * Set if the error carries its own text to print in place of the sentence, as one thrown by this package's `cant()`
   * or `die()` does. Undefined if the context has a log message or an action to print too.
   */
  cantData?: CantErrorData;
}

/** The part of an analysis that is needed to group similar errors, which does not include the sentence. */
export type LocatedError = Pick<ErrorAnalysis, 'chain' | 'links' | 'logMessage' | 'site'>;

/** Returns the analysis of any thrown value, or of `context.message` alone if there is no error. */
export function analyze(error: unknown, context: ErrorContext): ErrorAnalysis {
  const { chain, links, logMessage, site } = readAndLocate(error, context);
  const sentence = buildSentence(chain, logMessage, context);

  const details = detailsOf(logMessage, chain, sentence);
  const isBug =
    chain !== undefined && !systemReason(chain.rootCause.parsed) && isProgrammingError(chain.rootCause);
  const cantData = context.unableTo || logMessage.text ? undefined : links[0]?.parsed.cantData;
  return { chain, links, logMessage, site, sentence, details, isBug, cantData };
}

/**
 * Parses the error and the log message, and finds where the error happened. `rules` recognises secrets and SQL in
 * messages. Only the code that hashes errors for storage passes it, as a frozen copy, so that its hashes never change.
 */
export function readAndLocate(
  error: unknown,
  context: ErrorContext,
  rules: TextRules = CURRENT_RULES,
): LocatedError {
  const { chain, message } = readInput(error, context, rules);
  const links = chain?.links ?? [];
  const logMessage = readLogMessage(message, links, rules);
  return { chain, links, logMessage, site: findErrorSite(links, logMessage.frames, context) };
}

/** Returns the error's chain and the log message. The message is empty if it was itself used as the error. */
function readInput(
  error: unknown,
  { message = '', unableTo, record }: ErrorContext,
  rules: TextRules,
): { chain?: CauseChain; message: string } {
  if (error != null) return { chain: causeChainOf(error, rules), message: error === message ? '' : message };
  // After `logger.error(error.stack)`, the message is all that is left of the error.
  if (isStackText(message)) return { chain: causeChainOf(message, rules), message: '' };
  // `error` is `undefined` or `null`. With a `message`, `unableTo` or `record`, that means that nothing was thrown.
  // Without them, the program is assumed to have thrown that very value.
  return { chain: message || unableTo || record ? undefined : causeChainOf(error, rules), message };
}

/** Returns the parsed log message, without the text that it repeats from `links`, the error and its causes. */
function readLogMessage(message: string, links: readonly ChainLink[], rules: TextRules): ParsedMessage {
  const outerError = links[0]?.error;
  // pino uses the error's message as `msg` when the call gives none.
  if (!message || message === outerError?.message) return plainMessage('');
  const framesText = outerError?.frames;
  const hasStack = framesText && message.endsWith(framesText);
  const remainder = withoutMessagesOf(hasStack ? message.slice(0, -framesText.length) : message, links);
  // A message written as an action, such as `open 'foo'\n`, is not split into lines, because its newlines control how
  // the sentence is printed. For example, a final newline means "print no reason" (see `unableTo` in rules/cant.ts).
  const isActionWithNewlines =
    outerError && remainder === message && remainder.includes('\n') && rules.parseImperative(remainder);
  if (isActionWithNewlines) return { text: remainder, details: [] };
  return keepOriginalFirstLine(parseMessage(remainder, rules), message, remainder);
}
