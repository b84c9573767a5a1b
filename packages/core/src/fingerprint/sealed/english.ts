// Frozen: any change to this folder changes fingerprints that users have stored.
// These are the word lists and grammar of src/english as they were when fingerprints were first stored.

import { anyOfList, anyOfPatterns, lazy, sequence } from '../../text/pattern.js';
import { trimPunctuation } from '../../text/words.js';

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
let listOfVerb: Map<string, string> | undefined;

function isVerb(word: string): boolean {
  return lookUp(word) !== undefined;
}

function isVerbLike(word: string): boolean {
  return lookUp(word) === VERB_LIKE;
}

function isNounLike(word: string): boolean {
  return lookUp(word) === NOUN_LIKE;
}

function baseForm(gerund: string): string | undefined {
  const word = gerund.toLowerCase();
  if (!word.endsWith('ing')) return undefined;
  const stem = word.slice(0, -3);
  const undoubled = stem.at(-1) === stem.at(-2) ? stem.slice(0, -1) : stem;
  const listed = [`${stem}e`, stem, undoubled].find(isVerb);
  if (listed) return listed;
  if (/..(?:iz|[^eo]at)$/.test(stem)) return `${stem}e`;
  return stem.endsWith('ify') ? stem : undefined;
}

function lookUp(word: string): string | undefined {
  listOfVerb ??= new Map(
    [VERB_LIKE, EITHER, NOUN_LIKE].flatMap((list) => list.split(/\s/).map((verb) => [verb, list] as const)),
  );
  const found = listOfVerb.get(word);
  if (found !== undefined) return found;
  const stem = word.replace(/^(?:re|un|de|pre)-?/, '');
  return listOfVerb.get(stem) ?? (word.endsWith('ise') ? lookUp(`${word.slice(0, -3)}ize`) : undefined);
}

const QUOTATION = /\B'[^']{0,500}'|"[^"]{0,500}"|\([^()]{0,500}\)/;
const STOP = /[:;!?]|(?<!\b[a-z]|\.)\.| [-\u2013\u2014]+/;
const AFTER_COMMA = `\\w{1,20}ing, will, please, but, so, try, retry, skip, got, it, the, is, no, not, error, err,
  reason`;
const boundary = lazy(() =>
  anyOfPatterns(
    [QUOTATION, sequence(['(', anyOfPatterns([STOP, `,(?= ${anyOfList(AFTER_COMMA)}\\b)`]), ') '])],
    'g',
  ),
);
const FINITE_VERBS = `is, are, was, were, has, have, had, does, did, will, would, can, cannot, could, should, must,
  may, not, \\w+n't, failed, fails, took, takes, went, got, exceeds, needs, requires, returns, seems, threw, too,
  already, still`;
const NOT_AN_ADJECTIVE = /(?<!\b(?:as|to|be|the|an?) )\b/;
const PARTICIPLES =
  '\\w{2,}[^e\\W]ed, lost, died, held, sent, taken, broken?, done, gone, stuck, hung, unknown, found';
const AFTER_PARTICIPLE = `by, with, due, for, in, on, at, to, from, after, because, out, up, again, twice, before,
  without, while, during, \\w+ly, \\d+, an?, the`;
const statement = lazy(() =>
  anyOfPatterns([
    `\\b${anyOfList(FINITE_VERBS)}\\b`,
    sequence([NOT_AN_ADJECTIVE, anyOfList(PARTICIPLES), `(?:$| ${anyOfList(AFTER_PARTICIPLE)}\\b)`]),
  ]),
);
const NAME = /\B'[^']*'|"[^"]*"|\([^)]*\)|(?<!\S)\S*[/\\=_.]\S*/g;
const SUBORDINATE = / (?:if|whether|that|which|who|whose|when|where|because|why|what|how) .*/s;

function splitClause(text: string): [clause: string, rest: string] {
  const pattern = boundary();
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[1]) return [trimPunctuation(text.slice(0, match.index)), text.slice(pattern.lastIndex).trim()];
  }
  return [trimPunctuation(text), ''];
}

function simplifyClause(clause: string): string {
  return clause.slice(0, 300).replace(NAME, '#').replace(SUBORDINATE, '').toLowerCase();
}

function isStatement(grammar: string): boolean {
  return statement().test(grammar);
}

const CONNECTOR =
  '(?:original |root |error )?(?:reason|details?|cause|caused by|error|err|message|exception)';
const leadingConnector = lazy(() => new RegExp(`^${CONNECTOR}: +`, 'i'));
const trailingConnector = lazy(() => new RegExp(`(?:[.,;:] ${CONNECTOR}| due to| because(?: of)?)$`, 'i'));
const SOME_ERROR =
  /(?:an? )?(?:unhandled |uncaught |unexpected |caught )?(?:error|exception|(?:promise )?rejection)(?: occurred)?/;
const STOCK = 'request errored, request completed, request error, failed';
const filler = lazy(
  () => new RegExp(`^${anyOfPatterns([SOME_ERROR, CONNECTOR, anyOfList(STOCK)]).source}?$`, 'i'),
);

/** Whether the words only say that something failed, as `Unhandled error` does. */
export function isFiller(words: string): boolean {
  return words.length < 40 && filler().test(trimPunctuation(words));
}

/** Removes joining words such as `Reason:` and `due to` from either end. */
export function withoutConnectors(words: string): string {
  const text = trimPunctuation(words.trim(), ' .:;,-');
  const end = text.length > 40 ? text.length - 40 : 0;
  const whole = text.slice(0, end) + text.slice(end).replace(trailingConnector(), '');
  return whole.includes(': ') ? whole.replace(leadingConnector(), '') : whole;
}

const SECOND_WORDS = 'of, and, or, only, your, in progress';
const LAST_WORDS = `errors?, err, failures?, fail, timeout, exception, issue, problem, limit, miss, full, empty,
  missing, pending, complete, ok, success, slow, busy, down, invalid, stale, dead, offline, high, low, conflict,
  mismatch, overflow, attempt, retry, warning, \\w+ing,
  (?:un)?(?:available|successful|reachable|healthy|responsive|ready|stable)`;
const TROUBLE_SOMEWHERE =
  /\b(?:error|failure|timeout|exception) (?:on|in|for|at|from|after|while|with|during)\b/;
const ERRNO_NAME = /\be[a-z]*(?:refused|reset|timedout|pipe|noent)\b/;
const notAnObject = lazy(() =>
  anyOfPatterns([
    `^\\S+ ${anyOfList(SECOND_WORDS)}\\b`,
    `\\s${anyOfList(LAST_WORDS)}$`,
    TROUBLE_SOMEWHERE,
    ERRNO_NAME,
  ]),
);

/** Reads `open 'foo'`. Returns undefined for any other kind of message. */
export function parseImperative(message: string): Phrase | undefined {
  const [, verb = '', next = ''] = /^\n?([a-z-]+)(?:\s+(\S*)|$)/.exec(message) ?? [];
  if (!isVerb(verb)) return undefined;
  if (isNounLike(verb) && !/^(?:(?:the|an?|all|to|up|in|out)$|['"/])/.test(next)) return undefined;
  const [action, rest] = message.includes('\n') ? [message, ''] : splitClause(message);
  const grammar = simplifyClause(action.trim().replace(/\n.*/s, ''));
  return isStatement(grammar) || notAnObject().test(grammar) ? undefined : { action, rest };
}

const NO_SUBJECT = /\b(?:because|since|when|after|if|that|which|but|and)\b|^(?:all|no|\d+|\w+ing) |,/;
const WORK = `job, task, operation, step, phase, stage, command, call, request, query, run, build, deploy(?:ment)?,
  export, import, sync, upload, download, refresh, update, upgrade, install, scan, backup, restore, transfer, refund,
  merge, commit, rollback, login, checkout, payment, cleanup, setup, startup, shutdown, transaction, \\w+ation`;
const NOT_WORK =
  /^(?:validation|verification|authentication|authori[sz]ation|application|configuration|notification)$/;
const WORK_OR_OBJECT = / (?:job|task|request|check|test|run|pipeline|validation|verification|execution)$/;
const QUALIFIER = / (?:(?:to|from|for|on|in|into|with|of) .*|#?\d\S*|['"].*)$/;
const work = lazy(() => new RegExp(`^${anyOfList(WORK)}$`));

/** Reads `nightly export failed`. Returns undefined for any other kind of message. */
export function parseTaskFailed(message: string): Phrase | undefined {
  if (!/ failed/i.test(message)) return undefined;
  const [clause, rest] = splitClause(message);
  const written = /^(.{1,200}?)(?: ha(?:s|ve))? failed$/is.exec(clause)?.[1];
  if (!written) return undefined;
  if (NO_SUBJECT.test(written.toLowerCase()) || isStatement(simplifyClause(written))) return undefined;
  const subject = written.replace(/^[A-Z][a-z]*\b/, withoutCapital);
  const reading = readingOf(subject);
  if (reading === 'verb') return { action: subject, rest };
  return reading === 'noun' && namesWork(subject) ? { action: `complete ${subject}`, rest } : undefined;
}

function withoutCapital(word: string): string {
  const lower = word.toLowerCase();
  const isCommon = isVerb(lower) || work().test(lower) || /^(?:the|an?|user|database|\w+ly)$/.test(lower);
  return isCommon ? lower : word;
}

function readingOf(subject: string): 'noun' | 'verb' | undefined {
  const [first = ''] = subject.split(' ', 1);
  const after = subject.slice(first.length);
  if (!isVerb(first) || after.startsWith(' of ')) return 'noun';
  if (/^ (?:(?:the|an?|all) |(?:in|out|up)$)/.test(after)) return 'verb';
  if (isNounLike(first) || / (?:operation|step|phase|stage|command|call)$/.test(after)) return 'noun';
  if (isVerbLike(first)) return WORK_OR_OBJECT.test(after) ? undefined : 'verb';
  if (/^ ['"/]/.test(after)) return 'verb';
  return after.replace(QUALIFIER, '') === '' || WORK_OR_OBJECT.test(after) ? 'noun' : undefined;
}

function namesWork(subject: string): boolean {
  const noun = subject.replace(QUALIFIER, '').split(' ').at(-1)?.toLowerCase() ?? '';
  return work().test(noun) && !NOT_WORK.test(noun);
}

export interface Phrase {
  action: string;
  before?: string;
  rest?: string;
}

const LEAD = /^(?<lead>|.{0,200}?(?:[:;,.!\]]| -) |[^\w\s'"]{1,4} )/;
const CANNOT = `fail(?:ed|ure|ing)? to, (?:was |were )?(?:unable|not able) to, impossible to, could ?not, couldn['’]?t,
  can ?not, can['’]?t`;
const ARTICLE = /(?:there (?:was|is) )?(?:an? )?(?:(?:unexpected|unhandled|unknown|fatal|internal) )?/;
const MISHAPS = 'error, err, problem, exception, failure, failed, trouble, issue, something went wrong';
const HAPPENED = /s?(?: (?:has )?(?:occurr?ed|happened|encountered|thrown))?/;
const LINK = /(?: (?<link>while|whilst|when|during|on|in|at|with))?/;
const BEFORE_VERB = / (?:(?<trying>(?:trying|attempting) to )|(?=[a-z-]{2,30}ing\b))/;
const opening = lazy(() => {
  const infinitive = `(?<infinitive>(?:we |i )?(?:${anyOfList(CANNOT)} +){1,3})`;
  return sequence(
    [LEAD, anyOfPatterns([infinitive, sequence([ARTICLE, anyOfList(MISHAPS), HAPPENED, LINK, BEFORE_VERB])])],
    'i',
  );
});
const MAY_OPEN = /fail|able to|ible to|not|n['\u2019]?t |err|problem|exception|trouble|issue|wrong/i;
const NOT_AN_ACTION =
  /^(?:(?:be|have|the|an?|not|to|failed|error|unable|cannot|undefined|null)\b|E[A-Z]{3,}:|[^a-z])/i;

/** Reads `Failed to save X` and `Error while saving X`. Returns undefined for any other kind of message. */
export function parseFailedTo(message: string): Phrase | undefined {
  const match = MAY_OPEN.test(message) ? opening().exec(message) : null;
  if (!match) return undefined;
  const { lead = '', infinitive, link, trying } = match.groups ?? {};
  const [clause, rest] = splitClause(message.slice(match[0].length));
  const action = infinitive || trying ? fromInfinitive(clause) : fromGerund(clause);
  const mayBeNoun = !infinitive && !trying && !link?.startsWith('wh');
  if (!action || (mayBeNoun && (isStatement(simplifyClause(clause)) || (link && !clause.includes(' ')))))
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
  const later = / (?:and|or) ([a-z]+ing) /.exec(object)?.[1];
  if (verbs.includes(undefined) || (later && baseForm(later)) || object.startsWith(' of ')) return undefined;
  return verbs.join(joiner) + object;
}

function firstWord(clause: string): string {
  return /^[a-z-]*/i.exec(clause)?.[0].toLowerCase() ?? '';
}
