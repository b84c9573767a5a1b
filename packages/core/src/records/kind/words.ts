import { type Chain, isEngineError, type Link, reasonFor, systemReason } from '../../diagnose/chain.js';
import type { Context } from '../../diagnose/context.js';
import { isFiller, withoutConnectors } from '../../english/filler.js';
import { namedAction, type Phrase } from '../../english/named-action.js';
import { mentions } from '../../text/words.js';
import { type Action, chooseAction, type Remark, verbAction } from './action.js';

/** The words of a line: `Unable to ACTION (NOTE): OPERATION: REASON`, or with no action, `NOTE: REASON`. */
export interface Sentence {
  /** Absent where nothing names one, and the program went on or nothing was thrown. */
  action?: string;
  /** Whether the action's author wrote it as one, so that its newlines are Cant's signals. */
  authored: boolean;
  note?: string;
  operation?: string;
  reason?: string;
}

/** A remark, and what is left of it once the action is out. */
interface Leftover extends Partial<Phrase> {
  link?: Link;
}

const MAX_OTHERS = 3;

/** `logged` is the log call's own words. */
export function phrase(chain: Chain | undefined, logged: string, context: Context): Sentence {
  const links = chain?.links ?? [];
  const remarks: Remark[] = logged ? [{ text: logged, link: undefined }] : [];
  for (const link of links) remarks.push({ text: link.message.text, link });
  const tried = links.find((link) => link.reading.operation);

  const action = chooseAction(remarks, chain, tried, context);
  if (!action && !chain) return { action: undefined, authored: false, note: logged.trim() };
  const operation = operationAfter(action?.action ?? '', tried);
  const leftovers = remarks.map((remark) => leftoverOf(remark, action, operation));
  const source = reasonSource(leftovers, chain, logged);
  const reason = reasonOf(source, chain);
  const said = [action?.action ?? '', operation ?? '', reason];
  const notes = notesOf(leftovers, source, said);
  const note = joinNotes(notes, otherMembers(chain?.others ?? [], said), action !== undefined);
  return {
    action: action?.action,
    authored: action?.authored ?? false,
    note: note || undefined,
    operation,
    reason: reason || (action || note ? undefined : logged || 'Error'),
  };
}

/** What the error says was tried, unless the action has named its subject. */
function operationAfter(action: string, tried: Link | undefined): string | undefined {
  if (!tried || tried.reading.operation === action) return undefined;
  const { operation, subject } = tried.reading;
  // A verb's own words no longer end in its cause's message.
  const own = verbAction({ text: tried.message.text, link: tried });
  if (own !== undefined) return mentions(action, own) ? undefined : own || undefined;
  return subject === undefined || mentions(action, subject) ? undefined : operation;
}

function leftoverOf(remark: Remark, action: Action | undefined, operation: string = ''): Leftover {
  const { text, link } = remark;
  if (remark === action?.from)
    return { link, action: action.action, before: action.before, rest: action.rest };
  if (!action || !text || (link && isEngineError(link))) return { link, rest: text };
  if (verbAction(remark) === operation) return { link, action: operation };
  const named = namedAction(text);
  const isRepeat = named && (mentions(action.action, named.action) || mentions(operation, named.action));
  return isRepeat ? { link, ...named } : { link, rest: text };
}

/** The remark whose words are the reason, where no errno or status is. */
function reasonSource(leftovers: Leftover[], chain: Chain | undefined, logged: string): Leftover | undefined {
  if (!chain) return logged.includes(': ') ? leftovers[0] : undefined;
  return systemReason(chain.root.reading) ? undefined : leftovers.find(({ link }) => link === chain.root);
}

function reasonOf(source: Leftover | undefined, chain: Chain | undefined): string {
  const words = source?.rest ?? '';
  const own = source?.action ? withoutConnectors(words) : words;
  if (!chain) return own;
  // Its class is said by a fact, and a verb's is nobody's business.
  return source?.action && !own ? '' : reasonFor(chain.root, own);
}

/** The words that are in no other part. */
function notesOf(leftovers: Leftover[], source: Leftover | undefined, said: string[]): string[] {
  const notes: string[] = [];
  const add = (words: string | undefined): void => {
    if (!words) return;
    const text = withoutConnectors(words);
    const isSaid = (other: string): boolean => mentions(other, text);
    if (!isFiller(text) && !said.some(isSaid) && !notes.some(isSaid)) notes.push(text);
  };
  for (const leftover of leftovers) {
    add(leftover.before);
    add(leftover.link?.message.sql);
    if (leftover !== source) add(leftover.rest);
  }
  return notes;
}

/** The members of an aggregate that did not give the reason. */
function otherMembers(others: Chain[], said: string[]): string[] {
  if (others.length === 0) return [];
  const described = others.slice(0, MAX_OTHERS).map(({ links, root }) => {
    const wrappers = links.filter((link) => link !== root).map((link) => link.message.text);
    return [...wrappers, root.reading.operation, reasonFor(root)].filter(Boolean).join(': ');
  });
  const fresh = [...new Set(described)].filter(
    (text) => text && !said.some((other) => mentions(other, text)),
  );
  return others.length > MAX_OTHERS ? [...fresh, `and ${others.length - MAX_OTHERS} more`] : fresh;
}

/** With no action, each note leads to the next as to its cause. Another member is no cause, so it is set apart. */
function joinNotes(notes: string[], members: string[], hasAction: boolean): string {
  if (hasAction) return [...notes, ...members].join('; ');
  if (members.length === 0) return notes.join(': ');
  return `${notes.join(': ') || 'Several errors'} (${members.join('; ')})`;
}
