// Frozen: any change to this folder changes fingerprints, the hashes that identify each kind of error in users' logs.
// Builds the sentence that describes an error (`Unable to ACTION: REASON`) for a fingerprint. It is hashed and never
// shown, so its wording needs no correcting. The sentence that people read is built in src/diagnose/sentence.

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
import { type ActionPhrase, isFiller, parseFailedTo, withoutConnectors } from './english.js';

type HashedSentence = [action?: string, note?: string, operation?: string, reason?: string];

/**
 * One message, split around the words that the sentence already has. If those are `save`, `[db] Failed to save: busy`
 * gives `{ before: '[db]', action: 'save', rest: 'busy' }`. A message that repeats nothing is all `rest`.
 */
interface Leftover extends Partial<ActionPhrase> {
  /** The error that the message came from. Absent for the log message. */
  link?: ChainLink;
}

const MAX_OTHERS = 3;

/**
 * Returns the four parts of the sentence. `chain` is an error and its causes, and is undefined if only a message
 * was logged. `context` describes the log record. A missing part is an empty string or undefined.
 * - The action is the goal that failed, such as `load the config`.
 * - The note is whatever else the messages say.
 * - The operation is the low-level call that failed, such as `open 'a.json'`.
 * - The reason is why it failed, such as `No such file or directory`.
 */
export function sentenceParts(
  chain: CauseChain | undefined,
  logMessage: ParsedMessage,
  context: ErrorContext,
): HashedSentence {
  const logText = textOf(logMessage);
  const links = chain?.links ?? [];
  const remarks: Remark[] = logText ? [{ text: logText, link: undefined }] : [];
  for (const link of links) remarks.push({ text: textOf(link.message), link });
  const operationLink = links.find((link) => link.parsed.operation);

  const action = chooseAction(remarks, chain, operationLink, context);
  if (!action && !chain) return ['', logText.trim(), '', ''];
  const operation = operationToAdd(action?.action ?? '', operationLink);
  const leftovers = remarks.map((remark) => leftoverOf(remark, action, operation));
  const source = reasonSource(leftovers, chain, logText);
  const reason = reasonOfSentence(source, chain);
  const mainParts = [action?.action ?? '', operation ?? '', reason];
  const notes = notesOf(leftovers, source, mainParts);
  const note = joinNotes(notes, otherMembers(chain?.otherBranches ?? [], mainParts), action !== undefined);
  return [action?.action, note, operation, reason || (action || note ? '' : logText || 'Error')];
}

/** Returns a message's main line. If that is only drizzle's `Failed query`, the SQL statement is added. */
function textOf({ text, sql }: ParsedMessage): string {
  return sql && text === FAILED_QUERY ? `${text}: ${sql}` : text;
}

/**
 * Returns the operation that the error `operationLink` names, such as `open '/a'`, if it has a target (`/a`) that
 * `action` does not mention. If the error says `Unable to find PORT` because the program called this package's
 * `cant('find PORT')`, those words take the place of an operation, and are returned unless `action` mentions them.
 */
function operationToAdd(action: string, operationLink: ChainLink | undefined): string | undefined {
  if (!operationLink || operationLink.parsed.operation === action) return undefined;
  const { operation, operationTarget } = operationLink.parsed;
  const cantWords = cantAction({ text: operationLink.message.text, link: operationLink });
  if (cantWords !== undefined) return mentions(action, cantWords) ? undefined : cantWords || undefined;
  return operationTarget === undefined || mentions(action, operationTarget) ? undefined : operation;
}

/** Splits the log message, or one error's message, around any words that repeat `action` or `operation`. */
function leftoverOf(remark: Remark, action: SourcedPhrase | undefined, operation: string = ''): Leftover {
  const { text, link } = remark;
  if (remark === action?.from)
    return { link, action: action.action, before: action.before, rest: action.rest };
  if (!action || !text || (link && isProgrammingError(link))) return { link, rest: text };
  if (cantAction(remark) === operation) return { link, action: operation };
  const phrase = parseFailedTo(text);
  const isRepeat = phrase && (mentions(action.action, phrase.action) || mentions(operation, phrase.action));
  return isRepeat ? { link, ...phrase } : { link, rest: text };
}

/** Returns the leftover whose words are the reason. Returns undefined if none is, as when an errno is the reason. */
function reasonSource(
  leftovers: Leftover[],
  chain: CauseChain | undefined,
  logText: string,
): Leftover | undefined {
  if (!chain) return logText.includes(': ') ? leftovers[0] : undefined;
  return systemReason(chain.rootCause) ? undefined : leftovers.find(({ link }) => link === chain.rootCause);
}

/** Returns the sentence's reason. It is empty if the message `source` has only an action, like `Failed to save`. */
function reasonOfSentence(source: Leftover | undefined, chain: CauseChain | undefined): string {
  const words = source?.rest ?? '';
  const reasonWords = source?.action ? withoutConnectors(words) : words;
  if (!chain) return reasonWords;
  return source?.action && !reasonWords ? '' : reasonOfLink(chain.rootCause, reasonWords);
}

/** Returns why one error happened: the description of its errno or status, or else its class and `words`. */
function reasonOfLink(link: ChainLink, words: string = link.message.text): string {
  const type = link.error.type === 'Error' || link.parsed.cantData ? '' : link.error.type;
  const text = trimPunctuation(words, ' :');
  return systemReason(link) || (text && type && !text.startsWith(type) ? `${type}: ${text}` : text || type);
}

/** Returns the texts in `leftovers` that are not already in `mainParts`, which are the action, operation and reason. */
function notesOf(leftovers: Leftover[], source: Leftover | undefined, mainParts: string[]): string[] {
  const notes: string[] = [];
  const add = (words: string | undefined): void => {
    if (!words) return;
    const text = withoutConnectors(words);
    const containsText = (other: string): boolean => mentions(other, text);
    if (!isFiller(text) && !mainParts.some(containsText) && !notes.some(containsText)) notes.push(text);
  };
  for (const leftover of leftovers) {
    add(leftover.before);
    const message = leftover.link?.message;
    if (message?.text !== FAILED_QUERY) add(message?.sql);
    if (leftover !== source) add(leftover.rest);
  }
  return notes;
}

/** Describes the first few `others`: the errors of an AggregateError, apart from the one that gave the reason. */
function otherMembers(others: CauseChain[], mainParts: string[]): string[] {
  if (others.length === 0) return [];
  const described = others.slice(0, MAX_OTHERS).map(({ links, rootCause }) => {
    const wrappers = links.filter((link) => link !== rootCause).map((link) => textOf(link.message));
    return [...wrappers, rootCause.parsed.operation, reasonOfLink(rootCause)].filter(Boolean).join(': ');
  });
  const unmentioned = [...new Set(described)].filter(
    (text) => text && !mainParts.some((other) => mentions(other, text)),
  );
  return others.length > MAX_OTHERS
    ? [...unmentioned, `and ${others.length - MAX_OTHERS} more`]
    : unmentioned;
}

function joinNotes(notes: string[], members: string[], hasAction: boolean): string {
  if (hasAction) return [...notes, ...members].join('; ');
  if (members.length === 0) return notes.join(': ');
  return `${notes.join(': ') || 'Several errors'} (${members.join('; ')})`;
}
