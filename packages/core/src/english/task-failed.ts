import { anyOfList, lazy } from '../text/pattern.js';
import { isStatement, simplifyClause, splitClause } from './clause.js';
import type { ActionPhrase } from './failed-to.js';
import { isSureVerb, isUsuallyNoun, isVerb } from './verbs.js';

// Matches text before `failed` that is not a task: `All retries`, `saving the order because it`, `handling a message`.
const NOT_A_TASK = /\b(?:because|since|when|after|if|that|which|but|and)\b|^(?:all|no|\d+|\w+ing) |,/;

// Nouns for work that can be completed.
const TASKS = `job, task, operation, step, phase, stage, command, call, request, query, run, build, deploy(?:ment)?,
  export, import, sync, upload, download, refresh, update, upgrade, install, scan, backup, restore, transfer, refund,
  merge, commit, rollback, login, checkout, payment, cleanup, setup, startup, shutdown, transaction, \\w+ation`;
// Matches the exceptions to `\w+ation` in TASKS, for which "Unable to complete X" would be wrong. A validation can
// complete and still fail, and an application is not a task.
const EXCLUDED_NOUN =
  /^(?:validation|verification|authentication|authori[sz]ation|application|configuration|notification)$/;
// Matches a last word that leaves the first in doubt: `delete request` may mean "delete it" or "a DELETE request".
const AMBIGUOUS_ENDING = / (?:job|task|request|check|test|run|pipeline|validation|verification|execution)$/;
// Matches the words after the main noun in `upload to S3`, `run 42` and `job 'nightly'`.
const QUALIFIER = / (?:(?:to|from|for|on|in|into|with|of) .*|#?\d\S*|['"].*)$/;

// Matches up to five plain words, such as `nightly S3 export`, but not a phrase that starts with a label, such as
// `[jobs] export`. A capitalised word after the first is taken as a sign of a label, as in `Billing Invoice export`.
const PLAIN_PHRASE = /^\p{L}[\p{L}\d'’-]*(?: (?!\p{Lu}\p{Ll})[\p{L}\d][\p{L}\d'’-]*){0,4}$/u;

const task = lazy(() => new RegExp(`^${anyOfList(TASKS)}$`));

/**
 * Rewords `X failed` as an `action` to print after "Unable to": `nightly export failed` gives
 * `complete nightly export`, and `send email failed` gives `send email`. Any later clauses are returned as `rest`.
 * Returns undefined for any other message. That includes one whose X is neither clearly a verb phrase nor a kind of
 * task in TASKS, such as `Redis failed`.
 */
export function parseTaskFailed(message: string): ActionPhrase | undefined {
  if (!/ failed/i.test(message)) return undefined;
  const [clause, rest] = splitClause(message);
  const originalSubject = /^(.{1,200}?)(?: ha(?:s|ve))? failed$/is.exec(clause)?.[1];
  if (!originalSubject) return undefined;
  if (NOT_A_TASK.test(originalSubject.toLowerCase()) || isStatement(simplifyClause(originalSubject)))
    return undefined;
  const subject = originalSubject.replace(/^[A-Z][a-z]*\b/, withoutCapital);
  const partOfSpeech = partOfSpeechOf(subject);
  if (partOfSpeech === 'verb') return { action: subject, rest };
  return partOfSpeech === 'noun' && namesTask(subject) ? { action: `complete ${subject}`, rest } : undefined;
}

/** Lowercases a known word, such as `Send` or `Nightly`. Any other word may be a name, like `Redis`, and is kept. */
function withoutCapital(word: string): string {
  const lower = word.toLowerCase();
  const isCommon = isVerb(lower) || task().test(lower) || /^(?:the|an?|user|database|\w+ly)$/.test(lower);
  return isCommon ? lower : word;
}

/** Returns 'verb' for a verb and its object (`create user`), 'noun' for `cache server`, or undefined if unsure. */
function partOfSpeechOf(subject: string): 'noun' | 'verb' | undefined {
  const [first = ''] = subject.split(' ', 1);
  const after = subject.slice(first.length);
  if (!isVerb(first) || after.startsWith(' of ')) return 'noun';
  if (/^ (?:(?:the|an?|all) |(?:in|out|up)$)/.test(after)) return 'verb';
  if (isUsuallyNoun(first) || / (?:operation|step|phase|stage|command|call)$/.test(after)) return 'noun';
  if (isSureVerb(first)) return AMBIGUOUS_ENDING.test(after) ? undefined : 'verb';
  if (/^ ['"/]/.test(after)) return 'verb';
  return after.replace(QUALIFIER, '') === '' || AMBIGUOUS_ENDING.test(after) ? 'noun' : undefined;
}

/** Whether `complete X` makes sense: X is a plain phrase, and its main noun is a kind of task. */
function namesTask(subject: string): boolean {
  const phrase = subject.replace(QUALIFIER, '');
  const noun = phrase.split(' ').at(-1)?.toLowerCase() ?? '';
  return PLAIN_PHRASE.test(phrase) && task().test(noun) && !EXCLUDED_NOUN.test(noun);
}
