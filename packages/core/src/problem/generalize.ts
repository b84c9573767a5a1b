// Removes a message's particulars, such as ids and paths, so that the messages of one problem become equal.
// A particular is recognised from the message alone, never from other records.

import { anyOfPatterns, lazy } from '../text/pattern.js';

/** A message without its particulars. Each is replaced by `…`. */
export interface GeneralizedMessage {
  /** For display. It keeps the hosts and the fixed parts of paths: `GET https://a.test/orders/…`. */
  pattern: string;
  /** For comparison. It keeps neither: `GET …`. */
  comparisonKey: string;
  /** The statuses, ports, error codes and names of columns or the like. They are in `comparisonKey` too. */
  identifiers: string[];
}

/** What one token becomes. `comparisonKey` defaults to `pattern`. */
interface Replacement {
  pattern: string;
  comparisonKey?: string;
  isIdentifier?: boolean;
}

const ANY = '…';

// "id": 9077, "code": "OLD2"
const JSON_MEMBER =
  /"(?<member>[\w$.-]{1,64})": ?(?<value>"(?:[^"\\]|\\.){0,500}"|-?\d[\d.e+-]*|true|false|null)/;
// 'a b', "a b" or `a b`, but not the apostrophe in can't
const QUOTATION = /(?<quotation>\B'[^']{0,500}'\B|"[^"]{0,500}"|`[^`]{0,500}`)/;
// https://api.example.com/v1/orders?page=2
const URL_TEXT = /\b(?<origin>[a-z]{2,12}:\/\/[^\s/?#"')]*[\w\]])(?<urlPath>(?:[/?#][^\s"')]*[^\s"'),.:;])?)/;
// ann@example.com
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[A-Za-z][\w-]*(?:\.[\w-]+)+/;
// /srv/a.json, ./a, C:\a and uploads/a.png, but not body/qty
const PATH =
  /(?<![^\s(=[])(?<path>(?:\.{0,2}\/|[A-Z]:\\)[^\s"'),;]*[^\s"'),.:;]|[\w.-]{1,64}\/[\w./-]{1,200}\.[a-z]{2,4}\b)/;
// 10.0.0.5:5432, [::1]:5432, db.internal:5432 and localhost:5432, but not app.js:12 or order:8812
const ADDRESS =
  /(?<![\w.-])(?<host>localhost|\[[\da-f:.]{2,45}\]|::1|[\w-]{1,63}(?:\.[\w-]{1,63}){1,8})(?<!\.[cm]?[jt]sx?):(?<port>\d{2,5})\b/;
// The `Mon, ` and `Dec ` of a date
const DATE_WORD =
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec),?(?= (?:[A-Z][a-z]{2} )?\d)/;
// Any other word, with its hyphens: 3f2504e0-4f89-11d3, ECONNRESET, steel-kettle
const WORD = /(?<word>\w+(?:-+\w+)*)/;
const tokenPattern = lazy(() =>
  anyOfPatterns([JSON_MEMBER, QUOTATION, URL_TEXT, EMAIL, PATH, ADDRESS, DATE_WORD, WORD], 'g'),
);

// ECONNRESET, DATABASE_URL, card_declined
const ERROR_CODE = /^(?:E[A-Z]{3,}|[A-Z]{2,}\d?(?:_[A-Z]+\d?)+|[a-z]+(?:_[a-z]+)+)$/;
// ORA-00942, E11000, TS2345. Anywhere but at the start of a message, such a word is more likely an order's number.
const VENDOR_CODE = /^(?:ORA-\d{5}|[A-Z]{1,2}\d{1,5})$/;
// utf8, oauth2, address1, sha256, S3, v2: a digit does not make these ids.
const NAME_WITH_DIGIT = /^(?:[A-Za-z]{3,}\d|sha\d+|base\d\d|[Ss]3|v\d)$/;
// users_email_key, orders.uq_number, prisma.shelf.create()
const NAME = /^[A-Za-z_$][\w.$]*(?:\(\))?$/;
// `insufficient funds` and `git -C /a push`, but not `Ann Lee`
const PHRASE = /^[A-Za-z][\w.-]*:? (?![A-Z][a-z])/;
// What is left of 10.0.0.5, 2026-12-24 09:14 or ["a", "b"]
const RUN_OF_PARTICULARS = /…(?:['"]?[-+:.,/ ]{1,2}['"]?…)+/g;

// A number or a quotation has the same shape whether it says what failed or only which item, so the word before
// it decides: `status 503` and `order 503`, or `column 'email'` and `entry 'ann'`.
const BEFORE_CODE = /\b(?:status(?:_?code)?|code|http|errno|error|signal|port|program returned)[ :=(]{1,3}$/i;
const BEFORE_HTTP_STATUS = /\b(?:returned|responded|answered|response|got|received|with|failed)[ :=(]{1,3}$/i;
const AFTER_HTTP_STATUS = /^ (?:Bad|Not|Too|Internal|Service|Gateway|Un[a-z]+|Forbidden|Conflict)\b/;
const BEFORE_NAME =
  /\b(?:column|constraint|relation|table|index|field|property|reading|setting|module|package):? $/i;
const BEFORE_VALUE = /\b(?:entry|value|input|named|user|id|token|type \w+:) $/i;
// `uuid: "abc"`, `name='ann'`, `["a","b"]`
const OPENS_VALUE = /(?:[:=[] ?|,)$/;
// The JSON members that say why something failed
const REASON_MEMBER = /^(?:error|message|msg|reason|status|statusCode)$/;
const CONTEXT_LENGTH = 20;
// Systems choose a client's port from here up, so such a port names no service.
const FIRST_EPHEMERAL_PORT = 32_768;

/** Returns the message with `…` for each particular. `text` should be at most a few thousand characters. */
export function generalize(text: string): GeneralizedMessage {
  const general: GeneralizedMessage = { pattern: '', comparisonKey: '', identifiers: [] };
  let end = 0;
  for (const match of text.matchAll(tokenPattern())) {
    const replacement = replacementFor(match, text);
    if (!replacement) continue;
    const { pattern, comparisonKey = pattern, isIdentifier } = replacement;
    const between = text.slice(end, match.index);
    general.pattern += between + pattern;
    general.comparisonKey += between + comparisonKey;
    if (isIdentifier) general.identifiers.push(comparisonKey);
    end = match.index + match[0].length;
  }
  general.pattern = (general.pattern + text.slice(end)).replace(RUN_OF_PARTICULARS, ANY);
  // `1 item` and `3 items` are one message.
  general.comparisonKey = (general.comparisonKey + text.slice(end))
    .replace(RUN_OF_PARTICULARS, ANY)
    .replace(/(… [a-z]+)s\b/g, '$1');
  return general;
}

// A request's path is generalised once for its error's key, and again for its route.
let lastPath = { given: '', general: '' };

/** Returns the path without its query, and with `…` for each id: `/orders/17?a=1` becomes `/orders/…`. */
export function generalizePath(path: string): string {
  if (path === lastPath.given) return lastPath.general;
  const general = path
    .replace(/[?#].*/s, '')
    .replace(/[\w%@-]+/g, (word) => (isId(word) || word.includes('@') ? ANY : word))
    .replace(/…(?:[.:]…)+/g, ANY);
  lastPath = { given: path, general };
  return general;
}

/** Returns undefined for an ordinary word, which stays as it is. */
function replacementFor(
  { 0: token, index, groups = {} }: RegExpExecArray,
  text: string,
): Replacement | undefined {
  const { word, member, value = '', quotation, origin, urlPath = '', path, host, port = '' } = groups;
  if (word && /^[A-Za-z][a-z]*$/.test(word)) return undefined;
  const before = text.slice(Math.max(index - CONTEXT_LENGTH, 0), index);
  if (word) return replaceWord(word, before, text.slice(index + word.length));
  if (member) return replaceJsonMember(member, value);
  if (quotation) return replaceQuotation(quotation, before);
  if (origin) return withPort(origin + generalizePath(urlPath), ANY, /:(\d+)$/.exec(origin)?.[1]);
  if (path) return { pattern: generalizePath(token), comparisonKey: ANY };
  if (!host) return { pattern: ANY };
  const name = /^[\d[:]/.test(host) ? ANY : generalizePath(host);
  return withPort(Number(port) < FIRST_EPHEMERAL_PORT ? `${name}:${port}` : name, name, port);
}

function replaceWord(word: string, before: string, after: string): Replacement | undefined {
  if (ERROR_CODE.test(word) || isStatus(word, before, after) || (before === '' && VENDOR_CODE.test(word)))
    return { pattern: word, isIdentifier: true };
  return isId(word) ? { pattern: ANY } : undefined;
}

function replaceJsonMember(member: string, value: string): Replacement {
  const isReason = REASON_MEMBER.test(member) || ERROR_CODE.test(value.slice(1, -1));
  if (!isReason) return { pattern: `"${member}":${ANY}` };
  const { pattern, comparisonKey } = /^\d{1,5}$/.test(value)
    ? { pattern: value, comparisonKey: value }
    : generalize(value.replaceAll('"', ''));
  return {
    pattern: `"${member}":${value[0] === '"' ? `"${pattern}"` : pattern}`,
    comparisonKey: `"${member}":${comparisonKey}`,
    isIdentifier: true,
  };
}

function replaceQuotation(quotation: string, before: string): Replacement {
  const [mark, content] = [quotation.charAt(0), quotation.slice(1, -1)];
  if (BEFORE_NAME.test(before) || ERROR_CODE.test(content)) return { pattern: quotation, isIdentifier: true };
  if (NAME.test(content) && !BEFORE_VALUE.test(before) && !OPENS_VALUE.test(before) && !isId(content))
    return { pattern: quotation };
  // A parser quotes the punctuation that it expected.
  if (/^\W$/.test(content) && !BEFORE_VALUE.test(before)) return { pattern: quotation };
  // A quoted sentence is a reason, as in `Provider said "insufficient funds"`.
  if (PHRASE.test(content) && !BEFORE_VALUE.test(before)) {
    const { pattern, comparisonKey } = generalize(content);
    return { pattern: mark + pattern + mark, comparisonKey: mark + comparisonKey + mark, isIdentifier: true };
  }
  const key = mark + ANY + mark;
  return {
    pattern: /^\.{0,2}\//.test(content) ? mark + generalizePath(content) + mark : key,
    comparisonKey: key,
  };
}

/** Adds a service's port to the key, because another port is another service. */
function withPort(pattern: string, comparisonKey: string, port: string | undefined): Replacement {
  if (!port || Number(port) >= FIRST_EPHEMERAL_PORT) return { pattern, comparisonKey };
  return { pattern, comparisonKey: `${comparisonKey}:${port}`, isIdentifier: true };
}

function isStatus(word: string, before: string, after: string): boolean {
  if (!/^\d{1,5}$/.test(word) || /^[.:-]\d/.test(after)) return false;
  if (BEFORE_CODE.test(before)) return true;
  return /^[45]\d\d$/.test(word) && (BEFORE_HTTP_STATUS.test(before) || AFTER_HTTP_STATUS.test(after));
}

function isId(word: string): boolean {
  if (/\d/.test(word)) return !NAME_WITH_DIGIT.test(word);
  if (word.length < 12 || !/[a-z]/.test(word) || !/[A-Z]/.test(word)) return false;
  // In `getUserById` most letters belong to words. In `cus_NffrFeUfNVxHib` the case changes at random.
  const lettersInWords = word.match(/[A-Z]?[a-z]{3,}/g)?.join('').length ?? 0;
  return lettersInWords < word.length * 0.6;
}
