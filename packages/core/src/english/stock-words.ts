import { anyOfList, anyOfPatterns, lazy } from '../text/pattern.js';
import { trimPunctuation } from '../text/words.js';

// A text made only of these words, such as `fetch failed`, says only that something failed.
const STOCK_WORDS = `an?, the, was, has, have, during, unknown, unexpected, unhandled, uncaught, caught, internal, server,
  generic, errors?, exception, rejection, occurred, happened, failed, errored, fetch, query, request, suppressed,
  disposal, all promises were rejected`;
// The further words that an access log uses, as in `[response] GET /a completed with status 500 in 13ms`.
const ACCESS_WORDS = `get, head, post, put, patch, delete, options, response, res, req, http, completed, with, status,
  code, in, on, for, took, ms, \\d+(?:m?s|k?b)?`;
// Matches any run of spaces and ASCII punctuation.
const PUNCTUATION = '[ -/:-@[-`{-~]*';
const MAX_LENGTH = 200;
const MAX_PHRASE_LENGTH = 40;

const onlyOf = (words: string): RegExp =>
  new RegExp(`^${PUNCTUATION}(?:${anyOfList(words)}\\b${PUNCTUATION})+$`, 'i');
const stockWords = lazy(() => onlyOf(STOCK_WORDS));
const accessWords = lazy(() => onlyOf(`${STOCK_WORDS}, ${ACCESS_WORDS}`));

// Matches a word that only joins two parts of a message, such as `Reason` or `Details`.
const CONNECTOR =
  '(?:original |root |error )?(?:reason|details?|cause|caused by|error|err|message|exception)';
// Matches the start of `Details: x`.
const leadingConnector = lazy(() => new RegExp(`^${CONNECTOR}: +`, 'i'));
// Matches the end of `x. Details` and `x due to`, which are left when a caller has removed the text that followed.
const trailingConnector = lazy(() => new RegExp(`(?:[.,;:] ${CONNECTOR}| due to| because(?: of)?)$`, 'i'));

// Matches `Unhandled error`, `An unexpected exception occurred` and the like.
const SOME_ERROR =
  /(?:an? )?(?:unhandled |uncaught |unexpected |caught )?(?:error|exception|(?:promise )?rejection)(?: occurred)?/;
// The messages that web frameworks log for each request that fails.
const FRAMEWORK_PHRASES = 'request errored, request completed, request error, failed';
const stockPhrase = lazy(
  () => new RegExp(`^${anyOfPatterns([SOME_ERROR, CONNECTOR, anyOfList(FRAMEWORK_PHRASES)]).source}?$`, 'i'),
);

/** Whether the text is empty, or adds no information, like `Unknown error occurred` and `Details:`. */
export function isGenericFailureText(text: string): boolean {
  if (text.length >= MAX_LENGTH) return false;
  if (stockWords().test(text)) return true;
  return text.length < MAX_PHRASE_LENGTH && stockPhrase().test(trimPunctuation(text));
}

/** Whether the text has only the URL path `path` and words from the two lists above, like `GET /a failed with 500`. */
export function isAccessLogLine(text: string, path: string): boolean {
  const start = text.indexOf(path);
  if (start < 0) return false;
  // The path is removed together with its query string.
  const withoutPath = text.slice(0, start) + text.slice(start + path.length).replace(/^\?\S*/, '');
  return withoutPath.length < MAX_LENGTH && accessWords().test(withoutPath);
}

/** Returns the words without a joining phrase, such as `Reason:` or `due to`, at either end. */
export function withoutConnectors(words: string): string {
  const text = trimPunctuation(words.trim(), ' .:;,-');
  // Only the end is searched for a trailing connector, so that a long text is not scanned.
  const tailStart = Math.max(text.length - MAX_PHRASE_LENGTH, 0);
  const withoutTrailing = text.slice(0, tailStart) + text.slice(tailStart).replace(trailingConnector(), '');
  return withoutTrailing.includes(': ') ? withoutTrailing.replace(leadingConnector(), '') : withoutTrailing;
}
