import { isGenericFailureText } from '../../english/stock-words.js';
import { type CauseChain, reasonFor } from '../chain.js';
import type { ParsedMessage } from '../message/message.js';
import type { Sentence } from './sentence.js';

/**
 * Returns the lines to print under an error's one-line sentence. These are the remaining lines of the log message and
 * of each error's message, and then an `also:` line for each error of an AggregateError that the sentence left out.
 */
export function detailsOf(
  logMessage: ParsedMessage,
  chain: CauseChain | undefined,
  { reason = '' }: Sentence,
): string[] {
  let lines: string[] = [];
  // A message such as `${cause.message}. Run setup first` was parsed with the cause's message removed, so its `text` is
  // `Run setup first`. Only such a message has `originalFirstLine`, its first line before the removal. It is deferred,
  // so that its lines come after the cause's, as they were written.
  const deferredMessages: ParsedMessage[] = [];
  const add = (message: ParsedMessage): void => {
    if (message.originalFirstLine !== undefined) deferredMessages.unshift(message);
    else if (message.details.length > 0) lines = lines.concat(message.details);
  };
  add(logMessage);
  for (const { message } of chain?.links ?? []) add(message);
  for (const message of deferredMessages) lines = appendOwnLines(lines, message, reason);
  return chain?.otherBranches.length ? lines.concat(otherBranchLines(chain)) : lines;
}

/** Returns `lines`, followed by those lines of a deferred message that have not been shown yet. */
function appendOwnLines(lines: string[], message: ParsedMessage, reason: string): string[] {
  const { originalFirstLine = '', introduction = '', text, details } = message;
  // `text` is skipped if the sentence already ends with it, as part of the first line. `includes` is needed because
  // `text` comes from a later line when the cause's message filled the whole first line.
  const isFirstLineInReason = reason.endsWith(originalFirstLine) && originalFirstLine.includes(text);
  const ownLines = (isFirstLineInReason ? details : [introduction, text].concat(details)).filter(Boolean);
  if (lines.length === 0) return ownLines;
  const shown = new Set(lines);
  return lines.concat(ownLines.filter((line) => !shown.has(line)));
}

/** Returns an `also:` line for each distinct error that the sentence left out. */
function otherBranchLines(chain: CauseChain): string[] {
  const texts = new Set(chain.otherBranches.map(describeChain));
  texts.delete(describeChain({ ...chain, links: [chain.rootCause] }));
  return [...texts].filter(Boolean).map((text) => `also: ${text}`);
}

/** Describes an error and its causes on one line: `Upload stopped: connect to 10.0.0.5:5432: Connection refused`. */
function describeChain({ links, rootCause }: CauseChain): string {
  const wrappers = links.filter((link) => link !== rootCause).map((link) => link.message.text);
  return [
    ...wrappers.filter((text) => !isGenericFailureText(text)),
    rootCause.parsed.operation,
    reasonFor(rootCause),
  ]
    .filter(Boolean)
    .join(': ');
}
