import { isStackText } from '../stack/sections.js';
import {
  type CauseChain,
  type ChainLink,
  causeChainOf,
  isProgrammingError,
  systemReason,
  withoutRepeats,
} from './chain.js';
import type { ErrorContext } from './context.js';
import { type ErrorSite, findErrorSite } from './error-site.js';
import { type ParsedMessage, plainMessage } from './message/message.js';
import { parseMessage } from './message/parse-message.js';
import { withQuotingLine } from './message/repeats.js';
import type { CantErrorData } from './readers/parsed-error.js';
import { detailsOf } from './sentence/details.js';
import { buildSentence, type Sentence } from './sentence/sentence.js';
import { CURRENT_RULES, type TextRules } from './text-rules.js';

/** The results of every stage of diagnosing an error, from which its text, facts and `Diagnosis` are made. */
export interface ErrorAnalysis {
  /** Undefined for a log message that came with no error. */
  chain?: CauseChain;
  /** The error and its causes, outermost first. Empty when there is no chain. */
  links: readonly ChainLink[];
  /** The log message, without the text that it repeats from the errors. */
  logMessage: ParsedMessage;
  site: ErrorSite;
  sentence: Sentence;
  /** The lines of the messages that the sentence left out, and an aggregate's other members. */
  details: string[];
  /** Whether this looks like a fault in the code, such as a TypeError with no system cause. */
  isBug: boolean;
  /** Set when the error is a CantError and the context adds nothing to it, so that Perl's text is printed unchanged. */
  cantData?: CantErrorData;
}

/** The results of the stages before the sentence is built. A summary and a fingerprint need only these. */
export type LocatedError = Pick<ErrorAnalysis, 'chain' | 'links' | 'logMessage' | 'site'>;

/** Runs every stage on an error, or on a log message with no error, and returns all their results. */
export function analyze(error: unknown, context: ErrorContext): ErrorAnalysis {
  const { chain, links, logMessage, site } = readAndLocate(error, context);
  const sentence = buildSentence(chain, logMessage, context);

  const details = detailsOf(logMessage, chain, sentence);
  const isBug =
    chain !== undefined && !systemReason(chain.rootCause.parsed) && isProgrammingError(chain.rootCause);
  const cantData = context.unableTo || logMessage.text ? undefined : links[0]?.parsed.cantData;
  return { chain, links, logMessage, site, sentence, details, isBug, cantData };
}

/** Returns the error's chain, its parsed log message and its location, without building a sentence. */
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
  // With a message, an action or a record, nothing was thrown. With none of them, the program threw `undefined` or
  // `null`, which is then diagnosed as the error.
  return { chain: message || unableTo || record ? undefined : causeChainOf(error, rules), message };
}

/** Returns the parsed log message, without the text that it repeats from `links`, the error and its causes. */
function readLogMessage(logged: string, links: readonly ChainLink[], rules: TextRules): ParsedMessage {
  const outerError = links[0]?.error;
  // pino uses the error's message as `msg` when the call gives none.
  if (!logged || logged === outerError?.message) return plainMessage('');
  const hasStack = outerError?.frames && logged.endsWith(outerError.frames);
  const own = withoutRepeats(hasStack ? logged.slice(0, -outerError.frames.length) : logged, links);
  // A message written as an action, such as `open 'foo'\n`, keeps its newlines for the rules of `unableTo`.
  const hasNewlines = outerError && own === logged && own.includes('\n') && rules.parseImperative(own);
  if (hasNewlines) return { text: own, details: [] };
  return withQuotingLine(parseMessage(own, rules), logged, own);
}
