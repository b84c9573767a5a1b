// Frozen: any change to this folder changes fingerprints, the hashes that identify each kind of error in users' logs.
// Masks secrets so that two errors which differ only in a secret get the same fingerprint. The masked text is only
// hashed, and never printed or stored, so a secret that these patterns miss is not leaked. The masking that protects
// users is in src/secrets and src/text/sql.ts, where the patterns are explained.

import { getString, safeGet } from '../../property.js';
import { anyOfList, lazy, sequence } from '../../text/pattern.js';

const MAY_NAME_SECRET = /pass|pw|secret|token|jwt|otp|cv[vc]|auth|cookie|credential|sig|card|key/i;
const SECRET_WORDS = `pass, passwords?, passwd, passphrase, passcode, pwd?, secrets?, tokens?, jwt, otp, cvv, cvc,
  auth, authorization, cookies?, credentials?, signature, card ?number, \\w+(?:password|secret|token),
  (?:api|private|secret|access|signing|encryption|master|license|account|subscription) ?keys?`;
const DESCRIBES_SECRET =
  / (?:type|count|length|name|url|path|file|method|provider|mechanism|scheme|status|error|expiry|at|in|used|limit|version|arn)$/;
const secretWord = lazy(() => new RegExp(`(?:^| )${anyOfList(SECRET_WORDS)}(?: |$)`));

// These patterns match secrets by their format. The first group of each is the text before the secret, which is kept.
const PRIVATE_KEY =
  /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----).*?(?:-----END [A-Z ]{0,40}-----|$)/gs;
const BOUND_VALUES = /((?:\n|\\n|[\d)?"`;] )params: |-- PARAMETERS: )(?![{\n]).+?(?=\n {4}at |$)/gs;
const URL_PASSWORD = /(:\/\/[^\s/:"]*:)[^\s/"]+(?=@)/g;
const URL_TOKEN = /(:\/\/)[^\s/:@"]{16}[^\s/:@"]*(?=@)/g;
const TOKEN_FORMATS = [
  /(bearer +)(?!(?:tokens?|auth[a-z]*|scheme|header|prefix|realm|error|is|or|and)(?![\w~+/-]))[\w.~+/=-]+/gi,
  /(Basic +)(?![A-Za-z][a-z]*(?![\w+/=]))[A-Za-z\d+/]{8}[A-Za-z\d+/]*=*/g,
  /()(?<!-)eyJ[\w-]{4}[\w-]*(?:\.[\w-]*){2,4}/g,
  /([sr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|xox[abpr]-|sk-)[\w-]{16}[\w-]*/g,
];
const WORD_START = /(?<=^|\W|\[[\d;]{1,20}m|\\[nrt])/;
const tokenPatterns = lazy(() => TOKEN_FORMATS.map((token) => sequence([WORD_START, token], token.flags)));
// A quick pre-check, with a fragment of each format above.
const MAY_HOLD_SECRET =
  /@|earer|EARER|Basic |eyJ|k_[lt]|gh[pousr]_|_pat_|glpat|xox|sk-|-----B|params: |TERS: /;

// These patterns match validators' messages that quote a rejected value.
const VALUE_AFTER_KEY = /(["'`]([\w.[\]-]{1,100})["'`] with value )(["'`]).{0,500}?\3(?= |$)/g;
const VALUE_IN_PARENTHESES = /(\bPath `([\w.-]{1,100})` \()(`).{0,500}?`(?=[,)])/g;
const VALUE_BEFORE_KEY =
  /(\bvalue )(["'`]).{0,500}?\2(?=(?: \(type \w+\))? (?:at|for) path ["'`]([\w.-]{1,100}))/g;

const KEY_AND_SEPARATOR = /(?<![\w-])([\w-]{2,60})(\\?["']? ?[=:] ?| )/g;
const REDIS_AUTH = /\bAUTH(?: (?!(?:failed|called|command|error|required|is|not)\b|[(<-])[^\s"]+){1,2}/g;
const REDIS_ECHO = /(\bunknown command ['`](?:auth|hello)['`], with args beginning with: ).*/gi;

const SQL =
  /^\s*(?:select\s.{1,2000}?\sfrom\s|(?:insert|replace)(?: or \w+| ignore)? into\s|delete from\s|with \S+ as \(|update\s+\S+\s+set\s|(?:create|alter|drop) (?:table|unique|index|user|role|view|type)\s)/is;

/** Whether the text starts like an SQL statement. */
export function isSql(text: string): boolean {
  return SQL.test(text);
}

/** Returns the SQL statement with `'***'` for each string literal. */
export function maskSqlLiterals(sql: string): string {
  return sql.replace(/\\./gs, '_').replace(/(?:'[^']*(?:'|$)){1,100}/g, "'***'");
}

/** Whether a key names a secret, as `dbPassword` does and `passwordLength` does not. */
export function isSecretKey(key: string): boolean {
  if (!MAY_NAME_SECRET.test(key)) return false;
  const spaced = key.slice(-100).replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4');
  const words = spaced
    .replace(/[\W\d_]+/g, ' ')
    .trim()
    .toLowerCase();
  return secretWord().test(words) && !DESCRIBES_SECRET.test(words);
}

/**
 * Whether `owner[key]` is a secret. The key may say so, or a neighbour may, as in `['--password', 'x']` and
 * `{ path: 'password', value: 'x' }`. The values that are bound to an SQL query also count as secrets.
 */
export function holdsSecret(owner: object, key: string): boolean {
  const isAuth = (command: unknown): boolean => command === 'auth' || command === 'AUTH';
  const namesSecret = (name: unknown): boolean => typeof name === 'string' && isSecretKey(name);
  if (Array.isArray(owner)) {
    const flag = getString(owner, String(Number(key) - 1))?.match(/^(?:--[\w-]+|[A-Za-z-]+)$/)?.[0];
    return namesSecret(flag) || isAuth(owner[Number(key) - 2]);
  }
  if (/^(?:value|stringValue|input|received|branch)$/.test(key))
    return ['path', 'key', 'field'].some((name) => namesSecret([safeGet(owner, name)].flat().at(-1)));
  return isSecretKey(key) || isBoundValues(owner, key) || (key === 'args' && isAuth(safeGet(owner, 'name')));
}

function isBoundValues(owner: object, key: string): boolean {
  if (!/^(?:params|parameters|bindings?|bind|values|args|replacements)$/.test(key)) return false;
  if (key === 'params' && Array.isArray(safeGet(owner, key))) return true;
  if (isSql(getString(owner, 'message')?.replace(/^Failed query: /, '') ?? '')) return true;
  const statements = ['sql', 'query', 'text'].map((name) => safeGet(owner, name));
  const texts = statements.flatMap((value) => [value, safeGet(value, 'sql'), safeGet(value, 'text')]);
  return texts.some((text) => typeof text === 'string');
}

/** Returns the text with `***` for each private key and each list of an SQL query's values. Both can span lines. */
export function maskMultilineSecrets(text: string): string {
  return [PRIVATE_KEY, BOUND_VALUES].reduce(maskPattern, text);
}

/** Returns the text with `***` for each secret that is recognised by its format or by the key before it. */
export function maskText(text: string): string {
  const partlyMasked = MAY_HOLD_SECRET.test(text)
    ? [URL_PASSWORD, URL_TOKEN, ...tokenPatterns()].reduce(maskPattern, maskMultilineSecrets(text))
    : text;
  if (!MAY_NAME_SECRET.test(partlyMasked) && !/code=|with args/.test(partlyMasked)) return partlyMasked;
  const maskIfSecret = (match: string, prefix: string, key: string, quote: string): string =>
    isSecretKey(key) ? `${prefix}${quote}***${quote}` : match;
  const withoutRejectedValues = partlyMasked
    .replace(VALUE_AFTER_KEY, maskIfSecret)
    .replace(VALUE_IN_PARENTHESES, maskIfSecret)
    .replace(VALUE_BEFORE_KEY, (match, prefix, quote, key) => maskIfSecret(match, prefix, key, quote));
  return maskPattern(maskKeyedValues(withoutRejectedValues).replace(REDIS_AUTH, 'AUTH ***'), REDIS_ECHO);
}

function maskPattern(text: string, pattern: RegExp): string {
  return text.replace(pattern, '$1***');
}

/** Masks the value in `password=x`, `"password": "x"` and `--password x`. */
function maskKeyedValues(text: string): string {
  let masked = '';
  let copiedUpTo = 0;
  KEY_AND_SEPARATOR.lastIndex = 0;
  for (let match = KEY_AND_SEPARATOR.exec(text); match; match = KEY_AND_SEPARATOR.exec(text)) {
    const [, key = '', separator = ''] = match;
    if (separator === ' ' && !key.startsWith('--')) continue;
    const before = text.slice(Math.max(match.index - 12, 0), match.index);
    if (!isSecretKey(key) && !(/^(?:key|sig|code)$/i.test(key) && /[?&]$/.test(before))) continue;
    const start = KEY_AND_SEPARATOR.lastIndex;
    const value = secretValue(before, key, separator, text.slice(start, start + 8192));
    if (!value) continue;
    const quote = /^\\?["']/.exec(value)?.[0] ?? '';
    masked += `${text.slice(copiedUpTo, start)}${quote}***${quote}`;
    copiedUpTo = start + value.length;
    KEY_AND_SEPARATOR.lastIndex = copiedUpTo;
  }
  return masked + text.slice(copiedUpTo);
}

/**
 * Returns the secret at the start of `after`, the text that follows the key and its separator. Returns undefined when
 * no secret follows, as in `Failed to refresh token: timeout`. `before` is the text just before the key.
 */
function secretValue(before: string, key: string, separator: string, after: string): string | undefined {
  if (/unexpected $/i.test(before) || after.startsWith('-')) return undefined;
  const quoted = /^(\\"|["'])(?:\\.|[^\\])*?\1/.exec(after)?.[0];
  const mayBeClassName = separator === ': ' && /^[A-Z]/.test(key);
  if (quoted) return mayBeClassName && /^ \w/.test(after.slice(quoted.length)) ? undefined : quoted;

  const unquoted = /^[^\s&;,"'<>{}[\]\\]+/.exec(after)?.[0];
  if (!unquoted || /^(?:required|missing|invalid|expired|empty|undefined|null|true|false)$/i.test(unquoted))
    return undefined;
  return /^\\? ?:/.test(separator) ? valueUnlessProse(before, key, unquoted, after) : unquoted;
}

/** Returns the secret after a key such as `password: `, or undefined if the word `unquoted` seems to be prose. */
function valueUnlessProse(before: string, key: string, unquoted: string, after: string): string | undefined {
  const startsEntry = /(?:^|\n|\\n|[|{,"'])\s*$/.test(before);
  if (startsEntry && /^(?:(?:proxy-)?authorization|(?:set-)?cookie|x-[\w-]+)$/i.test(key))
    return /^[^\r\n"'\\]+/.exec(after)?.[0];
  const endsEntry = /^\s*(?:$|[\r\n,}])/.test(after.slice(unquoted.length, unquoted.length + 4));
  const looksRandom = unquoted.length >= 6 && /\d/.test(unquoted) && /[a-z]/.test(unquoted);
  return (startsEntry && endsEntry) || looksRandom ? unquoted : undefined;
}
