// Frozen: any change to this folder changes fingerprints, the hashes that identify each kind of error in users' logs.
// Replaces the parts of a message or a path that vary, such as ids, with `#`, so that they do not affect a fingerprint.

const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const EMAIL = /[\w.+-]{1,64}@[a-z][\w-]{0,63}(?:\.[\w-]{1,63})+/gi;
// Matches `[::1]` and `fe80::a:b`.
const IPV6 = /\[[\da-f:.]*:[\da-f:.]*\]|(?<![\w:])(?=[\da-f:]*\d)(?:[\da-f]{0,4}:){2,7}[\da-f]{1,4}\b/gi;
// Matches `db.internal:5432` and `localhost:6379`.
const HOST_AND_PORT = /\b[a-z][\w.-]{0,99}:\d{2,5}\b/gi;
// Matches the day's and the month's name in `Mon, 21 Dec 2026` and `Mon Dec 21`.
const DATE_WORD =
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6},?(?= (?:[A-Z][a-z]{2} )?\d)/g;
// Matches a word that is long enough to be a random id, such as `V1StGXR8_Z5jdHi6B-myT` or `cus_NffrFeUfNV2Hib`.
const LONG_TOKEN = /[\w-]{12,}/g;
// Matches a word with a digit (`8812`, `5s`, `7f3a9c`), or a long word of hex letters (`deadbeef`).
const NUMBER_OR_ID = /\b[a-f]{8,}\b|(?<![A-Za-z\d])[A-Za-z]*\d[A-Za-z\d]*/g;
// Matches the words before a number that identifies the failure, and so is kept: `status code 404`, `error 1062`.
const BEFORE_ERROR_NUMBER =
  /\b(?:status(?: ?code)?|(?:exit|error|response|with) code|HTTP|errno|error|returned|responded(?: with)?)[ :=(]{1,3}$/i;
// Matches the `#.#.#.#:#` that remains of an address or a time, so that it can become one `#`. Group 1 is the next word
// without its plural ending, so that `1 item` and `3 items` can both become `# item`.
const RUN_OF_PLACEHOLDERS = /-?#(?:[-+_:.,/ ]{1,2}#)*(?:( [a-z]+?)s?\b)?/g;
// Matches the date, version or hash in `releases/20261221/`, `app-1.4.2`, `main.3f2a9c1b.js` and `chunk-5FQ2XKZD.js`.
const BUILD_MARK =
  /\d+(?:\.\d+){2,}|(?<![A-Za-z\d])(?:\d+(?=[\\/])|(?=[A-Za-z]*\d[A-Za-z]*\d)[A-Za-z\d]{7,}|[A-Z\d]{8})/g;

/** Returns the path with a `#` for each part that changes from one deploy to the next. */
export function withoutBuildIds(path: string): string {
  return path.replace(BUILD_MARK, '#');
}

/** Returns the text with a `#` for each id, number, address and time. Statuses and error numbers are kept. */
export function withoutVaryingValues(text: string): string {
  let replaced = text.includes('-') ? text.replace(UUID, '#') : text;
  if (replaced.includes('@')) replaced = replaced.replace(EMAIL, '#');
  if (replaced.includes(':')) replaced = replaced.replace(IPV6, '#').replace(HOST_AND_PORT, '#');
  return replaced
    .replace(DATE_WORD, '#')
    .replace(LONG_TOKEN, (token) => (looksRandom(token) ? '#' : token))
    .replace(NUMBER_OR_ID, (word, at: number, input: string) => (isErrorNumber(word, at, input) ? word : '#'))
    .replace(RUN_OF_PLACEHOLDERS, '#$1');
}

/** Whether a token looks like a random id: it mixes cases, but few of its letters form words, unlike `getUserById`. */
function looksRandom(token: string): boolean {
  if (!/[a-z]/.test(token) || !/[A-Z]/.test(token)) return false;
  const lettersInWords = token.match(/[A-Z]?[a-z]{3,}/g)?.join('').length ?? 0;
  return lettersInWords < token.length * (/\d/.test(token) ? 0.75 : 0.5);
}

function isErrorNumber(token: string, index: number, text: string): boolean {
  if (!/^\d{1,5}$/.test(token)) return false;
  const before = BEFORE_ERROR_NUMBER.exec(text.slice(Math.max(index - 20, 0), index))?.[0];
  // After `returned`, only an HTTP error status is kept, so that `returned 12 rows` loses its number.
  return before !== undefined && (!/^returned/i.test(before) || /^[45]\d\d$/.test(token));
}
