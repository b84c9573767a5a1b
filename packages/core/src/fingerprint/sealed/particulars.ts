// Frozen: any change to this folder changes fingerprints that users have stored.

// 3f2504e0-4f89-11d3-9a0c-0305e82c3301
const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
// ann@example.com
const EMAIL = /[\w.+-]{1,64}@[a-z][\w-]{0,63}(?:\.[\w-]{1,63})+/gi;
// [::1], fe80::a:b
const IPV6 = /\[[\da-f:.]*:[\da-f:.]*\]|(?<![\w:])(?=[\da-f:]*\d)(?:[\da-f]{0,4}:){2,7}[\da-f]{1,4}\b/gi;
// db.internal:5432, localhost:6379
const HOST_AND_PORT = /\b[a-z][\w.-]{0,99}:\d{2,5}\b/gi;
// Mon, 21 Dec 2026 and Mon Dec 21
const DATE_WORD =
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6},?(?= (?:[A-Z][a-z]{2} )?\d)/g;
// V1StGXR8_Z5jdHi6B-myT, and the tail of cus_NffrFeUfNV2Hib
const LONG_TOKEN = /[\w-]{12,}/g;
// 8812, 5s, 7f3a9c, deadbeef
const WITH_DIGIT = /\b[a-f]{8,}\b|(?<![A-Za-z\d])[A-Za-z]*\d[A-Za-z\d]*/g;
// status code 404, HTTP 503, error 1062, returned 502: these numbers identify the failure, so they are kept.
const BEFORE_CODE =
  /\b(?:status(?: ?code)?|(?:exit|error|response|with) code|HTTP|errno|error|returned|responded(?: with)?)[ :=(]{1,3}$/i;
// What is left of 10.0.0.5:5432, -1.5 and 2026-12-21 09:14, and the plural of `3 items`
const RUN = /-?#(?:[-+_:.,/ ]{1,2}#)*(?:( [a-z]+?)s?\b)?/g;
// releases/20261221, app-1.4.2, main.3f2a9c1b.js, chunk-5FQ2XKZD.js
const BUILD_MARK =
  /\d+(?:\.\d+){2,}|(?<![A-Za-z\d])(?:\d+(?=[\\/])|(?=[A-Za-z]*\d[A-Za-z]*\d)[A-Za-z\d]{7,}|[A-Z\d]{8})/g;

/** Returns the path with a `#` for each part that changes from one deploy to the next. */
export function withoutBuildIds(path: string): string {
  return path.replace(BUILD_MARK, '#');
}

/** Returns the text with a `#` for each id, number, address and time. */
export function withoutVaryingValues(text: string): string {
  let plain = text.includes('-') ? text.replace(UUID, '#') : text;
  if (plain.includes('@')) plain = plain.replace(EMAIL, '#');
  if (plain.includes(':')) plain = plain.replace(IPV6, '#').replace(HOST_AND_PORT, '#');
  return plain
    .replace(DATE_WORD, '#')
    .replace(LONG_TOKEN, (token) => (looksRandom(token) ? '#' : token))
    .replace(WITH_DIGIT, (token, at: number, whole: string) => (isCode(token, at, whole) ? token : '#'))
    .replace(RUN, '#$1');
}

/** Whether a token looks like a random id. Most letters of a name such as `getUserById` belong to words. */
function looksRandom(token: string): boolean {
  if (!/[a-z]/.test(token) || !/[A-Z]/.test(token)) return false;
  const inWords = token.match(/[A-Z]?[a-z]{3,}/g)?.join('').length ?? 0;
  return inWords < token.length * (/\d/.test(token) ? 0.75 : 0.5);
}

function isCode(token: string, at: number, text: string): boolean {
  if (!/^\d{1,5}$/.test(token)) return false;
  const before = BEFORE_CODE.exec(text.slice(Math.max(at - 20, 0), at))?.[0];
  // After `returned`, only an HTTP error status is a code, so that `returned 12 rows` loses its number.
  return before !== undefined && (!/^returned/i.test(before) || /^[45]\d\d$/.test(token));
}
