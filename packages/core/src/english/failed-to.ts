import { anyOfList, anyOfPatterns, lazy, sequence } from '../text/pattern.js';
import { isStatement, simplifyClause, splitClause } from './clause.js';
import { baseForm, isVerb } from './verbs.js';

/** A message, split into an action such as `save the order` and the text around it. */
export interface ActionPhrase {
  /** What could not be done, worded to follow "Unable to". */
  action: string;
  /** A tag or sentence before the failure phrase, such as `[db]` in `[db] Failed to connect`. */
  before?: string;
  /** The clauses after the action, such as `disk full` in `Failed to save: disk full`. */
  rest?: string;
}

// The constants below are the parts of `failurePhrase`, which matches a message up to the verb of its action.
// Matches a tag or a sentence before `Failed to`, but not a subject, as in `Worker 3 failed to start`.
const LEAD = /^(?<lead>|.{0,200}?(?:[:;,.!\]]| -) |[^\w\s'"]{1,4} )/;

// The phrases that are followed by a verb's base form, such as `failed to` and `could not`.
const FAILED_TO = `fail(?:ed|ure|ing)? to, (?:was |were )?(?:unable|not able) to, impossible to, could ?not,
  couldn['’]?t, can ?not, can['’]?t`;

// Together these match `An unexpected error has occurred while trying to`, or as little as `Error` before `saving`.
const ARTICLE = /(?:there (?:was|is) )?(?:an? )?(?:(?:unexpected|unhandled|unknown|fatal|internal) )?/;
const FAILURE_NOUNS = 'error, err, problem, exception, failure, failed, trouble, issue, something went wrong';
const HAPPENED = /s?(?: (?:has )?(?:occurr?ed|happened|encountered|thrown))?/;
const PREPOSITION = /(?: (?<preposition>while|whilst|when|during|on|in|at|with))?/;
const BEFORE_VERB = / (?:(?<trying>(?:trying|attempting) to )|(?=[a-z-]{2,30}ing\b))/;

const failurePhrase = lazy(() => {
  const infinitive = `(?<infinitive>(?:we |i )?(?:${anyOfList(FAILED_TO)} +){1,3})`;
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
// A cheap test that lets most other messages skip `failurePhrase`, which is slow.
const MAY_SAY_FAILED = /fail|able to|ible to|not|n['\u2019]?t |err|problem|exception|trouble|issue|wrong/i;

// Matches what follows `Cannot` or `Failed to` when that is not an action: `be null`, `ENOENT: …`, `42`
const NOT_AN_ACTION =
  /^(?:(?:be|have|the|an?|not|to|failed|error|unable|cannot|undefined|null)\b|E[A-Z]{3,}:|[^a-z])/i;

/** Returns a phrase with the action `save X` for `Failed to save X` or `Error while saving X`, or else undefined. */
export function parseFailedTo(message: string): ActionPhrase | undefined {
  const match = MAY_SAY_FAILED.test(message) ? failurePhrase().exec(message) : null;
  if (!match) return undefined;
  const { lead = '', infinitive, preposition, trying } = match.groups ?? {};
  const [clause, rest] = splitClause(message.slice(match[0].length));
  const action = infinitive || trying ? fromInfinitive(clause) : fromGerund(clause);
  if (!action) return undefined;
  // Unless it follows `while`, `whilst` or `when`, a word that ends in -ing can be a noun. It is taken for a noun in a
  // statement (`Error reporting is off`), and when it is alone after a preposition (`Error in billing`).
  const mayBeNoun = !infinitive && !trying && !preposition?.startsWith('wh');
  if (mayBeNoun && isStatement(simplifyClause(clause))) return undefined;
  if (mayBeNoun && preposition && !clause.includes(' ')) return undefined;
  const before = lead.trim();
  // A prefix that is only `Error:` or punctuation is dropped.
  return { action, before: before && /^(?:error)?\W*$/i.test(before) ? '' : before, rest };
}

/** Returns the action in the clause after `Failed to`, or undefined if its first word is clearly not a verb. */
function fromInfinitive(clause: string): string | undefined {
  if (!clause || NOT_AN_ACTION.test(clause)) return undefined;
  const word = /^[a-z-]*/i.exec(clause)?.[0].toLowerCase() ?? '';
  // A word such as `ENOENT` is an error code, unless it is a verb in capitals, such as `EXPORT`.
  if (!isVerb(word) && /^E[A-Z]{3,}(?: |$)/.test(clause)) return undefined;
  // The typo `Failed to loading X` gives the action `load X`. The typo `Failed to loaded X` gives no action.
  if (!isVerb(word) && /...ing$/.test(word)) return fromGerund(clause);
  if (!isVerb(word) && /..[^e]ed$/.test(word)) return undefined;
  return clause.replace(/^[A-Z][a-z]+\b/, (capitalized) => capitalized.toLowerCase());
}

/** Returns `save X` for `saving X`, and `open or read X` for `opening or reading X`. Otherwise returns undefined. */
function fromGerund(clause: string): string | undefined {
  const [gerunds = '', first = '', joiner, second] =
    /^([a-z-]+ing)\b(?:( and | or |\/)([a-z-]+ing)\b)?/i.exec(clause) ?? [];
  const verbs = second ? [baseForm(first), baseForm(second)] : [baseForm(first)];
  const object = clause.slice(gerunds.length);
  // `saving X and closing Y` gives no action, because changing only its first verb would be ungrammatical.
  const nextGerund = / (?:and|or) ([a-z]+ing) /.exec(object)?.[1];
  if (verbs.includes(undefined) || (nextGerund && baseForm(nextGerund)) || object.startsWith(' of '))
    return undefined;
  return verbs.join(joiner) + object;
}
