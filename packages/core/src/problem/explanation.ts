// Chooses the words that explain an error in a summary.

import { type CauseChain, type ChainLink, reasonFor, systemReason } from '../diagnose/chain.js';
import { stderrLines } from '../diagnose/facts/output-lines.js';
import { messageIn } from '../diagnose/message/json.js';
import type { ParsedMessage } from '../diagnose/message/message.js';
import { isGenericFailureText } from '../english/stock-words.js';
import { isObject, safeGet } from '../property.js';
import { trimPunctuation } from '../text/words.js';
import { type NormalizedMessage, normalizeMessage } from './normalize.js';

/** A message of so few words, such as `Not Found`, does not say what failed. */
export const SHORT_MESSAGE_WORDS = 2;
const MAX_STDERR_LENGTH = 1000;
const MAX_EXPLAINING_LINES = 3;

/**
 * Returns the error that best explains the failure, and its normalized message. That is the root cause, unless its
 * message is vague and a wrapper's is not, as with Knex's pool timeout.
 */
export function explainingLink({ links, rootCause }: CauseChain): {
  link: ChainLink;
  wording: NormalizedMessage;
} {
  const reason = reasonText(rootCause);
  const wording = normalizeMessage(reason);
  const wrappers =
    wording.isVague && !rootCause.parsed.target ? links.slice(0, links.indexOf(rootCause)) : [];
  const wrapper = wrappers.findLast(({ message }) => !message.sql && !normalizeMessage(message.text).isVague);
  if (!wrapper) return { link: rootCause, wording };
  return { link: wrapper, wording: normalizeMessage(`${trimPunctuation(wrapper.message.text)}: ${reason}`) };
}

/** Returns the log message, or else the outermost wrapper's message, skipping those that say nothing. */
export function outerMessage({ links, rootCause }: CauseChain, logged: ParsedMessage): string {
  const messages = [logged, ...links.filter((link) => link !== rootCause).map(({ message }) => message)];
  return trimPunctuation(messages.find(({ text }) => text && !isGenericFailureText(text))?.text ?? '');
}

function reasonText(link: ChainLink): string {
  const { parsed, message } = link;
  const system = systemReason(parsed);
  const reason = system || trimPunctuation(wholeMessage(message), ' :.') || reasonFor(link);
  // The message of `cant` or `die` already has the operation in it.
  const hasOperation = parsed.operation && (!parsed.cantData || system);
  const text = hasOperation ? `Unable to ${parsed.operation}: ${reason}` : reason;
  // A child's exit status and an HTTP status say little. The child's stderr, or the response's body, usually says why.
  const why = parsed.stderr ? stderrLines(parsed.stderr.slice(-MAX_STDERR_LENGTH))[0] : responseMessage(link);
  return why && !text.includes(why) ? `${text}: ${why}` : text;
}

/** Returns the message in the JSON body of the response that an HTTP client's error holds, or undefined. */
function responseMessage({ error }: ChainLink): string | undefined {
  const response = safeGet(error.properties, 'response');
  const body = safeGet(response, 'data') ?? safeGet(response, 'body');
  return isObject(body) ? messageIn(body) : undefined;
}

/** Returns a message's main line, followed by the lines that explain it if it is only a heading or a file name. */
export function wholeMessage({ text, details }: ParsedMessage): string {
  const lines = [...new Set(details)].filter((line) => /\p{L}/u.test(line));
  if (lines.length === 0) return text;
  const isHeading =
    text.endsWith(':') || normalizeMessage(text).comparisonKey.split(' ').length <= SHORT_MESSAGE_WORDS;
  if (!isHeading) return text;
  // A longer message is mostly quoted source or output, with the point in its last line.
  const explaining = lines.length <= MAX_EXPLAINING_LINES ? lines : lines.slice(-1);
  return `${trimPunctuation(text)}: ${explaining.map((line) => trimPunctuation(line.trim())).join('; ')}`;
}
