// Splits a message into clauses, and tells a statement (`cache is full`) from an action (`fill the cache`).

import { anyOfList, anyOfPatterns, lazy, sequence } from '../text/pattern.js';
import { trimPunctuation } from '../text/words.js';

// Matches 'a: b', "a: b" and (a: b). Punctuation inside quotes or brackets does not end a clause.
const ENCLOSED = /\B'[^']{0,500}'|"[^"]{0,500}"|\([^()]{0,500}\)/;
// Matches the punctuation in `a: b`, `done. Next` and `a - b`, but not in `e.g. b` or `a... b`.
const CLAUSE_END = /[:;!?]|(?<!\b[a-z]|\.)\.| [-\u2013\u2014]+/;
// A comma ends a clause only before these words, which cannot continue a list: `a, retrying`, `a, will retry`.
const AFTER_COMMA = `\\w{1,20}ing, will, please, but, so, try, retry, skip, got, it, the, is, no, not, error, err,
  reason`;
const clauseBoundary = lazy(() =>
  anyOfPatterns(
    [ENCLOSED, sequence(['(', anyOfPatterns([CLAUSE_END, `,(?= ${anyOfList(AFTER_COMMA)}\\b)`]), ') '])],
    'g',
  ),
);

// Any of these words makes a clause a statement, as `is` does in `reporting is off`.
const STATEMENT_WORDS = `is, are, was, were, has, have, had, does, did, will, would, can, cannot, could, should, must,
  may, not, \\w+n't, failed, fails, took, takes, went, got, exceeds, needs, requires, returns, seems, threw, too,
  already, still`;
// The next three parts match a past participle that makes a clause a statement, as in `cache skipped` and
// `lock held by`. They do not match a participle that is used as an adjective, as in `the skipped` or `skipped rows`.
const NOT_AN_ADJECTIVE = /(?<!\b(?:as|to|be|the|an?) )\b/;
const PARTICIPLES =
  '\\w{2,}[^e\\W]ed, lost, died, held, sent, taken, broken?, done, gone, stuck, hung, unknown, found';
const AFTER_PARTICIPLE = `by, with, due, for, in, on, at, to, from, after, because, out, up, again, twice, before,
  without, while, during, \\w+ly, \\d+, an?, the`;
const statement = lazy(() =>
  anyOfPatterns([
    `\\b${anyOfList(STATEMENT_WORDS)}\\b`,
    sequence([NOT_AN_ADJECTIVE, anyOfList(PARTICIPLES), `(?:$| ${anyOfList(AFTER_PARTICIPLE)}\\b)`]),
  ]),
);

// Matches text that is not part of the grammar: 'a name', (an aside), and words such as a/b, a=b or a.b.
const NAME_OR_ASIDE = /\B'[^']*'|"[^"]*"|\([^)]*\)|(?<!\S)\S*[/\\=_.]\S*/g;
// Matches a subordinate clause, such as `whether it is up` in `check whether it is up`.
const SUBORDINATE = / (?:if|whether|that|which|who|whose|when|where|because|why|what|how) .*/s;

/** Returns the first clause of a text such as `load the config: bad YAML`, and the rest, which may be empty. */
export function splitClause(text: string): [clause: string, rest: string] {
  const pattern = clauseBoundary();
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    // Group 1 is the end of a clause. A match without it is text in quotes or brackets, which is skipped.
    if (match[1]) return [trimPunctuation(text.slice(0, match.index)), text.slice(pattern.lastIndex).trim()];
  }
  return [trimPunctuation(text), ''];
}

/** Simplifies a clause for grammar tests: `Copy 'a' to /b if it is new` becomes `copy # to #`. */
export function simplifyClause(clause: string): string {
  return clause.slice(0, 300).replace(NAME_OR_ASIDE, '#').replace(SUBORDINATE, '').toLowerCase();
}

/** Whether a result of `simplifyClause` is a statement, such as `cache is full`, and so not an action. */
export function isStatement(simplified: string): boolean {
  return statement().test(simplified);
}
