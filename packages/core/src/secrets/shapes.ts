// Masks secrets that are recognised by their format alone. The first group of each pattern is the text before the
// secret, which is kept. The patterns use `x{8}x*`, because with `x{8,}` a long message would overflow V8's
// backtracking stack.

import { lazy, sequence } from '../text/pattern.js';
import { MASK } from './keys.js';

/** Matches the password in `postgres://app:PASSWORD@db`. Group 1 is the `://app:` before it. */
export const URL_PASSWORD: RegExp = /(:\/\/[^\s/:"]*:)[^\s/"]+(?=@)/g;
// Matches the token in `https://TOKEN@github.com`. Fewer than 16 characters are taken to be a user name.
const URL_TOKEN = /(:\/\/)[^\s/:@"]{16}[^\s/:@"]*(?=@)/g;
// Matches `Bearer abc123`, but not `Bearer token is missing`.
const BEARER =
  /(bearer +)(?!(?:tokens?|auth[a-z]*|scheme|header|prefix|realm|error|is|or|and)(?![\w~+/-]))[\w.~+/=-]+/gi;
// Matches `Basic dXNlcjpwdw==`, but not `Basic Authentication`.
const BASIC = /(Basic +)(?![A-Za-z][a-z]*(?![\w+/=]))[A-Za-z\d+/]{8}[A-Za-z\d+/]*=*/g;
// Matches a JSON Web Token, such as `eyJhbGciOi.eyJzdWIi.SIGNATURE`. Group 1 is empty, because nothing is kept.
const JWT = /()(?<!-)eyJ[\w-]{4}[\w-]*(?:\.[\w-]*){2,4}/g;
// Matches an API key by the prefix that its service gives it, such as `sk_live_`, `ghp_` or `xoxb-`.
const PREFIXED_KEY = /([sr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|xox[abpr]-|sk-)[\w-]{16}[\w-]*/g;
// Matches a private key in PEM format. If its END line is missing, the match runs to the end of the text.
const PRIVATE_KEY =
  /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----).*?(?:-----END [A-Z ]{0,40}-----|$)/gs;
// Matches an SQL query's values, as drizzle (`params: a,b`) and TypeORM (`-- PARAMETERS: [...]`) print them.
const BOUND_VALUES = /((?:\n|\\n|[\d)?"`;] )params: |-- PARAMETERS: )(?![{\n]).+?(?=\n {4}at |$)/gs;

// Matches the start of a word. `\b` would miss a word directly after a colour code (`[32m`) or a JSON escape (`\n`),
// because those end in a letter.
const WORD_START = /(?<=^|\W|\[[\d;]{1,20}m|\\[nrt])/;
const tokenPatterns = lazy(() =>
  [BEARER, BASIC, JWT, PREFIXED_KEY].map((pattern) => sequence([WORD_START, pattern], pattern.flags)),
);

// A quick pre-check with a fragment of each pattern above. Add a fragment for each new pattern, or it may never run.
const MAY_HOLD_SECRET =
  /@|earer|EARER|Basic |eyJ|k_[lt]|gh[pousr]_|_pat_|glpat|xox|sk-|-----B|params: |TERS: /;

/** Returns the text with `***` for each URL password, token, API key, private key and list of bound values. */
export function maskByFormat(text: string): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  return [URL_PASSWORD, URL_TOKEN, ...tokenPatterns()].reduce(maskPattern, maskMultilineSecrets(text));
}

/**
 * Returns the text with `***` for each private key and each list of an SQL query's values. Both can span lines, so call
 * this before splitting a message into lines.
 */
export function maskMultilineSecrets(text: string): string {
  return maskPattern(maskPattern(text, PRIVATE_KEY), BOUND_VALUES);
}

function maskPattern(text: string, pattern: RegExp): string {
  return text.replace(pattern, `$1${MASK}`);
}
