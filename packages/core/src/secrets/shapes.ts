// Masks secrets that are recognised by their format alone. Each pattern's first group is the part that is kept.
// The patterns use `x{8}x*` because V8 keeps a backtracking stack for `x{8,}`, which a long message would overflow.
import { lazy, sequence } from '../text/pattern.js';
import { MASK } from './keys.js';

// postgres://app:PASSWORD@db
export const URL_PASSWORD: RegExp = /(:\/\/[^\s/:"]*:)[^\s/"]+(?=@)/g;
// https://TOKEN@github.com. Fewer than 16 characters are taken to be a user name.
const URL_TOKEN = /(:\/\/)[^\s/:@"]{16}[^\s/:@"]*(?=@)/g;
// Bearer TOKEN, but not `Bearer token is missing`
const BEARER =
  /(bearer +)(?!(?:tokens?|auth[a-z]*|scheme|header|prefix|realm|error|is|or|and)(?![\w~+/-]))[\w.~+/=-]+/gi;
// Basic dXNlcjpwdw==, but not `Basic Authentication`
const BASIC = /(Basic +)(?![A-Za-z][a-z]*(?![\w+/=]))[A-Za-z\d+/]{8}[A-Za-z\d+/]*=*/g;
// eyJhbGciOi.eyJzdWIi.SIGNATURE
const JWT = /()(?<!-)eyJ[\w-]{4}[\w-]*(?:\.[\w-]*){2,4}/g;
// sk_live_KEY, ghp_KEY, xoxb-KEY: prefixes that services add so that scanners can find their keys
const PREFIXED_KEY = /([sr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|xox[abpr]-|sk-)[\w-]{16}[\w-]*/g;
// A PEM block. One that was cut short runs to the end.
const PRIVATE_KEY =
  /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----).*?(?:-----END [A-Z ]{0,40}-----|$)/gs;
// A query's bound values, from drizzle (`params: a,b`) or TypeORM (`-- PARAMETERS: [...]`). They can span lines.
const BOUND_VALUES = /((?:\n|\\n|[\d)?"`;] )params: |-- PARAMETERS: )(?![{\n]).+?(?=\n {4}at |$)/gs;

// The start of a word, also directly after a colour code (`[32m`) or a JSON escape (`\n`), which end in a letter
const WORD_START = /(?<=^|\W|\[[\d;]{1,20}m|\\[nrt])/;
const tokens = lazy(() =>
  [BEARER, BASIC, JWT, PREFIXED_KEY].map((shape) => sequence([WORD_START, shape], shape.flags)),
);

// A quick pre-check with a fragment of each pattern above. Add a fragment for each new pattern, or it may never run.
const MAY_HOLD_SECRET =
  /@|earer|EARER|Basic |eyJ|k_[lt]|gh[pousr]_|_pat_|glpat|xox|sk-|-----B|params: |TERS: /;

/** Returns the text with `***` for each URL password, token, API key, private key and list of bound values. */
export function maskByFormat(text: string): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  return [URL_PASSWORD, URL_TOKEN, ...tokens()].reduce(mask, maskMultilineSecrets(text));
}

/** Masks private keys and bound values. These span lines, so call this before splitting a message. */
export function maskMultilineSecrets(text: string): string {
  return mask(mask(text, PRIVATE_KEY), BOUND_VALUES);
}

function mask(text: string, shape: RegExp): string {
  return text.replace(shape, `$1${MASK}`);
}
