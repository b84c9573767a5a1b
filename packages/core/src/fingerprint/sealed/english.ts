// Frozen: any change to this folder changes fingerprints, the hashes that identify each kind of error in users' logs.
// Finds the action in a message, which is what could not be done: `save X` in `Failed to save X`. This is a frozen copy
// of the files in src/english, which explain the word lists, patterns and private functions.

import { anyOfList, anyOfPatterns, lazy, sequence } from '../../text/pattern.js';
import { trimPunctuation } from '../../text/words.js';

// Verbs that are hardly ever nouns (VERB_LIKE), can be either (EITHER), or are usually nouns (NOUN_LIKE).
const VERB_LIKE = `accept acknowledge acquire activate add allocate allow analyse analyze append apply approve
ask assemble assign attach authenticate authorize begin bring buy calculate cancel choose close collect
compose compress compute configure confirm connect construct consume convert create decode decrypt deduct
define delete deliver dequeue derive destroy detach detect determine disable disconnect discover dismiss
dispose emit enable encode encrypt enforce enqueue enrich enroll ensure erase establish evaluate evict execute
expand extend extract fetch find gather generate get give identify include initialize inject insert inspect
invoke join locate make manage migrate modify notify obtain open parse perform persist populate prepare
produce promote provide publish put receive reconcile recover redeem reduce register remind remove rename
renew replace resize resolve respond retrieve revise revoke rotate save select sell send serialize serve set
start stop submit subscribe suspend take terminate translate transmit truncate validate verify write`;
const EITHER = `abort ack adjust adopt assert await ban bind boot bootstrap broadcast browse build call
capture cast change check claim clean clear clone combine commit compare compile complete contact copy crawl
credit crop cut debit debounce debug decline decrement deploy dial discard dispatch do download drain draw
drive drop dump edit embed enter escape exchange expire explain export fill finish fix flush follow fork
forward freeze geocode grant handle hide hold import increase increment ingest init install interact interpret
invite keep kick kill launch leave listen load lock look mark measure merge mint mount move mute onboard
override overwrite pack paste patch pause pay pick pin ping play poll pop preview print prompt provision prune
pull purge push reach react read rebase redirect refer refresh refund reject release render repair reply
reserve restore resume retry revert roll run scale scan schedule scrape seed seek settle share show shut sign
skip sort spawn spin split squash stash stat store strip swap sync talk tear throttle toggle transcode
transcribe transform transpile trim try turn update upgrade upload upsert use visit void vote wait wake walk
warm watch wipe withdraw wrap zip`;
const NOUN_LIKE = `access answer archive audit back backfill backup batch bill block book buffer bundle cache
charge chunk comment count diff display email end exit filter flag format group hash index issue label like
limit link lint list log login map marshal match mirror monitor order package pass pipe place plan post probe
process profile proxy purchase query queue rate record relay report request return review route sample score
search ship signal snapshot stage stream switch tag test touch trace track train transfer trigger`;
let listByVerb: Map<string, string> | undefined;

function isVerb(word: string): boolean {
  return findList(word) !== undefined;
}

function isSureVerb(word: string): boolean {
  return findList(word) === VERB_LIKE;
}

function isUsuallyNoun(word: string): boolean {
  return findList(word) === NOUN_LIKE;
}

function baseForm(gerund: string): string | undefined {
  const word = gerund.toLowerCase();
  if (!word.endsWith('ing')) return undefined;
  const stem = word.slice(0, -3);
  const undoubled = stem.at(-1) === stem.at(-2) ? stem.slice(0, -1) : stem;
  const knownVerb = [`${stem}e`, stem, undoubled].find(isVerb);
  if (knownVerb) return knownVerb;
  if (/..(?:iz|[^eo]at)$/.test(stem)) return `${stem}e`;
  return stem.endsWith('ify') ? stem : undefined;
}

function findList(word: string): string | undefined {
  listByVerb ??= new Map(
    [VERB_LIKE, EITHER, NOUN_LIKE].flatMap((list) => list.split(/\s/).map((verb) => [verb, list] as const)),
  );
  const found = listByVerb.get(word);
  if (found !== undefined) return found;
  const stem = word.replace(/^(?:re|un|de|pre)-?/, '');
  return listByVerb.get(stem) ?? (word.endsWith('ise') ? findList(`${word.slice(0, -3)}ize`) : undefined);
}

const ENCLOSED = /\B'[^']{0,500}'|"[^"]{0,500}"|\([^()]{0,500}\)/;
const CLAUSE_END = /[:;!?]|(?<!\b[a-z]|\.)\.| [-\u2013\u2014]+/;
const AFTER_COMMA = `\\w{1,20}ing, will, please, but, so, try, retry, skip, got, it, the, is, no, not, error, err,
  reason`;
const clauseBoundary = lazy(() =>
  anyOfPatterns(
    [ENCLOSED, sequence(['(', anyOfPatterns([CLAUSE_END, `,(?= ${anyOfList(AFTER_COMMA)}\\b)`]), ') '])],
    'g',
  ),
);
const STATEMENT_WORDS = `is, are, was, were, has, have, had, does, did, will, would, can, cannot, could, should, must,
  may, not, \\w+n't, failed, fails, took, takes, went, got, exceeds, needs, requires, returns, seems, threw, too,
  already, still`;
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
const NAME_OR_ASIDE = /\B'[^']*'|"[^"]*"|\([^)]*\)|(?<!\S)\S*[/\\=_.]\S*/g;
const SUBORDINATE = / (?:if|whether|that|which|who|whose|when|where|because|why|what|how) .*/s;

function splitClause(text: string): [clause: string, rest: string] {
  const pattern = clauseBoundary();
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[1]) return [trimPunctuation(text.slice(0, match.index)), text.slice(pattern.lastIndex).trim()];
  }
  return [trimPunctuation(text), ''];
}

function simplifyClause(clause: string): string {
  return clause.slice(0, 300).replace(NAME_OR_ASIDE, '#').replace(SUBORDINATE, '').toLowerCase();
}

function isStatement(simplified: string): boolean {
  return statement().test(simplified);
}

const CONNECTOR =
  '(?:original |root |error )?(?:reason|details?|cause|caused by|error|err|message|exception)';
const leadingConnector = lazy(() => new RegExp(`^${CONNECTOR}: +`, 'i'));
const trailingConnector = lazy(() => new RegExp(`(?:[.,;:] ${CONNECTOR}| due to| because(?: of)?)$`, 'i'));
const SOME_ERROR =
  /(?:an? )?(?:unhandled |uncaught |unexpected |caught )?(?:error|exception|(?:promise )?rejection)(?: occurred)?/;
const FRAMEWORK_PHRASES = 'request errored, request completed, request error, failed';
const filler = lazy(
  () => new RegExp(`^${anyOfPatterns([SOME_ERROR, CONNECTOR, anyOfList(FRAMEWORK_PHRASES)]).source}?$`, 'i'),
);

/** Whether the words are empty, only a connector (`Details:`) or only a generic phrase (`Unhandled error`). */
export function isFiller(words: string): boolean {
  return words.length < 40 && filler().test(trimPunctuation(words));
}

/** Returns the words without a joining phrase, such as `Reason:` or `due to`, at either end. */
export function withoutConnectors(words: string): string {
  const text = trimPunctuation(words.trim(), ' .:;,-');
  const tailStart = text.length > 40 ? text.length - 40 : 0;
  const withoutTrailing = text.slice(0, tailStart) + text.slice(tailStart).replace(trailingConnector(), '');
  return withoutTrailing.includes(': ') ? withoutTrailing.replace(leadingConnector(), '') : withoutTrailing;
}

const NOT_AFTER_VERB = 'of, and, or, only, your, in progress';
const STATE_WORDS = `errors?, err, failures?, fail, timeout, exception, issue, problem, limit, miss, full, empty,
  missing, pending, complete, ok, success, slow, busy, down, invalid, stale, dead, offline, high, low, conflict,
  mismatch, overflow, attempt, retry, warning, \\w+ing,
  (?:un)?(?:available|successful|reachable|healthy|responsive|ready|stable)`;
const TROUBLE_SOMEWHERE =
  /\b(?:error|failure|timeout|exception) (?:on|in|for|at|from|after|while|with|during)\b/;
const ERRNO_NAME = /\be[a-z]*(?:refused|reset|timedout|pipe|noent)\b/;
const notACommand = lazy(() =>
  anyOfPatterns([
    `^\\S+ ${anyOfList(NOT_AFTER_VERB)}\\b`,
    `\\s${anyOfList(STATE_WORDS)}$`,
    TROUBLE_SOMEWHERE,
    ERRNO_NAME,
  ]),
);

/**
 * Parses a message that is an English imperative in lower case, and returns undefined for any other. Unless it has a
 * newline, it is split: `open 'foo': bad mode` gives the `action` `open 'foo'` and the `rest` `bad mode`.
 */
export function parseImperative(message: string): ActionPhrase | undefined {
  const [, verb = '', nextWord = ''] = /^\n?([a-z-]+)(?:\s+(\S*)|$)/.exec(message) ?? [];
  if (!isVerb(verb)) return undefined;
  if (isUsuallyNoun(verb) && !/^(?:(?:the|an?|all|to|up|in|out)$|['"/])/.test(nextWord)) return undefined;
  const [action, rest] = message.includes('\n') ? [message, ''] : splitClause(message);
  const simplified = simplifyClause(action.trim().replace(/\n.*/s, ''));
  return isStatement(simplified) || notACommand().test(simplified) ? undefined : { action, rest };
}

const NOT_A_TASK = /\b(?:because|since|when|after|if|that|which|but|and)\b|^(?:all|no|\d+|\w+ing) |,/;
const TASKS = `job, task, operation, step, phase, stage, command, call, request, query, run, build, deploy(?:ment)?,
  export, import, sync, upload, download, refresh, update, upgrade, install, scan, backup, restore, transfer, refund,
  merge, commit, rollback, login, checkout, payment, cleanup, setup, startup, shutdown, transaction, \\w+ation`;
const EXCLUDED_NOUN =
  /^(?:validation|verification|authentication|authori[sz]ation|application|configuration|notification)$/;
const AMBIGUOUS_ENDING = / (?:job|task|request|check|test|run|pipeline|validation|verification|execution)$/;
const QUALIFIER = / (?:(?:to|from|for|on|in|into|with|of) .*|#?\d\S*|['"].*)$/;
const task = lazy(() => new RegExp(`^${anyOfList(TASKS)}$`));

/**
 * Returns a phrase with the action `complete nightly export` for `nightly export failed`, and `send email` for
 * `send email failed`. Returns undefined unless a verb phrase, or a kind of task in TASKS, comes before `failed`.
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

function withoutCapital(word: string): string {
  const lower = word.toLowerCase();
  const isCommon = isVerb(lower) || task().test(lower) || /^(?:the|an?|user|database|\w+ly)$/.test(lower);
  return isCommon ? lower : word;
}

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

function namesTask(subject: string): boolean {
  const noun = subject.replace(QUALIFIER, '').split(' ').at(-1)?.toLowerCase() ?? '';
  return task().test(noun) && !EXCLUDED_NOUN.test(noun);
}

/** A message, split into an action such as `save the order` and the text around it. */
export interface ActionPhrase {
  /** What could not be done, worded to follow "Unable to". */
  action: string;
  /** A tag or sentence before the failure phrase, such as `[db]` in `[db] Failed to connect`. */
  before?: string;
  /** The clauses after the action, such as `disk full` in `Failed to save: disk full`. */
  rest?: string;
}

const LEAD = /^(?<lead>|.{0,200}?(?:[:;,.!\]]| -) |[^\w\s'"]{1,4} )/;
const FAILED_TO = `fail(?:ed|ure|ing)? to, (?:was |were )?(?:unable|not able) to, impossible to, could ?not,
  couldn['’]?t, can ?not, can['’]?t`;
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
const MAY_SAY_FAILED = /fail|able to|ible to|not|n['\u2019]?t |err|problem|exception|trouble|issue|wrong/i;
const NOT_AN_ACTION =
  /^(?:(?:be|have|the|an?|not|to|failed|error|unable|cannot|undefined|null)\b|E[A-Z]{3,}:|[^a-z])/i;

/** Returns a phrase with the action `save X` for `Failed to save X` or `Error while saving X`, or else undefined. */
export function parseFailedTo(message: string): ActionPhrase | undefined {
  const match = MAY_SAY_FAILED.test(message) ? failurePhrase().exec(message) : null;
  if (!match) return undefined;
  const { lead = '', infinitive, preposition, trying } = match.groups ?? {};
  const [clause, rest] = splitClause(message.slice(match[0].length));
  const action = infinitive || trying ? fromInfinitive(clause) : fromGerund(clause);
  const mayBeNoun = !infinitive && !trying && !preposition?.startsWith('wh');
  if (
    !action ||
    (mayBeNoun && (isStatement(simplifyClause(clause)) || (preposition && !clause.includes(' '))))
  )
    return undefined;
  const before = lead.trim();
  return { action, before: before && /^(?:error)?\W*$/i.test(before) ? '' : before, rest };
}

function fromInfinitive(clause: string): string | undefined {
  if (!clause || (/^E[A-Z]{3,}$/.test(clause.split(' ', 1)[0] ?? '') && !isVerb(firstWord(clause))))
    return undefined;
  if (NOT_AN_ACTION.test(clause)) return undefined;
  const word = firstWord(clause);
  if (!isVerb(word) && /...ing$/.test(word)) return fromGerund(clause);
  if (!isVerb(word) && /..[^e]ed$/.test(word)) return undefined;
  return clause.replace(/^[A-Z][a-z]+\b/, (capitalized) => capitalized.toLowerCase());
}

function fromGerund(clause: string): string | undefined {
  const [gerunds = '', first = '', joiner, second] =
    /^([a-z-]+ing)\b(?:( and | or |\/)([a-z-]+ing)\b)?/i.exec(clause) ?? [];
  const verbs = second ? [baseForm(first), baseForm(second)] : [baseForm(first)];
  const object = clause.slice(gerunds.length);
  const nextGerund = / (?:and|or) ([a-z]+ing) /.exec(object)?.[1];
  if (verbs.includes(undefined) || (nextGerund && baseForm(nextGerund)) || object.startsWith(' of '))
    return undefined;
  return verbs.join(joiner) + object;
}

function firstWord(clause: string): string {
  return /^[a-z-]*/i.exec(clause)?.[0].toLowerCase() ?? '';
}
