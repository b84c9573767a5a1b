import { isGenericFailureText } from '../../english/stock-words.js';
import { type CauseChain, reasonFor } from '../chain.js';
import type { ParsedMessage } from '../message/message.js';
import type { Sentence } from './sentence.js';

/** Returns the lines that go beneath a sentence: the log message's, each error's, and an aggregate's other members. */
export function detailsOf(
  logged: ParsedMessage,
  chain: CauseChain | undefined,
  { reason = '' }: Sentence,
): string[] {
  let lines: string[] = [];
  const quotingMessages: ParsedMessage[] = [];
  const add = (message: ParsedMessage): void => {
    if (message.quotingLine !== undefined) quotingMessages.unshift(message);
    else if (message.details.length > 0) lines = lines.concat(message.details);
  };
  add(logged);
  for (const { message } of chain?.links ?? []) add(message);
  // The rest of a message that began by quoting an inner error is printed after that error's lines.
  for (const message of quotingMessages) lines = withLinesAfterQuotation(lines, message, reason);
  return chain?.otherBranches.length ? lines.concat(otherMembers(chain)) : lines;
}

function withLinesAfterQuotation(lines: string[], message: ParsedMessage, reason: string): string[] {
  const { quotingLine = '', introduction = '', text, details } = message;
  const isInSentence = reason.endsWith(quotingLine) && quotingLine.includes(text);
  const own = (isInSentence ? details : [introduction, text].concat(details)).filter(Boolean);
  if (lines.length === 0) return own;
  // Lines already shown are dropped, because the quotation may be longer than the part recognised as a repeat.
  const shown = new Set(lines);
  return lines.concat(own.filter((line) => !shown.has(line)));
}

/** Returns an `also:` line for each other member of an aggregate, leaving out duplicates. */
function otherMembers(chain: CauseChain): string[] {
  const texts = new Set(chain.otherBranches.map(describeChain));
  texts.delete(describeChain({ ...chain, links: [chain.rootCause] }));
  return [...texts].filter(Boolean).map((text) => `also: ${text}`);
}

/** Returns `WRAPPER: OPERATION: REASON` for an error and its causes. */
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
