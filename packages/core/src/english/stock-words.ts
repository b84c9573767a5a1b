import { isFiller } from './filler.js';

// A text made only of these, such as `Unknown error occurred` or `fetch failed`, says only that something failed.
const STOCK_WORDS = new Set(
  `a an the was has have during unknown unexpected unhandled uncaught caught internal server generic error errors
  exception rejection occurred happened failed errored fetch query request suppressed disposal`.split(/\s+/),
);
// An access log's own: `[response] GET /a completed with status 500 in 13ms`
const ACCESS_WORD =
  /^(?:response|res|req|http|completed|with|status|code|in|on|for|took|ms|[\d.]+(?:m?s|k?b)?)$/;
const LONGEST = 200;

/** Whether the words would tell the reader nothing that the rest of the line does not. */
export function saysNothing(text: string): boolean {
  if (text === 'All promises were rejected') return true;
  return (
    text.length < LONGEST &&
    (isFiller(text) || wordsOf(text)?.every((word) => STOCK_WORDS.has(word)) === true)
  );
}

/** Whether they only repeat the request, with its status and its time. */
export function repeatsRequest(text: string, method: string, path: string): boolean {
  const start = text.indexOf(path);
  if (start < 0) return false;
  // Its query goes with it.
  const rest = text.slice(0, start) + text.slice(start + path.length).replace(/^\?\S*/, '');
  const isStock = (word: string): boolean =>
    word === method.toLowerCase() || STOCK_WORDS.has(word) || ACCESS_WORD.test(word);
  return rest.length < LONGEST && wordsOf(rest)?.every(isStock) === true;
}

function wordsOf(text: string): string[] | undefined {
  return text.toLowerCase().match(/[\p{L}\d]+(?:\.\d+\p{L}*)?/gu) ?? undefined;
}
