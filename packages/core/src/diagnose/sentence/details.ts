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
  // A message that starts by repeating its cause, such as `${cause.message}. Run setup first`, has `originalFirstLine`.
  // It is deferred, so that its own words come after the cause's lines.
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
  // The sentence may end with this message's whole first line, and then only the later lines are needed.
  const isFirstLineInReason = reason.endsWith(originalFirstLine) && originalFirstLine.includes(text);
  const ownLines = (isFirstLineInReason ? details : [introduction, text].concat(details)).filter(Boolean);
  if (lines.length === 0) return ownLines;
  // The message may still repeat the cause's later lines, which are already in `lines`.
  const shown = new Set(lines);
  return lines.concat(ownLines.filter((line) => !shown.has(line)));
}

/** Returns an `also:` line for each error outside the chosen chain of causes, leaving out duplicates. */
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
