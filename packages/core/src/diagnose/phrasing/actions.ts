import { grammarOf, isStatement, splitClause } from './clause.js';
import { baseForm, isNounLike, isVerb } from './verbs.js';

/** A message, as an action and the words around it. */
export interface Phrase {
  action: string;
  /** A tag or sentence before the action: `[db]`. */
  before?: string;
  rest?: string;
}

// An opening may follow a tag or another sentence, but not a subject: `Worker 3 failed to start` is a note.
const LEAD = /^(|.{0,200}?(?:[:;,.!\]]| -) |[^\w\s'"]{1,4} )/;
const INFINITIVE =
  /(?:(?:we|i) )?(?:(?:(?:failed|fail|failure|failing|unable|not able|(?:was|were) (?:unable|not able)|impossible) to|could ?not|couldn['’]?t|can ?not|can['’]?t) +)/;
const MISHAP =
  /(?:there (?:was|is) )?(?:an? )?(?:(?:unexpected|unhandled|unknown|fatal|internal) )?(?:error|err|problem|exception|failure|failed|trouble|issue|something went wrong)s?(?: (?:has )?(?:occurr?ed|happened|encountered|thrown))?(?: (while|whilst|when|during|on|in|at|with))? (?:((?:trying|attempting) to )|(?=[a-z-]{2,30}ing\b))/;
let openingPattern: RegExp | undefined;

const NOT_AN_ACTION =
  /^(?:(?:be|have|the|an?|not|to|failed|error|unable|cannot|undefined|null)\b|E[A-Z]{3,}:|[^a-z])/i;
const NOT_AN_OBJECT =
  /^\S+ (?:of|and|or|only|your|in progress)\b|\s(?:errors?|err|failures?|fail|timeout|exception|issue|problem|limit|miss|full|empty|missing|pending|complete|ok|success|slow|busy|down|invalid|(?:un)?(?:available|successful|reachable|healthy|responsive|ready|stable)|stale|dead|offline|high|low|conflict|mismatch|overflow|attempt|retry|warning|\w+ing)$|\b(?:error|failure|timeout|exception) (?:on|in|for|at|from|after|while|with|during)\b|\be[a-z]*(?:refused|reset|timedout|pipe|noent)\b/;

/** `Failed to save X` and `Error while saving X`. */
export function namedAction(message: string): Phrase | undefined {
  // Built here, so that a bundler can drop it.
  openingPattern ??= new RegExp(`${LEAD.source}(?:(${INFINITIVE.source}{1,3})|${MISHAP.source})`, 'i');
  const opening = openingPattern.exec(message);
  if (!opening) return undefined;
  const [, lead = '', infinitive, link, trying] = opening;
  const [clause, rest] = splitClause(message.slice(opening[0].length));
  const action = infinitive || trying ? fromInfinitive(clause) : fromGerund(clause);
  // With no `while`, the gerund can be a noun: `Error reporting is off`, `Error in billing`.
  const mayBeNoun = !infinitive && !trying && !link?.startsWith('wh');
  if (!action || (mayBeNoun && (isStatement(grammarOf(clause)) || (link && !clause.includes(' ')))))
    return undefined;
  const before = lead.trim();
  return { action, before: before && /^(?:error)?\W*$/i.test(before) ? '' : before, rest };
}

/** Cant's own style, `open 'foo'`. It comes back as written, with its newline signals. */
export function bareAction(message: string): Phrase | undefined {
  const [, verb = '', next = ''] = /^\n?([a-z-]+)(?:\s+(\S*)|$)/.exec(message) ?? [];
  if (!isVerb(verb)) return undefined;
  if (isNounLike(verb) && !/^(?:(?:the|an?|all|to|up|in|out)$|['"/])/.test(next)) return undefined;
  const [action, rest] = message.includes('\n') ? [message, ''] : splitClause(message);
  const grammar = grammarOf(action.trim().replace(/\n.*/s, ''));
  return isStatement(grammar) || NOT_AN_OBJECT.test(grammar) ? undefined : { action, rest };
}

function fromInfinitive(clause: string): string | undefined {
  if (!clause || (/^E[A-Z]{3,}$/.test(clause.split(' ', 1)[0] ?? '') && !isVerb(firstWord(clause))))
    return undefined;
  if (NOT_AN_ACTION.test(clause)) return undefined;
  const word = firstWord(clause);
  // Slips such as `Failed to loading X` and `Failed to loaded X` would not read.
  if (!isVerb(word) && /...ing$/.test(word)) return fromGerund(clause);
  if (!isVerb(word) && /..[^e]ed$/.test(word)) return undefined;
  return clause.replace(/^[A-Z][a-z]+\b/, (capitalized) => capitalized.toLowerCase());
}

function fromGerund(clause: string): string | undefined {
  const [gerunds = '', first = '', joiner, second] =
    /^([a-z-]+ing)\b(?:( and | or |\/)([a-z-]+ing)\b)?/i.exec(clause) ?? [];
  const verbs = second ? [baseForm(first), baseForm(second)] : [baseForm(first)];
  const object = clause.slice(gerunds.length);
  // A later `and closing Y` would no longer agree with its verb.
  const later = / (?:and|or) ([a-z]+ing) /.exec(object)?.[1];
  if (verbs.includes(undefined) || (later && baseForm(later)) || object.startsWith(' of ')) return undefined;
  return verbs.join(joiner) + object;
}

function firstWord(clause: string): string {
  return /^[a-z-]*/i.exec(clause)?.[0].toLowerCase() ?? '';
}
