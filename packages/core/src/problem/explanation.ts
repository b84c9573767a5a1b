// Chooses the words that explain an error in a summary.

import { type Chain, type ChainLink, reasonFor, systemReason } from '../diagnose/chain.js';
import type { ParsedMessage } from '../diagnose/message/message.js';
import { saysNothing } from '../english/stock-words.js';
import { trimPunctuation } from '../text/words.js';
import { type NormalizedMessage, normalizeMessage } from './normalize.js';

/** A message of so few words, such as `Not Found`, does not say what failed. */
export const SHORT_MESSAGE_WORDS = 2;
const MAX_STDERR_LENGTH = 1000;

/** Returns the root cause, unless its message is vague and a wrapper's is not, as with Knex's pool timeout. */
export function explainingLink({ links, root }: Chain): { link: ChainLink; wording: NormalizedMessage } {
  const reason = reasonText(root);
  const wording = normalizeMessage(reason);
  const wrappers = wording.isVague && !root.parsed.subject ? links.slice(0, links.indexOf(root)) : [];
  const wrapper = wrappers.findLast(({ message }) => !message.sql && !normalizeMessage(message.text).isVague);
  if (!wrapper) return { link: root, wording };
  return { link: wrapper, wording: normalizeMessage(`${trimPunctuation(wrapper.message.text)}: ${reason}`) };
}

/** Returns the log message, or else the outermost wrapper's message, skipping those that say nothing. */
export function outerMessage({ links, root }: Chain, logged: ParsedMessage): string {
  const messages = [logged, ...links.filter((link) => link !== root).map(({ message }) => message)];
  return trimPunctuation(messages.find(({ text }) => text && !saysNothing(text))?.text ?? '');
}

function reasonText(link: ChainLink): string {
  const { parsed, message } = link;
  const system = systemReason(parsed);
  const reason = system || trimPunctuation(wholeMessage(message), ' :.') || reasonFor(link);
  // The message of `cant` or `die` already has the operation in it.
  const hasOperation = parsed.operation && (!parsed.cantData || system);
  const text = hasOperation ? `Unable to ${parsed.operation}: ${reason}` : reason;
  // A child's exit status says little, and its last line on stderr usually says why.
  const lastWords = parsed.stderr?.trimEnd().slice(-MAX_STDERR_LENGTH).split('\n').at(-1)?.trim();
  return lastWords && !text.includes(lastWords) ? `${text}: ${lastWords}` : text;
}

/** Returns a message's main line, followed by its last line if the main one is only a heading or a file name. */
export function wholeMessage({ text, details }: ParsedMessage): string {
  const last = details.findLast((line) => /\p{L}/u.test(line));
  if (!last) return text;
  const isHeading = text.endsWith(':') || normalizeMessage(text).key.split(' ').length <= SHORT_MESSAGE_WORDS;
  return isHeading ? `${trimPunctuation(text)}: ${last.trim()}` : text;
}
