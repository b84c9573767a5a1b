// Chooses the words that explain an error in the report of `pino-cant --summary`. An error is given as a chain of
// causes, and each error in the chain is called a link.

import { type CauseChain, type ChainLink, reasonFor, systemReason } from '../diagnose/chain.js';
import { errorLinesOfStderr } from '../diagnose/facts/output-lines.js';
import { messageIn } from '../diagnose/message/json.js';
import type { ParsedMessage } from '../diagnose/message/message.js';
import { isGenericFailureText } from '../english/stock-words.js';
import { isObject, safeGet } from '../property.js';
import { trimPunctuation } from '../text/words.js';
import { type NormalizedMessage, normalizeMessage } from './normalize.js';

/** A message of at most this many words, such as `Not Found`, is too short to say what failed. */
export const SHORT_MESSAGE_WORDS = 2;
const MAX_STDERR_LENGTH = 1000;
const MAX_EXPLAINING_LINES = 3;

/**
 * Returns the link that best explains the failure, which is usually the root cause. `wording` is the explanation, both
 * as text to print and as a key without ids, by which the report groups errors. If the root cause names no file or
 * address and says only that something failed, like `operation timed out`, the nearest wrapping error that says more
 * is returned instead. The wording is then `WRAPPER: ROOT CAUSE`.
 */
export function explainingLink({ links, rootCause }: CauseChain): {
  link: ChainLink;
  wording: NormalizedMessage;
} {
  const reason = describeFailure(rootCause);
  const wording = normalizeMessage(reason);
  const wrappers =
    wording.isVague && !rootCause.parsed.operationTarget ? links.slice(0, links.indexOf(rootCause)) : [];
  const wrapper = wrappers.findLast(({ message }) => !message.sql && !normalizeMessage(message.text).isVague);
  if (!wrapper) return { link: rootCause, wording };
  return { link: wrapper, wording: normalizeMessage(`${trimPunctuation(wrapper.message.text)}: ${reason}`) };
}

/** Returns the log message, or else the outermost wrapping error's message, or ''. Skips any like `Unknown error`. */
export function outerMessage({ links, rootCause }: CauseChain, logMessage: ParsedMessage): string {
  const messages = [logMessage, ...links.filter((link) => link !== rootCause).map(({ message }) => message)];
  return trimPunctuation(messages.find(({ text }) => text && !isGenericFailureText(text))?.text ?? '');
}

/** Returns what went wrong in one error, such as `Unable to open '/a': No such file or directory`. */
function describeFailure(link: ChainLink): string {
  const { parsed, message } = link;
  const systemText = systemReason(parsed);
  const reason = systemText || trimPunctuation(textWithExplanation(message), ' :.') || reasonFor(link);
  // The call that failed goes before the reason, unless the reason names it already. That is so for the message of an
  // error from this package's `cant()` function, which is marked by `cantData`.
  const needsOperation = parsed.operation && (!parsed.cantData || systemText);
  const text = needsOperation ? `Unable to ${parsed.operation}: ${reason}` : reason;
  // A child's exit status and an HTTP status say little, so a line of the child's stderr or the response is added.
  const detail = parsed.stderr
    ? errorLinesOfStderr(parsed.stderr.slice(-MAX_STDERR_LENGTH))[0]
    : responseMessage(link);
  return detail && !text.includes(detail) ? `${text}: ${detail}` : text;
}

/** Returns the message in the JSON body of the response that an HTTP client's error holds, or undefined. */
function responseMessage({ error }: ChainLink): string | undefined {
  const response = safeGet(error.properties, 'response');
  const body = safeGet(response, 'data') ?? safeGet(response, 'body');
  return isObject(body) ? messageIn(body) : undefined;
}

/**
 * Returns a message's main line. If that line is only a heading, such as `Migration failed`, the lines under it
 * (`details`) are appended to explain it.
 */
export function textWithExplanation({ text, details }: ParsedMessage): string {
  const lines = [...new Set(details)].filter((line) => /\p{L}/u.test(line));
  if (lines.length === 0) return text;
  const isHeading =
    text.endsWith(':') || normalizeMessage(text).comparisonKey.split(' ').length <= SHORT_MESSAGE_WORDS;
  if (!isHeading) return text;
  // Only the last line of a long message is used, because the others are mostly quoted source or output.
  const explainingLines = lines.length <= MAX_EXPLAINING_LINES ? lines : lines.slice(-1);
  return `${trimPunctuation(text)}: ${explainingLines.map((line) => trimPunctuation(line.trim())).join('; ')}`;
}
