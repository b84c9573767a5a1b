import { anyOfList, anyOfPatterns, lazy, sequence } from '../text/pattern.js';
import { isStatement, simplifyClause, splitClause } from './clause.js';
import { baseForm, isVerb } from './verbs.js';

/** A message, split into an action such as `save the order` and the text around it. */
export interface ActionPhrase {
  action: string;
  /** A tag or sentence before the action: `[db]`. */
  before?: string;
  /** The clauses after the action. */
  rest?: string;
}

// What may come before `Failed to`: a tag or a sentence, but not a subject, as in `Worker 3 failed to start`
const LEAD = /^(?<lead>|.{0,200}?(?:[:;,.!\]]| -) |[^\w\s'"]{1,4} )/;

// `Failed to `, `We could not `
const CANNOT = `fail(?:ed|ure|ing)? to, (?:was |were )?(?:unable|not able) to, impossible to, could ?not, couldn['’]?t,
  can ?not, can['’]?t`;

// `There was an unexpected error`
const ARTICLE = /(?:there (?:was|is) )?(?:an? )?(?:(?:unexpected|unhandled|unknown|fatal|internal) )?/;
const FAILURE_NOUNS = 'error, err, problem, exception, failure, failed, trouble, issue, something went wrong';
// ` has occurred`
const HAPPENED = /s?(?: (?:has )?(?:occurr?ed|happened|encountered|thrown))?/;
// ` while`
const PREPOSITION = /(?: (?<preposition>while|whilst|when|during|on|in|at|with))?/;
// ` trying to `, or a space before `saving`
const BEFORE_VERB = / (?:(?<trying>(?:trying|attempting) to )|(?=[a-z-]{2,30}ing\b))/;

const opening = lazy(() => {
  const infinitive = `(?<infinitive>(?:we |i )?(?:${anyOfList(CANNOT)} +){1,3})`;
  return sequence(
    [
      LEAD,
      anyOfPatterns([
        infinitive,
        sequence([ARTICLE, anyOfList(FAILURE_NOUNS), HAPPENED, PREPOSITION, BEFORE_VERB]),
      ]),
    ],
    'i',
  );
});
// A cheap test that lets most other messages skip the long pattern
const MAY_OPEN = /fail|able to|ible to|not|n['\u2019]?t |err|problem|exception|trouble|issue|wrong/i;

// Matches what follows `Cannot` or `Failed to` when that is not an action: `be null`, `ENOENT: …`, `42`
const NOT_AN_ACTION =
  /^(?:(?:be|have|the|an?|not|to|failed|error|unable|cannot|undefined|null)\b|E[A-Z]{3,}:|[^a-z])/i;

/** Returns the action `save X` for `Failed to save X`, `Error while saving X` and the like, and otherwise undefined. */
export function parseFailedTo(message: string): ActionPhrase | undefined {
  const match = MAY_OPEN.test(message) ? opening().exec(message) : null;
  if (!match) return undefined;
  const { lead = '', infinitive, preposition, trying } = match.groups ?? {};
  const [clause, rest] = splitClause(message.slice(match[0].length));
  const action = infinitive || trying ? fromInfinitive(clause) : fromGerund(clause);
  if (!action) return undefined;
  // With no `while`, the gerund can be a noun: `Error reporting is off`, `Error in billing`.
  const mayBeNoun = !infinitive && !trying && !preposition?.startsWith('wh');
  if (mayBeNoun && isStatement(simplifyClause(clause))) return undefined;
  if (mayBeNoun && preposition && !clause.includes(' ')) return undefined;
  const before = lead.trim();
  return { action, before: before && /^(?:error)?\W*$/i.test(before) ? '' : before, rest };
}

function fromInfinitive(clause: string): string | undefined {
  if (!clause || (/^E[A-Z]{3,}$/.test(clause.split(' ', 1)[0] ?? '') && !isVerb(firstWord(clause))))
    return undefined;
  if (NOT_AN_ACTION.test(clause)) return undefined;
  const word = firstWord(clause);
  // Typos such as `Failed to loading X` are corrected, and those such as `Failed to loaded X` are not reworded.
  if (!isVerb(word) && /...ing$/.test(word)) return fromGerund(clause);
  if (!isVerb(word) && /..[^e]ed$/.test(word)) return undefined;
  return clause.replace(/^[A-Z][a-z]+\b/, (capitalized) => capitalized.toLowerCase());
}

function fromGerund(clause: string): string | undefined {
  const [gerunds = '', first = '', joiner, second] =
    /^([a-z-]+ing)\b(?:( and | or |\/)([a-z-]+ing)\b)?/i.exec(clause) ?? [];
  const verbs = second ? [baseForm(first), baseForm(second)] : [baseForm(first)];
  const object = clause.slice(gerunds.length);
  // In `saving X and closing Y`, changing only the first verb would be ungrammatical.
  const later = / (?:and|or) ([a-z]+ing) /.exec(object)?.[1];
  if (verbs.includes(undefined) || (later && baseForm(later)) || object.startsWith(' of ')) return undefined;
  return verbs.join(joiner) + object;
}

function firstWord(clause: string): string {
  return /^[a-z-]*/i.exec(clause)?.[0].toLowerCase() ?? '';
}
