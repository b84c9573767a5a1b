import { parseFailedTo } from '../../english/failed-to.js';
import { isGenericFailureText, withoutConnectors } from '../../english/stock-words.js';
import { mentions, trimPunctuation } from '../../text/words.js';
import { type CauseChain, reasonFor, systemReason, withClassName } from '../chain.js';
import type { ErrorContext } from '../context.js';
import { type ParsedMessage, textForSentence } from '../message/message.js';
import { type ChosenAction, chooseAction, loggedAction } from './action.js';
import { type Clause, clausesOf, isThrownByCant } from './clauses.js';

/** The words of a line: `Unable to ACTION (ASIDE): CLAUSE: CLAUSE: REASON`. Any part may be missing. */
export interface Sentence {
  /** Undefined when no message names an action, and either the program kept running or nothing was thrown. */
  action?: string;
  /** True when the action is used exactly as written, so that the newline rules of `unableTo` apply to it. */
  isVerbatim?: boolean;
  /** The rest of the message that gave the action. */
  aside?: string;
  /** Outermost first. */
  clauses: Clause[];
  reason?: string;
}

export const NO_MESSAGE = '(no message)';

/** Returns the sentence for a chain of errors and its log `message`, or for the message alone if there is no chain. */
export function buildSentence(
  chain: CauseChain | undefined,
  message: ParsedMessage,
  context: ErrorContext,
): Sentence {
  const logged = textForSentence(message);
  if (!chain) return sentenceOfMessage({ text: logged.trim() }, context);
  const allClauses = clausesOf(chain, logged, context);
  const action = chooseAction(allClauses, chain, context);
  const { aside, clauses } = splitRemainder(action, allClauses);
  const rootWords = reasonAfter(action, allClauses, chain);
  const distinct = withoutRepeatedClauses(clauses, action?.action ?? '', rootWords);
  const [finalClauses, reason] = endOfSentence(distinct, rootWords, chain, message);
  const isEmpty = !action && finalClauses.length === 0 && !reason;
  return {
    action: action?.action,
    isVerbatim: action?.isVerbatim,
    aside,
    clauses: finalClauses,
    reason: isEmpty ? logged || 'Error' : reason || undefined,
  };
}

/** Returns the sentence for a log message with no error. Its reason follows a colon: `Failed to send: no route`. */
function sentenceOfMessage(logged: Clause, context: ErrorContext): Sentence {
  const action = loggedAction(logged, context);
  if (!action) return { clauses: [{ text: logged.text || NO_MESSAGE }] };
  const { aside, clauses } = splitRemainder(action, [logged]);
  const reason = withoutRepeatedClauses(clauses, action.action, '')[0]?.text;
  return { action: action.action, isVerbatim: action.isVerbatim, aside, clauses: [], reason };
}

/** Returns the rest of the action's message as the first clause if it follows a colon, and otherwise as an aside. */
function splitRemainder(
  action: ChosenAction | undefined,
  clauses: Clause[],
): Pick<Sentence, 'aside' | 'clauses'> {
  if (!action?.source || action.source === 'root') return { clauses };
  const { source, rest = '' } = action;
  if (rest && source.text.includes(`: ${rest}`)) return { clauses: [{ text: rest }, ...clauses.slice(1)] };
  const aside = rest && withoutConnectors(rest);
  return { aside: aside && !isGenericFailureText(aside) ? aside : undefined, clauses: clauses.slice(1) };
}

/**
 * Returns the reason, or an empty string if the action and the clauses already give the root cause's whole message.
 * The error's class is put only in front of a whole message. Otherwise it is shown as the `type` fact.
 */
function reasonAfter(action: ChosenAction | undefined, clauses: Clause[], { rootCause }: CauseChain): string {
  if (action?.source === 'root') return withoutConnectors(action.rest ?? '');
  // A thrown object with no message gives only values such as `code=7`. They are shown as facts, and serve as the
  // reason only when there is no clause.
  if (rootCause.parsed.reasonListsProperties && clauses.length > 0) return '';
  if (systemReason(rootCause.parsed)) return reasonFor(rootCause);
  // The message of `cant('find PORT')` is already a clause.
  if (clauses.some(({ link }) => link === rootCause && isThrownByCant(link))) return '';
  return rootCause.message.introduction ? rootCause.message.text : reasonFor(rootCause);
}

/** Returns the clauses and the reason, so that the root cause's message appears once and in its original order. */
function endOfSentence(
  clauses: Clause[],
  reason: string,
  { rootCause, links }: CauseChain,
  logged: ParsedMessage,
): [clauses: Clause[], reason: string] {
  const { introduction, text, isPlain } = rootCause.message;
  if (!reason || systemReason(rootCause.parsed)) return [clauses, reason];
  if (introduction)
    return [
      [...clauses, { text: withClassName(rootCause, introduction), link: rootCause, isIntroduction: true }],
      reason,
    ];
  // A wrapper's line that extends the root's message replaces it: `Invalid URL: /a` says more than `Invalid URL`. A
  // line with SQL is not used, because its values are unmasked.
  const quoting = logged.quotingLine ? logged : links.find(({ message }) => message.quotingLine)?.message;
  if (quoting?.quotingLine?.startsWith(text) && isPlain && !quoting.sql && reason === reasonFor(rootCause))
    return [clauses, withClassName(rootCause, quoting.quotingLine)];
  // A clause such as `[Start] Invalid URL` replaces the reason `Invalid URL`. A one-word match could be chance.
  const last = clauses.at(-1);
  const quotesRoot =
    last && !last.isOperation && text.includes(' ') && last.text.endsWith(` ${trimPunctuation(text)}`);
  return quotesRoot ? [clauses.slice(0, -1), last.text] : [clauses, reason];
}

/** Returns the clauses, without those that repeat the action, the reason or an earlier clause. */
function withoutRepeatedClauses(clauses: Clause[], action: string, reason: string): Clause[] {
  const kept: Clause[] = [];
  const earlierTexts = [action];
  for (const clause of clauses) {
    const text = clause.isOperation
      ? newOperation(clause, earlierTexts, reason)
      : newWords(clause.text, earlierTexts, reason);
    if (!text) continue;
    kept.push({ text, link: clause.link, isOperation: clause.isOperation });
    earlierTexts.push(text);
  }
  return kept;
}

/** Returns an operation's text, or an empty string if earlier words have named its file, address or command. */
function newOperation({ text, link }: Clause, earlierTexts: string[], reason: string): string {
  const subject = isThrownByCant(link) ? text : link?.parsed.target;
  if (subject === undefined || earlierTexts.some((earlier) => mentions(earlier, subject))) return '';
  // With no reason after it, `find PORT` would not read as a failure.
  return reason ? text : `Unable to ${text}`;
}

/** Returns what a clause adds: after `Unable to save`, `Could not save: disk busy` adds only `disk busy`. */
function newWords(words: string, earlierTexts: string[], reason: string): string {
  const named = parseFailedTo(words);
  const isRepeat = named && !named.before && earlierTexts.some((earlier) => mentions(earlier, named.action));
  const text = withoutConnectors(isRepeat ? (named.rest ?? '') : words);
  return isGenericFailureText(text) || [...earlierTexts, reason].some((other) => mentions(other, text))
    ? ''
    : text;
}
