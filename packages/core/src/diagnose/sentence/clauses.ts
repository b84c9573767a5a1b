// An error's sentence has the form `Unable to ACTION: CLAUSE: CLAUSE: REASON`. This file lists the clauses. In the next
// step, action.ts may turn the first clause into the action. For example:
// - The log message is `Failed to load the config`, and the error `Bad settings` has an ENOENT error as its cause.
// - The clauses are `Failed to load the config`, `Bad settings` and `open 'a.json'`.
// - The sentence is `Unable to load the config: Bad settings: open 'a.json': No such file or directory`.
import { isAccessLogLine, isGenericFailureText, withoutConnectors } from '../../english/stock-words.js';
import { withoutQuery } from '../../text/url.js';
import { mentions } from '../../text/words.js';
import { type CauseChain, type ChainLink, systemReason } from '../chain.js';
import type { ErrorContext } from '../context.js';
import { textForSentence } from '../message/message.js';

/** One of the colon-separated parts of a sentence that come before the reason. */
export interface Clause {
  text: string;
  /** The error that the text came from. Undefined for the log message. */
  link?: ChainLink;
  /** True for an operation (the low-level call that failed, such as `open '/a'`), and not set for a message. */
  isOperation?: boolean;
  /** True if the text only leads up to the reason, like `Parse error on line 1`. A long sentence is cut here first. */
  isIntroduction?: boolean;
}

const UNABLE_TO = 'Unable to ';

/**
 * Returns a clause for the log message, for the message of the error and of each cause, and for the failed operation.
 * The message of `rootCause` is normally the reason, so it gets a clause only if an errno or a status is the reason.
 */
export function clausesOf(
  { links, rootCause }: CauseChain,
  logMessage: string,
  { request }: ErrorContext,
): Clause[] {
  // A log message such as `GET /a 500 13ms` only repeats the request, so it gets no clause.
  const isAccessLog = request && isAccessLogLine(logMessage, withoutQuery(request.url));
  const clauses: Clause[] = isAccessLog ? [] : [{ text: logMessage }];
  // Only the outermost operation is shown, so an HTTP client's `GET URL` hides the `connect` inside it.
  const operationLink = links.find((link) => link.parsed.operation);
  for (const link of links) {
    const text = textForSentence(link.message);
    // This package's `cant(operation)` throws an error whose message is `Unable to` and then the operation.
    if (link === operationLink && isThrownByCant(link))
      clauses.push({ text: text.slice(UNABLE_TO.length), link, isOperation: true });
    else if (link !== rootCause || systemReason(link.parsed)) clauses.push({ text, link });
  }
  if (operationLink && !isThrownByCant(operationLink))
    clauses.push({ text: operationLink.parsed.operation ?? '', link: operationLink, isOperation: true });
  // Drop a generic message such as `Unknown error`. Also drop one that the reason contains: superagent's `Not Found`
  // adds nothing to `server returned 404 Not Found`.
  const isInformative = (text: string): boolean =>
    !isGenericFailureText(withoutConnectors(text)) && !mentions(systemReason(rootCause.parsed), text);
  return clauses.filter(({ text, isOperation }) => text && (isOperation || isInformative(text)));
}

/** Whether the error came from this package's `cant(operation)`, so that the programmer wrote the operation's words. */
export function isThrownByCant(link: ChainLink | undefined): boolean {
  return link?.parsed.cantData?.style === 'cant';
}
