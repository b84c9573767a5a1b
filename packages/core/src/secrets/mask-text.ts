import { lazy, sequence } from '../text/pattern.js';
import { isSecretKey, MASK, mayNameSecret } from './keys.js';
import { maskByFormat } from './shapes.js';

// password=, "password":, \"password\": and --password
const KEY = /(?<![\w-])([\w-]{2,60})/;
const SEPARATOR = /(\\?["']? ?[=:] ?| )/;
const keyAndSeparator = lazy(() => sequence([KEY, SEPARATOR], 'g'));

// "a b", 'a b', or \"a b\" in JSON that is itself in JSON
const QUOTED_VALUE = /^(\\"|["'])(?:\\.|[^\\])*?\1/;
// An unquoted value, which ends at a space or at the punctuation of a query string, a list or a quotation
const BARE_VALUE = /^[^\s&;,"'<>{}[\]\\]+/;
const REST_OF_LINE = /^[^\r\n"'\\]+/;
const LONGEST_VALUE = 8192;

// In a query string, these are secrets too: ?key=…&sig=…
const QUERY_KEY = /^(?:key|sig|code)$/i;
const HEADER_KEY = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|x-[\w-]+)$/i;
// In `password: Required`, the word is a validator's message and not a secret.
const VALIDATOR_WORD = /^(?:required|missing|invalid|expired|empty|undefined|null|true|false)$/i;

// Redis's `AUTH PASSWORD` and `AUTH USER PASSWORD`, but not `AUTH failed`, and the error that quotes their arguments
const REDIS_AUTH = /\bAUTH(?: (?!(?:failed|called|command|error|required|is|not)\b|[(<-])[^\s"]+){1,2}/g;
const REDIS_ECHO = /(\bunknown command ['`](?:auth|hello)['`], with args beginning with: ).*/gi;

// Joi: "password" with value "x" fails. The value may contain quotes, so it ends at a quote followed by a space.
const VALUE_AFTER_KEY = /(["'`]([\w.[\]-]{1,100})["'`] with value )(["'`]).{0,500}?\3(?= |$)/g;
// mongoose: for value "x" (type string) at path "password"
const VALUE_BEFORE_KEY =
  /(\bvalue )(["'`]).{0,500}?\2(?=(?: \(type \w+\))? (?:at|for) path ["'`]([\w.-]{1,100}))/g;
// mongoose: Path `password` (`x`) is shorter
const VALUE_IN_BRACKETS = /(\bPath `([\w.-]{1,100})` \()(`).{0,500}?`(?=[,)])/g;

/** Returns the text with `***` for each secret that is recognised by its format or by the key before it. */
export function maskText(text: string): string {
  const partlyMasked = maskByFormat(text);
  // A quick pre-check. `code=` and `with args` are for QUERY_KEY and REDIS_ECHO, which may have no secret's name.
  if (!mayNameSecret(partlyMasked) && !partlyMasked.includes('code=') && !partlyMasked.includes('with args'))
    return partlyMasked;
  return maskKeyedValues(maskRefusedValues(partlyMasked))
    .replace(REDIS_AUTH, `AUTH ${MASK}`)
    .replace(REDIS_ECHO, `$1${MASK}`);
}

/** Masks the rejected value that a validator's message quotes, if the message names a secret's key. */
function maskRefusedValues(text: string): string {
  const masked = (whole: string, opening: string, key: string, quote: string): string =>
    isSecretKey(key) ? opening + quote + MASK + quote : whole;
  return text
    .replace(VALUE_AFTER_KEY, masked)
    .replace(VALUE_IN_BRACKETS, masked)
    .replace(VALUE_BEFORE_KEY, (whole, opening, quote, key) => masked(whole, opening, key, quote));
}

/** Masks the value in `password=x`, `"password": "x"` and `--password x`. */
function maskKeyedValues(text: string): string {
  const pattern = keyAndSeparator();
  let masked = '';
  let copiedUpTo = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, key = '', separator = ''] = match;
    if (separator === ' ' && !key.startsWith('--')) continue;
    const before = text.slice(Math.max(match.index - 12, 0), match.index);
    if (!isSecretKey(key) && !(QUERY_KEY.test(key) && /[?&]$/.test(before))) continue;
    const start = pattern.lastIndex;
    const value = secretValue(before, key, separator, text.slice(start, start + LONGEST_VALUE));
    if (!value) continue;
    const quote = /^\\?["']/.exec(value)?.[0] ?? '';
    masked += text.slice(copiedUpTo, start) + quote + MASK + quote;
    copiedUpTo = start + value.length;
    pattern.lastIndex = copiedUpTo;
  }
  return masked + text.slice(copiedUpTo);
}

/**
 * Returns the secret at the start of `after`, the text that follows the key and its separator. Returns undefined when
 * the key is only a word of a sentence, as in `Failed to refresh token: timeout`.
 */
function secretValue(before: string, key: string, separator: string, after: string): string | undefined {
  // `Unexpected token: x` is a parser's complaint, and `--password --verbose` has no value.
  if (/unexpected $/i.test(before) || after.startsWith('-')) return undefined;
  const quoted = QUOTED_VALUE.exec(after)?.[0];
  if (quoted) return opensSentence(key, separator, after.slice(quoted.length)) ? undefined : quoted;

  const bare = BARE_VALUE.exec(after)?.[0];
  if (!bare || VALIDATOR_WORD.test(bare)) return undefined;
  // After `password=` or `"password":` a value is sure to follow. After `password: ` it may be prose.
  const mayBeProse = separator.includes(':') && !/["']/.test(separator);
  if (!mayBeProse) return bare;

  const opensEntry = /(?:^|\n|\\n|[|{,"'])\s*$/.test(before);
  if (opensEntry && HEADER_KEY.test(key)) return REST_OF_LINE.exec(after)?.[0];
  const endsEntry = /^\s*(?:$|[\r\n,}])/.test(after.slice(bare.length, bare.length + 4));
  return (opensEntry && endsEntry) || looksGenerated(bare) ? bare : undefined;
}

/** Whether the key is a class name that starts a sentence, as in `JWTExpired: "exp" claim failed`. */
function opensSentence(key: string, separator: string, afterQuotation: string): boolean {
  return separator === ': ' && /^[A-Z]/.test(key) && /^ \w/.test(afterQuotation);
}

function looksGenerated(word: string): boolean {
  return word.length >= 6 && /\d/.test(word) && /[a-z]/.test(word);
}
