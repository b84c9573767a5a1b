// Which words of a message may differ between the errors of one problem.

/** Stands for the words in which they differ. */
export const ANY = '…';

export interface Word {
  text: string;
  /** What follows it, up to the next word. */
  gap: string;
  /**
   * - `id`: a number, an id or an address. It never tells problems apart.
   * - `value`: a quotation, a slug, a path, a host or a proper name.
   * - `noun`: a plain word that may be a name, as `mug` is in `No price for product mug`.
   * - `fixed`: the message's own wording, a status, or the name of a column or the like. It always does.
   */
  kind: 'id' | 'value' | 'noun' | 'fixed';
  /** What it is compared by. */
  key: string;
}

// 'a b', "a b" or `a b`
const QUOTATION = /\B'[^']*'|"[^"]*"|`[^`]*`/;
// `Ann Lee`, unless it opens the message
const FULL_NAME = /(?<=\w )[A-Z][a-z]+(?: [A-Z][a-z]+)+\b/;
// Anything else between spaces and brackets, less a full stop or a colon at its end
const RUN = /[^\s"`(),;=[\]{}]*[^\s"`(),;=[\]{}.:!?]/;
const WORD = new RegExp(`(${QUOTATION.source}|${FULL_NAME.source}|${RUN.source})`);

// 3f2504e0-4f89-11d3-9a0c-0305e82c3301, ann@example.com
const UUID_OR_EMAIL = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\w.+-]{1,64}@[a-z][\w.-]*/;
// 8812, 1.5s, 09:14:02, ch_65f00300e81f4f, but not v2, utf8 or sha256
const WITH_DIGITS = /\b(?![a-z]{1,12}\d\b|sha\d+\b|base\d\d\b)\w*\d(?:\w|[-.:](?=\d))*/;
// cus_NffrFeUfNVxHib
const PREFIXED_ID = /\b[a-z]{2,8}_[A-Za-z]{12,}\b/;
const ID = new RegExp(`${UUID_OR_EMAIL.source}|${WITH_DIGITS.source}`, 'gi');
const RANDOM_CASE = /(?:[a-z]+[A-Z]+){3}/;
const MAY_HOLD_ID = /[\d@]/;

// https://api.example.com/v1/orders
const WEB_ADDRESS = /^(\W?[a-z]+:\/\/[^/]+)\/./;
// db.internal:5432, but not 09:14
const PORT = /^\W?(?:[a-z]+:\/\/)?(?:[a-z][\w.-]*|\d+(?:\.\d+){3}|):(\d{2,5})(?:\W?$|\/)/i;
// ECONNRESET, DATABASE_URL, card_declined
const CODE = /^\W?(?:[A-Z]{2,}[A-Z\d]*_[A-Z\d_]+|E[A-Z]{3,})\W?$|^[a-z]+(?:_[a-z]+)+$/;
// What comes just before the name of a part of a schema or a program. A fix is for one such part.
const BEFORE_FIXED =
  /^(?:constraint|column|table|relation|index|key|field|property|reading|setting|variable|module|function)$/i;
// carts.owner, "UQ_97672ac88f", './config.js'
const IDENTIFIER = /^['"`]?[A-Za-z_.@/][\w.$@/-]*['"`]?$/;
// `status 503`, `returned 502`, `error 1062`, `failed with 500`
const BEFORE_STATUS = /^(?:status(?:_?code)?|code|http|errno|error|signal)$/i;
const BEFORE_HTTP_STATUS = /^(?:returned|responded|answered|replied|response|got|received|with|failed)$/i;
// `503 Service Unavailable`
const AFTER_HTTP_STATUS = /^(?:Bad|Not|Too|Internal|Service|Gateway|Un[a-z]+|Forbidden|Conflict)\b/;
// `Order is locked`, `Unable to save`: these tell what went wrong, and name nothing.
const BEFORE_VERDICT = /^(?:is|are|was|were|be|been|not|too|already|cannot|can't|could|must)$/i;
const VERDICT =
  /^(?:[a-z]{3,}(?:ed|ing)|un[a-z]+able|unknown|in(?:valid|correct|complete|active|sufficient)|timeout|reset|empty|full|down|busy|lost|error|failure|null|not|no|in|out)$/;

/** In the application's own messages any value may differ. In a library's, only an id may, until the log shows more. */
export function readWords(text: string, isApplications: boolean): Word[] {
  // Words and gaps take turns. What opens the text is a gap after an empty word.
  const parts = ['', ...text.split(WORD)];
  const words: Word[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const word = parts[index] as string;
    const kind = kindOf(word, words, parts[index + 2] ?? '');
    words.push({ text: word, gap: parts[index + 1] ?? '', kind, key: keyOf(word, kind, isApplications) });
  }
  return words;
}

export function withoutIds(text: string): string {
  return MAY_HOLD_ID.test(text) ? text.replace(ID, ANY) : text;
}

/** `'/srv/a.json'` and `'/srv/b.json'` give `'/srv/…'`. */
export function commonForm(one: string, other: string): string {
  if (one === other) return one;
  let length = 0;
  while (one[length] === other[length]) length++;
  const start = /^(?:.*(?<!\/)\/(?!\/)|['"`])?/.exec(one.slice(0, length))?.[0] ?? '';
  const end = /(?::\d{2,5})?['"`]?$/.exec(one)?.[0] ?? '';
  return start + ANY + (other.endsWith(end) ? end : '');
}

function kindOf(word: string, before: readonly Word[], next: string): Word['kind'] {
  const previous = before.at(-1)?.text ?? '';
  if (/^[A-Za-z][a-z]*$/.test(word)) return plainKind(word, before);
  if (word === '' || CODE.test(word) || isStatus(word, previous, next)) return 'fixed';
  if (IDENTIFIER.test(word) && namesPart(word, before)) return 'fixed';
  return isId(word) ? 'id' : 'value';
}

function plainKind(word: string, before: readonly Word[]): Word['kind'] {
  const { text: previous = '', gap = '' } = before.at(-1) ?? {};
  if (previous === '' || BEFORE_FIXED.test(previous)) return 'fixed';
  // After a colon, a capital only opens the reason.
  if (word[0] !== word[0]?.toLowerCase()) return /[:.]/.test(gap) ? 'fixed' : 'value';
  return BEFORE_VERDICT.test(previous) || VERDICT.test(word) ? 'fixed' : 'noun';
}

/** `column "a"`, and SQLite's `constraint failed: carts.owner`. */
function namesPart(word: string, before: readonly Word[]): boolean {
  const last = before.at(-1)?.text ?? '';
  // MySQL quotes an index's name. With no quotes it is more likely the key of a cache.
  if (last === 'key') return /^\W/.test(word);
  return BEFORE_FIXED.test(last === 'failed' ? (before.at(-2)?.text ?? '') : last);
}

function isStatus(word: string, previous: string, next: string): boolean {
  if (!/^\d{1,5}$/.test(word)) return false;
  if (BEFORE_STATUS.test(previous)) return true;
  return /^[45]\d\d$/.test(word) && (BEFORE_HTTP_STATUS.test(previous) || AFTER_HTTP_STATUS.test(next));
}

/** Whether the whole word is one, with or without quotes. */
function isId(word: string): boolean {
  if (PORT.test(word)) return false;
  const isRandom = RANDOM_CASE.test(word) && PREFIXED_ID.test(word);
  return isRandom || /^['"`#$-]?…%?['"`]?$/.test(withoutIds(word));
}

function keyOf(word: string, kind: Word['kind'], isApplications: boolean): string {
  if (kind === 'noun' || kind === 'fixed') return word;
  if (kind === 'id') return isApplications ? ANY : '#';
  // Another port is another service.
  const port = PORT.exec(word)?.[1];
  if (isApplications) return port ? `${ANY}:${port}` : ANY;
  const origin = WEB_ADDRESS.exec(word)?.[1];
  return origin ?? (port ? word : withoutIds(word));
}
