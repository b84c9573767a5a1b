import type { Phrase } from './actions.js';
import { grammarOf, isStatement, splitClause } from './clause.js';
import { isNounLike, isVerb, isVerbLike } from './verbs.js';

const SUBJECT_CLAUSE = /\b(?:because|since|when|after|if|that|which)\b/i;
const NOUN_ENDING =
  /(?:[ts]ion|ment|ly|al|ing|ance|ity|ery|base|job|task|user|health|cleanup|setup|down|hook)$/;
const NO_THING =
  /\b(?:i|it|we|you|they|this|that|all|some|\w+thing|but|and|also|then|just|\w+ly)$|^(?:all|no|\d+) |,/;

// Last words that name a piece of work. The second kind can also be what a verb acts on: `send request`.
const WORK = / (?:operation|step|phase|stage|attempt|command|call|hook|handler|script|process|loop|cycle)$/;
const WORK_OR_OBJECT = / (?:job|task|request|check|test|run|pipeline|validation|verification|execution)$/;

/** `nightly export failed`, `send email failed`. */
export function failedAction(message: string): Phrase | undefined {
  if (!/ failed/i.test(message)) return undefined;
  const [clause, rest] = splitClause(message);
  const subject = /^(.{1,200}?)(?: ha(?:s|ve))? failed$/is.exec(clause)?.[1];
  if (!subject) return undefined;
  const grammar = grammarOf(subject);
  if (SUBJECT_CLAUSE.test(subject) || isStatement(grammar) || NO_THING.test(grammar)) return undefined;
  // Only a word known to be common loses its capital: `Redis` keeps its own.
  const common = subject.replace(/^[A-Z][a-z]*\b/, (word) => {
    const lower = word.toLowerCase();
    return isVerb(lower) || NOUN_ENDING.test(lower) || /^(?:the|an?)$/.test(lower) ? lower : word;
  });
  const reading = readingOf(common);
  return reading && { action: reading === 'noun' ? `complete ${common}` : common, rest };
}

/** Nothing where the words allow both: `update user` is a deed and `load balancer` a thing, but they look alike. */
function readingOf(subject: string): 'noun' | 'verb' | undefined {
  const [first = ''] = subject.split(' ', 1);
  const after = subject.slice(first.length);
  if (!isVerb(first) || after.startsWith(' of ')) return 'noun';
  if (/^ (?:(?:the|an?|all) |(?:in|out|up)$)/.test(after)) return 'verb';
  if (isNounLike(first) || WORK.test(after)) return 'noun';
  if (isVerbLike(first)) return WORK_OR_OBJECT.test(after) ? undefined : 'verb';
  if (/^ ['"/]/.test(after)) return 'verb';
  return /^(?:$| (?:to|from|for|on|in|into|with) | #?\d\S*$)/.test(after) || WORK_OR_OBJECT.test(after)
    ? 'noun'
    : undefined;
}
