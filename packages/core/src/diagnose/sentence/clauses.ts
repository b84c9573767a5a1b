import { isGenericFailureText, repeatsRequest, withoutConnectors } from '../../english/stock-words.js';
import { withoutQuery } from '../../text/url.js';
import { mentions } from '../../text/words.js';
import { type CauseChain, type ChainLink, systemReason } from '../chain.js';
import type { ErrorContext } from '../context.js';
import { textForSentence } from '../message/message.js';

/** One of the colon-separated parts of a sentence between the action and the reason. */
export interface Clause {
  text: string;
  /** The error that the text came from. Undefined for the log message. */
  link?: ChainLink;
  /** True for an operation, such as `open '/a'`, and false for text from a message. */
  isOperation?: boolean;
  /** True for the first line of the root error's message, when that line only introduces the reason. */
  isIntroduction?: boolean;
}

const UNABLE_TO = 'Unable to ';

/**
 * Returns a clause for the log message, for the message of each error in the chain (outermost first), and for the
 * failed operation. The reason is left out, and so is any clause that says nothing.
 */
export function clausesOf(
  { links, rootCause }: CauseChain,
  logMessage: string,
  { request }: ErrorContext,
): Clause[] {
  const isAccessLog = request && repeatsRequest(logMessage, withoutQuery(request.url));
  const clauses: Clause[] = isAccessLog ? [] : [{ text: logMessage }];
  // Only the outermost operation is shown, so an HTTP client's `GET URL` hides the `connect` inside it.
  const operationLink = links.find((link) => link.parsed.operation);
  for (const link of links) {
    const text = textForSentence(link.message);
    if (link === operationLink && isThrownByCant(link))
      clauses.push({ text: text.slice(UNABLE_TO.length), link, isOperation: true });
    else if (link !== rootCause || systemReason(link.parsed)) clauses.push({ text, link });
  }
  if (operationLink && !isThrownByCant(operationLink))
    clauses.push({ text: operationLink.parsed.operation ?? '', link: operationLink, isOperation: true });
  // A clause that the reason already contains is dropped, as superagent's message, a bare status text, would be.
  const addsWords = (text: string): boolean =>
    !isGenericFailureText(withoutConnectors(text)) && !mentions(systemReason(rootCause.parsed), text);
  return clauses.filter(({ text, isOperation }) => text && (isOperation || addsWords(text)));
}

/** Whether `cant` threw the error, so that its words are `Unable to` and an action. */
export function isThrownByCant(link: ChainLink | undefined): boolean {
  return link?.parsed.cantData?.style === 'cant';
}
