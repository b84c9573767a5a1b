// Secrets that are known by how they look. Each pattern's first group is the part that stays.
// They say `x{8}x*` because V8 keeps a stack for `x{8,}`, which a long message would overflow.
import { lazy, sequence } from '../text/pattern.js';
import { MASK } from './keys.js';

// postgres://app:PASSWORD@db
export const URL_PASSWORD: RegExp = /(:\/\/[^\s/:"]*:)[^\s/"]+(?=@)/g;
// https://TOKEN@github.com. A short name before the @ is a user's.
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

// Not inside a word, unless its letter only ends a colour code (`[32m`) or an escape in JSON (`\n`).
const WORD_START = /(?<=^|\W|\[[\d;]{1,20}m|\\[nrt])/;
const tokens = lazy(() =>
  [BEARER, BASIC, JWT, PREFIXED_KEY].map((shape) => sequence([WORD_START, shape], shape.flags)),
);

const MAY_HOLD_ONE = /@|earer|EARER|Basic |eyJ|k_[lt]|gh[pousr]_|_pat_|glpat|xox|sk-|-----B|params: |TERS: /;

export function maskShapes(text: string): string {
  if (!MAY_HOLD_ONE.test(text)) return text;
  return [URL_PASSWORD, URL_TOKEN, ...tokens()].reduce(mask, maskBlocks(text));
}

/** The shapes that span lines, which could no longer be known once a message is taken apart. */
export function maskBlocks(text: string): string {
  return mask(mask(text, PRIVATE_KEY), BOUND_VALUES);
}

function mask(text: string, shape: RegExp): string {
  return text.replace(shape, `$1${MASK}`);
}
