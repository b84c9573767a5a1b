import { anyOf, either, lazy } from '../text/pattern.js';
import { trimStops } from '../text/words.js';

// Words that only join two parts: `Reason:`, `Details:`
const CONNECTOR =
  '(?:original |root |error )?(?:reason|details?|cause|caused by|error|err|message|exception)';
// `Details: x`
const leadingConnector = lazy(() => new RegExp(`^${CONNECTOR}: +`, 'i'));
// `x. Details` and `x due to`, which are left when a repeated inner message has been removed
const trailingConnector = lazy(() => new RegExp(`(?:[.,;:] ${CONNECTOR}| due to| because(?: of)?)$`, 'i'));

// `Unhandled error`, `An unexpected exception occurred`
const SOME_ERROR =
  /(?:an? )?(?:unhandled |uncaught |unexpected |caught )?(?:error|exception|(?:promise )?rejection)(?: occurred)?/;
// What frameworks log for each request that fails
const STOCK = 'request errored, request completed, request error, failed';
const filler = lazy(() => new RegExp(`^${either([SOME_ERROR, CONNECTOR, anyOf(STOCK)]).source}?$`, 'i'));

/** Whether the words are only a connector or a generic phrase, such as `Details:` or `Unhandled error`. */
export function isFiller(words: string): boolean {
  return words.length < 40 && filler().test(trimStops(words));
}

/** Returns the words without a joining phrase, such as `Reason:` or `due to`, at either end. */
export function withoutConnectors(words: string): string {
  const text = trimStops(words.trim(), ' .:;,-');
  const end = text.length > 40 ? text.length - 40 : 0;
  const whole = text.slice(0, end) + text.slice(end).replace(trailingConnector(), '');
  return whole.includes(': ') ? whole.replace(leadingConnector(), '') : whole;
}
