// Replaces the parts of a message that vary, such as ids and paths, with `…`. Messages with the same cause then become
// equal, and `pino-cant --summary` can group them. Each message is judged alone, and never compared with other records.

import { anyOfPatterns, lazy } from '../text/pattern.js';
import { withoutQuery } from '../text/url.js';

/** A message with `…` for each part that varies. */
export interface GeneralizedMessage {
  /** For display. A URL or a path keeps its host and its fixed segments: `GET https://a.test/orders/…`. */
  pattern: string;
  /** For comparison. A URL or a path is replaced whole, apart from any port: `GET …`. */
  comparisonKey: string;
  /**
   * The parts of `comparisonKey` that say what failed: statuses, ports, error codes, names of columns and the like,
   * quoted sentences, and JSON members that give a reason.
   */
  keyTerms: string[];
}

/** What replaces one match of `tokenPattern` in each form of the message. `comparisonKey` defaults to `pattern`. */
interface Replacement {
  pattern: string;
  comparisonKey?: string;
  isKeyTerm?: boolean;
}

const ELLIPSIS = '…';

// Matches `"id": 9077` and `"code": "OLD2"`.
const JSON_MEMBER =
  /"(?<member>[\w$.-]{1,64})": ?(?<value>"(?:[^"\\]|\\.){0,500}"|-?\d[\d.e+-]*|true|false|null)/;
// Matches text in single quotes, double quotes or backticks, but not from the apostrophe in `can't`.
const QUOTATION = /(?<quotation>\B'[^']{0,500}'\B|"[^"]{0,500}"|`[^`]{0,500}`)/;
const URL_TEXT = /\b(?<origin>[a-z]{2,12}:\/\/[^\s/?#"')]*[\w\]])(?<urlPath>(?:[/?#][^\s"')]*[^\s"'),.:;])?)/;
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[A-Za-z][\w-]*(?:\.[\w-]+)+/;
// Matches `/srv/a.json`, `./a`, `C:\a` and `uploads/a.png`, but not `body/qty`.
const PATH =
  /(?<![^\s(=[])(?<path>(?:\.{0,2}\/|[A-Z]:\\)[^\s"'),;]*[^\s"'),.:;]|[\w.-]{1,64}\/[\w./-]{1,200}\.[a-z]{2,4}\b)/;
// Matches `10.0.0.5:5432`, `[::1]:5432`, `db.internal:5432` and `localhost:5432`, but not `app.js:12` or `order:8812`.
const ADDRESS =
  /(?<![\w.-])(?<host>localhost|\[[\da-f:.]{2,45}\]|::1|[\w-]{1,63}(?:\.[\w-]{1,63}){1,8})(?<!\.[cm]?[jt]sx?):(?<port>\d{2,5})\b/;
// Matches the `Mon,` and `Dec` of a date.
const DATE_WORD =
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec),?(?= (?:[A-Z][a-z]{2} )?\d)/;
// Matches any other word, with its hyphens: `3f2504e0-4f89-11d3`, `ECONNRESET`, `steel-kettle`.
const WORD = /(?<word>\w+(?:-+\w+)*)/;
const tokenPattern = lazy(() =>
  anyOfPatterns([JSON_MEMBER, QUOTATION, URL_TEXT, EMAIL, PATH, ADDRESS, DATE_WORD, WORD], 'g'),
);

// Matches a code that is kept, such as `ECONNRESET`, `DATABASE_URL` or `card_declined`.
const ERROR_CODE = /^(?:E[A-Z]{3,}|[A-Z]{2,}\d?(?:_[A-Z]+\d?)+|[a-z]+(?:_[a-z]+)+)$/;
// Matches `ORA-00942`, `E11000` and `TS2345`. Such a word is kept only at the start of a message. Elsewhere it is more
// likely an id, such as an order number.
const VENDOR_CODE = /^(?:ORA-\d{5}|[A-Z]{1,2}\d{1,5})$/;
// Matches a word that has a digit but is not an id: `utf8`, `oauth2`, `address1`, `sha256`, `S3`, `v2`.
const NAME_WITH_DIGIT = /^(?:[A-Za-z]{3,}\d|sha\d+|base\d\d|[Ss]3|v\d)$/;
// Matches a name from code, such as `users_email_key`, `orders.uq_number` or `prisma.shelf.create()`.
const NAME = /^[A-Za-z_$][\w.$]*(?:\(\))?$/;
// Matches the start of a phrase, such as `insufficient funds` or `git -C /a push`, but not of the name `Ann Lee`.
const PHRASE = /^[A-Za-z][\w.-]*:? (?![A-Z][a-z])/;
// Matches a run of `…`, which is what `10.0.0.5`, `2026-12-24 09:14` and `["a","b"]` leave, so that it can become one.
const RUN_OF_ELLIPSES = /…(?:['"]?[-+:.,/ ]{1,2}['"]?…)+/g;

// A number or a quotation may say what failed (`status 503`, `column 'email'`), and is then kept. Or it may only say
// which item (`order 503`, `entry 'ann'`), and is then replaced. These patterns tell which from the text beside it.
const BEFORE_CODE = /\b(?:status(?:_?code)?|code|http|errno|error|signal|port|program returned)[ :=(]{1,3}$/i;
const BEFORE_HTTP_STATUS = /\b(?:returned|responded|answered|response|got|received|with|failed)[ :=(]{1,3}$/i;
const AFTER_HTTP_STATUS = /^ (?:Bad|Not|Too|Internal|Service|Gateway|Un[a-z]+|Forbidden|Conflict)\b/;
const BEFORE_NAME =
  /\b(?:column|constraint|relation|table|index|field|property|reading|setting|module|package):? $/i;
const BEFORE_VALUE = /\b(?:entry|value|input|named|user|id|token|type \w+:) $/i;
// Matches the punctuation before a quoted value in `uuid: "abc"`, `name='ann'` and `["a","b"]`.
const STARTS_VALUE = /(?:[:=[] ?|,)$/;
// Matches the key of a JSON member that says why something failed.
const REASON_MEMBER = /^(?:error|message|msg|reason|status|statusCode)$/;
// How many characters before a token are tested with the BEFORE_ patterns.
const CONTEXT_LENGTH = 20;
// Operating systems choose a client's port from this number up. Such a port names no service, so it is not compared.
const FIRST_EPHEMERAL_PORT = 32_768;

/** Returns the message with `…` for each part that varies: `Order 17 not found` becomes `Order … not found`. */
export function generalize(text: string): GeneralizedMessage {
  const general: GeneralizedMessage = { pattern: '', comparisonKey: '', keyTerms: [] };
  let copiedUpTo = 0;
  for (const match of text.matchAll(tokenPattern())) {
    const replacement = replacementFor(match, text);
    if (!replacement) continue;
    const { pattern, comparisonKey = pattern, isKeyTerm } = replacement;
    const between = text.slice(copiedUpTo, match.index);
    general.pattern += between + pattern;
    general.comparisonKey += between + comparisonKey;
    if (isKeyTerm) general.keyTerms.push(comparisonKey);
    copiedUpTo = match.index + match[0].length;
  }
  general.pattern = (general.pattern + text.slice(copiedUpTo)).replace(RUN_OF_ELLIPSES, ELLIPSIS);
  // The plural ending after a `…` is dropped, so that `1 item` and `3 items` compare equal.
  general.comparisonKey = (general.comparisonKey + text.slice(copiedUpTo))
    .replace(RUN_OF_ELLIPSES, ELLIPSIS)
    .replace(/(… [a-z]+)s\b/g, '$1');
  return general;
}

// The last result is cached, because the summary asks about the same path more than once for one record.
let lastPath = { path: '', general: '' };

/** Returns the path without its query, and with `…` for each id: `/orders/17?a=1` becomes `/orders/…`. */
export function generalizePath(path: string): string {
  if (path === lastPath.path) return lastPath.general;
  const general = withoutQuery(path)
    .replace(/[\w%@-]+/g, (word) => (isId(word) || word.includes('@') ? ELLIPSIS : word))
    .replace(/…(?:[.:]…)+/g, ELLIPSIS);
  lastPath = { path, general };
  return general;
}

/** Returns what replaces one match of `tokenPattern` in `text`, or undefined for an ordinary word, which stays. */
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
  if (origin) return withPort(origin + generalizePath(urlPath), ELLIPSIS, /:(\d+)$/.exec(origin)?.[1]);
  if (path) return { pattern: generalizePath(token), comparisonKey: ELLIPSIS };
  if (!host) return { pattern: ELLIPSIS };
  const name = /^[\d[:]/.test(host) ? ELLIPSIS : generalizePath(host);
  return withPort(Number(port) < FIRST_EPHEMERAL_PORT ? `${name}:${port}` : name, name, port);
}

function replaceWord(word: string, before: string, after: string): Replacement | undefined {
  if (ERROR_CODE.test(word) || isKeyNumber(word, before, after) || (before === '' && VENDOR_CODE.test(word)))
    return { pattern: word, isKeyTerm: true };
  return isId(word) ? { pattern: ELLIPSIS } : undefined;
}

function replaceJsonMember(member: string, value: string): Replacement {
  const isReason = REASON_MEMBER.test(member) || ERROR_CODE.test(value.slice(1, -1));
  if (!isReason) return { pattern: `"${member}":${ELLIPSIS}` };
  const { pattern, comparisonKey } = /^\d{1,5}$/.test(value)
    ? { pattern: value, comparisonKey: value }
    : generalize(value.replaceAll('"', ''));
  return {
    pattern: `"${member}":${value[0] === '"' ? `"${pattern}"` : pattern}`,
    comparisonKey: `"${member}":${comparisonKey}`,
    isKeyTerm: true,
  };
}

function replaceQuotation(quotation: string, before: string): Replacement {
  const [mark, content] = [quotation.charAt(0), quotation.slice(1, -1)];
  if (BEFORE_NAME.test(before) || ERROR_CODE.test(content)) return { pattern: quotation, isKeyTerm: true };
  if (NAME.test(content) && !BEFORE_VALUE.test(before) && !STARTS_VALUE.test(before) && !isId(content))
    return { pattern: quotation };
  // One punctuation mark is kept, because parsers quote the mark that they expected.
  if (/^\W$/.test(content) && !BEFORE_VALUE.test(before)) return { pattern: quotation };
  // A quoted sentence is kept, without its ids, because it gives a reason: `Provider said "insufficient funds"`.
  if (PHRASE.test(content) && !BEFORE_VALUE.test(before)) {
    const { pattern, comparisonKey } = generalize(content);
    return { pattern: mark + pattern + mark, comparisonKey: mark + comparisonKey + mark, isKeyTerm: true };
  }
  const emptied = mark + ELLIPSIS + mark;
  return {
    pattern: /^\.{0,2}\//.test(content) ? mark + generalizePath(content) + mark : emptied,
    comparisonKey: emptied,
  };
}

/** Returns a replacement with the port added to `comparisonKey`, unless there is no port or it is ephemeral. */
function withPort(pattern: string, comparisonKey: string, port: string | undefined): Replacement {
  if (!port || Number(port) >= FIRST_EPHEMERAL_PORT) return { pattern, comparisonKey };
  return { pattern, comparisonKey: `${comparisonKey}:${port}`, isKeyTerm: true };
}

/** Whether the word is a number that says what failed, such as a status or a port, judging by the text around it. */
function isKeyNumber(word: string, before: string, after: string): boolean {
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
