import { isSecretKey, MASK, mayNameSecret } from './keys.js';
import { maskByFormat } from './shapes.js';

// Matches a key and what follows it in `password=`, `"password":`, `\"password\":` and `--password `.
const KEY_AND_SEPARATOR = /(?<![\w-])([\w-]{2,60})(\\?["']? ?[=:] ?| )/g;

// Matches "a b" and 'a b', and also \"a b\" in JSON that is itself inside a JSON string.
const QUOTED_VALUE = /^(\\"|["'])(?:\\.|[^\\])*?\1/;
// Matches a value up to a space, or up to the punctuation of a query string, a list or a quotation.
const UNQUOTED_VALUE = /^[^\s&;,"'<>{}[\]\\]+/;
const REST_OF_LINE = /^[^\r\n"'\\]+/;
const LONGEST_VALUE = 8192;

// Matches the keys that name a secret only in a query string, as in `?key=…&sig=…`.
const QUERY_KEY = /^(?:key|sig|code)$/i;
// Matches the HTTP headers whose value can contain spaces, and so is masked to the end of the line.
const HEADER_KEY = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|x-[\w-]+)$/i;
// Matches a word that is a validator's message and not a secret, as in `password: Required`.
const VALIDATOR_WORD = /^(?:required|missing|invalid|expired|empty|undefined|null|true|false)$/i;

// Matches Redis's `AUTH PASSWORD` and `AUTH USER PASSWORD`, but not `AUTH failed`.
const REDIS_AUTH = /\bAUTH(?: (?!(?:failed|called|command|error|required|is|not)\b|[(<-])[^\s"]+){1,2}/g;
// Matches the error in which a Redis server quotes the arguments of an AUTH or HELLO command that it does not know.
const REDIS_ECHO = /(\bunknown command ['`](?:auth|hello)['`], with args beginning with: ).*/gi;

// Matches Joi's `"password" with value "x" fails`. The value may contain quotes, so it ends at a quote before a space.
const VALUE_AFTER_KEY = /(["'`]([\w.[\]-]{1,100})["'`] with value )(["'`]).{0,500}?\3(?= |$)/g;
// Matches mongoose's `for value "x" (type string) at path "password"`.
const VALUE_BEFORE_KEY =
  /(\bvalue )(["'`]).{0,500}?\2(?=(?: \(type \w+\))? (?:at|for) path ["'`]([\w.-]{1,100}))/g;
// Matches mongoose's "Path `password` (`x`) is shorter".
const VALUE_IN_PARENTHESES = /(\bPath `([\w.-]{1,100})` \()(`).{0,500}?`(?=[,)])/g;

/** Returns the text with `***` for each secret that is recognised by its format or by the key before it. */
export function maskText(text: string): string {
  const partlyMasked = maskByFormat(text);
  // Most text can skip the patterns below. `mayNameSecret` finds words such as `password`, `key` and `sig`, but two
  // secrets come with no such word: `?code=…` in a URL, and the arguments that Redis quotes after `with args`.
  if (!mayNameSecret(partlyMasked) && !partlyMasked.includes('code=') && !partlyMasked.includes('with args'))
    return partlyMasked;
  return maskKeyedValues(maskRejectedValues(partlyMasked))
    .replace(REDIS_AUTH, `AUTH ${MASK}`)
    .replace(REDIS_ECHO, `$1${MASK}`);
}

/** Masks the rejected value that a validator's message quotes, if the message names a secret's key. */
function maskRejectedValues(text: string): string {
  const maskIfSecret = (match: string, prefix: string, key: string, quote: string): string =>
    isSecretKey(key) ? prefix + quote + MASK + quote : match;
  return text
    .replace(VALUE_AFTER_KEY, maskIfSecret)
    .replace(VALUE_IN_PARENTHESES, maskIfSecret)
    .replace(VALUE_BEFORE_KEY, (match, prefix, quote, key) => maskIfSecret(match, prefix, key, quote));
}

/** Masks the value in `password=x`, `"password": "x"` and `--password x`. */
function maskKeyedValues(text: string): string {
  let masked = '';
  let copiedUpTo = 0;
  KEY_AND_SEPARATOR.lastIndex = 0;
  for (let match = KEY_AND_SEPARATOR.exec(text); match; match = KEY_AND_SEPARATOR.exec(text)) {
    const [, key = '', separator = ''] = match;
    if (separator === ' ' && !key.startsWith('--')) continue;
    // 12 characters are enough to hold `unexpected `, the longest text that `secretValue` looks for before a key.
    const before = text.slice(Math.max(match.index - 12, 0), match.index);
    if (!isSecretKey(key) && !(QUERY_KEY.test(key) && /[?&]$/.test(before))) continue;
    const start = KEY_AND_SEPARATOR.lastIndex;
    const value = secretValue(before, key, separator, text.slice(start, start + LONGEST_VALUE));
    if (!value) continue;
    const quote = /^\\?["']/.exec(value)?.[0] ?? '';
    masked += text.slice(copiedUpTo, start) + quote + MASK + quote;
    copiedUpTo = start + value.length;
    KEY_AND_SEPARATOR.lastIndex = copiedUpTo;
  }
  return masked + text.slice(copiedUpTo);
}

/**
 * Returns the secret at the start of `after`, the text that follows the key and its separator. `before` is the text
 * just before the key. Returns undefined when the key has no value, or is only a word of a sentence, as in
 * `Failed to refresh token: timeout`.
 */
function secretValue(before: string, key: string, separator: string, after: string): string | undefined {
  // `Unexpected token: x` is a parser's complaint, and `--password --verbose` has no value.
  if (/unexpected $/i.test(before) || after.startsWith('-')) return undefined;
  const quoted = QUOTED_VALUE.exec(after)?.[0];
  if (quoted) return startsSentence(key, separator, after.slice(quoted.length)) ? undefined : quoted;

  const unquoted = UNQUOTED_VALUE.exec(after)?.[0];
  if (!unquoted || VALIDATOR_WORD.test(unquoted)) return undefined;
  // After `password=` or `"password":` a value is sure to follow. After `password: ` it may be prose.
  const mayBeProse = separator.includes(':') && !/["']/.test(separator);
  if (!mayBeProse) return unquoted;

  // The word is masked if it looks random, or if `key: word` is a whole entry: a line, or an item of a list or object.
  const startsEntry = /(?:^|\n|\\n|[|{,"'])\s*$/.test(before);
  if (startsEntry && HEADER_KEY.test(key)) return REST_OF_LINE.exec(after)?.[0];
  const endsEntry = /^\s*(?:$|[\r\n,}])/.test(after.slice(unquoted.length, unquoted.length + 4));
  return (startsEntry && endsEntry) || looksRandom(unquoted) ? unquoted : undefined;
}

/** Whether the key is a class name that starts a sentence, as in `JWTExpired: "exp" claim failed`. */
function startsSentence(key: string, separator: string, afterQuotation: string): boolean {
  return separator === ': ' && /^[A-Z]/.test(key) && /^ \w/.test(afterQuotation);
}

function looksRandom(word: string): boolean {
  return word.length >= 6 && /\d/.test(word) && /[a-z]/.test(word);
}
