import { anyOfList, anyOfPatterns, lazy } from '../text/pattern.js';
import { trimPunctuation } from '../text/words.js';

// A text made only of these, such as `Unknown error occurred` or `fetch failed`, says only that something failed.
const STOCK_WORDS = `an?, the, was, has, have, during, unknown, unexpected, unhandled, uncaught, caught, internal, server,
  generic, errors?, exception, rejection, occurred, happened, failed, errored, fetch, query, request, suppressed,
  disposal, all promises were rejected`;
// The other words of an access log's line: `[response] GET /a completed with status 500 in 13ms`
const ACCESS_WORDS = `get, head, post, put, patch, delete, options, response, res, req, http, completed, with, status,
  code, in, on, for, took, ms, \\d+(?:m?s|k?b)?`;
// ASCII's punctuation, and spaces
const PUNCTUATION = '[ -/:-@[-`{-~]*';
const MAX_LENGTH = 200;

const onlyOf = (words: string): RegExp =>
  new RegExp(`^${PUNCTUATION}(?:${anyOfList(words)}\\b${PUNCTUATION})+$`, 'i');
const stockText = lazy(() => onlyOf(STOCK_WORDS));
const accessText = lazy(() => onlyOf(`${STOCK_WORDS}, ${ACCESS_WORDS}`));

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
const FRAMEWORK_PHRASES = 'request errored, request completed, request error, failed';
const filler = lazy(
  () => new RegExp(`^${anyOfPatterns([SOME_ERROR, CONNECTOR, anyOfList(FRAMEWORK_PHRASES)]).source}?$`, 'i'),
);

/** Whether the text says only that something failed, as `Unknown error occurred` does. */
export function isGenericFailureText(text: string): boolean {
  return text.length < MAX_LENGTH && (stockText().test(text) || isFiller(text));
}

/** Whether the text is an access log's line for `path`, with only its method, status and duration. */
export function repeatsRequest(text: string, path: string): boolean {
  const start = text.indexOf(path);
  if (start < 0) return false;
  // The path is removed together with its query string.
  const rest = text.slice(0, start) + text.slice(start + path.length).replace(/^\?\S*/, '');
  return rest.length < MAX_LENGTH && accessText().test(rest);
}

/** Whether the words are only a connector or a generic phrase, such as `Details:` or `Unhandled error`. */
function isFiller(words: string): boolean {
  return words.length < 40 && filler().test(trimPunctuation(words));
}

/** Returns the words without a joining phrase, such as `Reason:` or `due to`, at either end. */
export function withoutConnectors(words: string): string {
  const text = trimPunctuation(words.trim(), ' .:;,-');
  const end = text.length > 40 ? text.length - 40 : 0;
  const whole = text.slice(0, end) + text.slice(end).replace(trailingConnector(), '');
  return whole.includes(': ') ? whole.replace(leadingConnector(), '') : whole;
}
