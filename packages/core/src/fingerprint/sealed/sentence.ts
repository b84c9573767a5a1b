// Frozen: any change to this folder changes fingerprints that users have stored.
// This is the sentence as it was phrased when fingerprints were first stored. It is hashed and never shown, so its
// wording needs no correcting. The sentence that people read is made in src/diagnose/sentence.

import type { CauseChain, ChainLink } from '../../diagnose/chain.js';
import type { ErrorContext } from '../../diagnose/context.js';
import { FAILED_QUERY, type ParsedMessage } from '../../diagnose/message/message.js';
import { mentions, trimPunctuation } from '../../text/words.js';
import {
  cantAction,
  chooseAction,
  isProgrammingError,
  type Remark,
  type SourcedPhrase,
  systemReason,
} from './action.js';
import { isFiller, type Phrase, parseFailedTo, withoutConnectors } from './english.js';

type HashedSentence = [action?: string, note?: string, operation?: string, reason?: string];

/** A remark, and the words that remain once its action has been removed. */
interface Leftover extends Partial<Phrase> {
  link?: ChainLink;
}

const MAX_OTHERS = 3;

// The action is the goal that failed, such as `load the config`, and the note is any other context. The operation is
// the low-level call, such as `open 'a.json'`, and the reason is why that call failed.
/** Returns those four parts of an error's sentence, for hashing. */
export function sentenceParts(
  chain: CauseChain | undefined,
  loggedMessage: ParsedMessage,
  context: ErrorContext,
): HashedSentence {
  const logged = textOf(loggedMessage);
  const links = chain?.links ?? [];
  const remarks: Remark[] = logged ? [{ text: logged, link: undefined }] : [];
  for (const link of links) remarks.push({ text: textOf(link.message), link });
  const tried = links.find((link) => link.parsed.operation);

  const action = chooseAction(remarks, chain, tried, context);
  if (!action && !chain) return ['', logged.trim(), '', ''];
  const operation = operationAfter(action?.action ?? '', tried);
  const leftovers = remarks.map((remark) => leftoverOf(remark, action, operation));
  const source = reasonSource(leftovers, chain, logged);
  const reason = reasonOf(source, chain);
  const said = [action?.action ?? '', operation ?? '', reason];
  const notes = notesOf(leftovers, source, said);
  const note = joinNotes(notes, otherMembers(chain?.otherBranches ?? [], said), action !== undefined);
  return [action?.action, note, operation, reason || (action || note ? '' : logged || 'Error')];
}

function textOf({ text, sql }: ParsedMessage): string {
  return sql && text === FAILED_QUERY ? `${text}: ${sql}` : text;
}

/** Returns the operation that failed, or undefined if the action already names its subject. */
function operationAfter(action: string, tried: ChainLink | undefined): string | undefined {
  if (!tried || tried.parsed.operation === action) return undefined;
  const { operation, target } = tried.parsed;
  const own = cantAction({ text: tried.message.text, link: tried });
  if (own !== undefined) return mentions(action, own) ? undefined : own || undefined;
  return target === undefined || mentions(action, target) ? undefined : operation;
}

function leftoverOf(remark: Remark, action: SourcedPhrase | undefined, operation: string = ''): Leftover {
  const { text, link } = remark;
  if (remark === action?.from)
    return { link, action: action.action, before: action.before, rest: action.rest };
  if (!action || !text || (link && isProgrammingError(link))) return { link, rest: text };
  if (cantAction(remark) === operation) return { link, action: operation };
  const named = parseFailedTo(text);
  const isRepeat = named && (mentions(action.action, named.action) || mentions(operation, named.action));
  return isRepeat ? { link, ...named } : { link, rest: text };
}

/** Returns the remark whose words are the reason, or undefined when an errno or a status is the reason. */
function reasonSource(
  leftovers: Leftover[],
  chain: CauseChain | undefined,
  logged: string,
): Leftover | undefined {
  if (!chain) return logged.includes(': ') ? leftovers[0] : undefined;
  return systemReason(chain.rootCause) ? undefined : leftovers.find(({ link }) => link === chain.rootCause);
}

function reasonOf(source: Leftover | undefined, chain: CauseChain | undefined): string {
  const words = source?.rest ?? '';
  const own = source?.action ? withoutConnectors(words) : words;
  if (!chain) return own;
  return source?.action && !own ? '' : reasonFor(chain.rootCause, own);
}

function reasonFor(link: ChainLink, words: string = link.message.text): string {
  const type = link.error.type === 'Error' || link.parsed.cantData ? '' : link.error.type;
  const text = trimPunctuation(words, ' :');
  return systemReason(link) || (text && type && !text.startsWith(type) ? `${type}: ${text}` : text || type);
}

/** Returns the texts that no other part of the sentence contains. `said` holds those other parts. */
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
    const message = leftover.link?.message;
    if (message?.text !== FAILED_QUERY) add(message?.sql);
    if (leftover !== source) add(leftover.rest);
  }
  return notes;
}

/** Returns a description of each of the first few aggregate members that did not give the reason. */
function otherMembers(others: CauseChain[], said: string[]): string[] {
  if (others.length === 0) return [];
  const described = others.slice(0, MAX_OTHERS).map(({ links, rootCause }) => {
    const wrappers = links.filter((link) => link !== rootCause).map((link) => textOf(link.message));
    return [...wrappers, rootCause.parsed.operation, reasonFor(rootCause)].filter(Boolean).join(': ');
  });
  const fresh = [...new Set(described)].filter(
    (text) => text && !said.some((other) => mentions(other, text)),
  );
  return others.length > MAX_OTHERS ? [...fresh, `and ${others.length - MAX_OTHERS} more`] : fresh;
}

function joinNotes(notes: string[], members: string[], hasAction: boolean): string {
  if (hasAction) return [...notes, ...members].join('; ');
  if (members.length === 0) return notes.join(': ');
  return `${notes.join(': ') || 'Several errors'} (${members.join('; ')})`;
}
