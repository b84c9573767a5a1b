import { type Chain, isEngineError, type Link, reasonFor, systemReason } from './chain.js';
import type { Message } from './messages.js';
import { bareAction, namedAction, type Phrase } from './phrasing/actions.js';
import { trimStops } from './phrasing/clause.js';
import { failedAction } from './phrasing/failed.js';
import { fold, mentions } from './phrasing/repeats.js';
import { withoutQuery } from './readers/http-client.js';

/** What a log record says beside its error. */
export interface DiagnoseContext {
  /** The log message. */
  message?: string;
  /** The action, used as written. */
  unableTo?: string;
  /** The request that was being served. */
  request?: { method: string; url: string };
  /** Where the error was logged, as `FILE:LINE[:COLUMN]`. */
  caller?: string;
}

/** The words of a line: `Unable to ACTION (NOTE): OPERATION: REASON`. */
export interface Sentence {
  /** Absent for a message that came with no error and names no action. That message is the note. */
  action?: string;
  /** Whether the action's author wrote it as one, so that its newlines are Cant's signals. */
  authored: boolean;
  note?: string;
  operation?: string;
  reason?: string;
}

interface Choice {
  phrase: Phrase;
  authored?: boolean;
  /** The message that gave the action. */
  from?: Message;
}

const MAX_OTHERS = 3;

export function composeSentence(
  chain: Chain | undefined,
  messages: Message[],
  context: DiagnoseContext,
): Sentence {
  const tried = chain?.links.find((link) => link.reading.operation);
  const choice = chooseAction(messages, chain, context, tried);
  if (!choice) return { authored: false, note: context.message?.trim() };

  const { action } = choice.phrase;
  const { authored = false } = choice;
  const operation = operationAfter(action, tried, messages);
  const notes: string[] = [];
  let reason = chain ? systemReason(chain.root.reading) : '';
  const givesReason = reason ? undefined : chain?.root;
  for (const message of messages) {
    const phrase = message === choice.from ? choice.phrase : repeatedPhrase(message, action, operation);
    const words = phrase ? phrase.rest : message.text;
    if (phrase?.before) notes.push(phrase.before);
    if (givesReason && message.link === givesReason)
      reason = phrase && !words ? '' : reasonFor(givesReason, words);
    else if (!chain && message.text.includes(': ')) reason = words ?? '';
    else if (words) notes.push(words);
  }
  if (chain?.others.length) notes.push(...describeOthers(chain.others));
  const note = notes.length > 0 ? joinNotes(notes, [action, operation ?? '', reason]) : undefined;
  return { action, authored, note, operation, reason: reason || undefined };
}

function chooseAction(
  messages: Message[],
  chain: Chain | undefined,
  { unableTo, request }: DiagnoseContext,
  tried: Link | undefined,
): Choice | undefined {
  if (unableTo) return { phrase: { action: unableTo }, authored: true };
  for (const from of messages) {
    const stated = statedAction(from, chain);
    if (stated) return stated;
  }
  if (chain && request) return { phrase: { action: `serve ${request.method} ${withoutQuery(request.url)}` } };
  if (tried) return { phrase: { action: tried.reading.operation as string } };
  for (const from of messages) {
    const phrase =
      from.link && from.link === chain?.root && isEngineError(from.link)
        ? undefined
        : failedAction(from.text);
    if (phrase) return { phrase, from };
  }
  return chain && { phrase: { action: 'continue' } };
}

function statedAction(from: Message, chain: Chain | undefined): Choice | undefined {
  const { text, link } = from;
  if (!text || (link && isEngineError(link))) return undefined;
  if (link?.reading.verb?.style === 'cant') return { phrase: { action: verbWords(from) }, from };
  const named = namedAction(text.trim());
  if (named) return { phrase: named, from };
  // The root's message is a reason, and `use --force` there is advice. A quoted object settles the doubt.
  const isReason = link && link === chain?.root && !systemReason(link.reading) && !/^\S+ '/.test(text);
  const bare = chain && !isReason ? bareAction(text) : undefined;
  return bare && { phrase: bare, from, authored: true };
}

function verbWords({ text }: Message): string {
  return text.slice('Unable to '.length);
}

function operationAfter(action: string, tried: Link | undefined, messages: Message[]): string | undefined {
  if (!tried) return undefined;
  const { operation, subject, verb } = tried.reading;
  if (operation === action) return undefined;
  // A verb's words end in its cause's message, which `messages` has taken off.
  const own = verb && messages.find((message) => message.link === tried);
  if (own) return mentions(action, verbWords(own)) ? undefined : verbWords(own) || undefined;
  return subject === undefined || mentions(action, subject) ? undefined : operation;
}

/** A message whose action the line already has: only the words around that are new. */
function repeatedPhrase(
  message: Message,
  action: string,
  operation: string = '',
): Partial<Phrase> | undefined {
  if (!message.text || (message.link && isEngineError(message.link))) return undefined;
  if (message.link?.reading.verb?.style === 'cant' && verbWords(message) === operation) return {};
  const phrase = namedAction(message.text);
  return phrase && (mentions(action, phrase.action) || mentions(operation, phrase.action))
    ? phrase
    : undefined;
}

function describeOthers(others: Chain[]): string[] {
  const described = others.slice(0, MAX_OTHERS).map(({ links, root }) => {
    const wrappers = links.filter((link) => link !== root).map((link) => fold(link.reading.words));
    return [...wrappers, root.reading.operation, reasonFor(root)].filter(Boolean).join(': ');
  });
  return others.length > MAX_OTHERS ? [...described, `and ${others.length - MAX_OTHERS} more`] : described;
}

function joinNotes(notes: string[], said: string[]): string | undefined {
  const saidBefore = said.length;
  for (const note of notes) {
    const text = trimStops(note.trim(), ' .:;,-');
    const addsNothing = /^(?:error|err|failed|)$/i.test(text);
    if (!addsNothing && !said.some((other) => mentions(other, text))) said.push(text);
  }
  return said.slice(saidBefore).join('; ') || undefined;
}
