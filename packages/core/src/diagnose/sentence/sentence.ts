// Builds the sentence, which is the one line that describes an error and its causes. An example is
// `Unable to load the config: Bad settings: open 'a.json': No such file or directory`.
import { parseFailedTo } from '../../english/failed-to.js';
import { isGenericFailureText, withoutConnectors } from '../../english/stock-words.js';
import { mentions, trimPunctuation } from '../../text/words.js';
import { type CauseChain, reasonFor, systemReason, withClassName } from '../chain.js';
import type { ErrorContext } from '../context.js';
import { type ParsedMessage, textForSentence } from '../message/message.js';
import { type ChosenAction, chooseAction, chooseActionWithoutError } from './action.js';
import { type Clause, clausesOf, isThrownByCant } from './clauses.js';

/** The parts of `Unable to ACTION (ASIDE): CLAUSE: CLAUSE: REASON`. Any part may be missing. */
export interface Sentence {
  /** What could not be done, such as `load the config`. For a crash, it defaults to `continue`. */
  action?: string;
  /** True if the programmer wrote the action's exact words, so that any newlines in it are kept when printing. */
  isVerbatim?: boolean;
  /** The rest of the message that gave the action: `will retry` in `Failed to save, will retry`. */
  aside?: string;
  /** The messages that gave neither the action nor the reason, and the operation that failed, such as `open '/a'`. */
  clauses: Clause[];
  /** Why it failed, such as `No such file or directory`. It comes from the root cause, usually the innermost error. */
  reason?: string;
}

/** Printed for a log record that has neither an error nor a message. */
export const NO_MESSAGE = '(no message)';

/** Returns the sentence for a chain of errors and its log `message`, or for the message alone if there is no chain. */
export function buildSentence(
  chain: CauseChain | undefined,
  message: ParsedMessage,
  context: ErrorContext,
): Sentence {
  const logText = textForSentence(message);
  if (!chain) return sentenceOfMessage({ text: logText.trim() }, context);
  const allClauses = clausesOf(chain, logText, context);
  const action = chooseAction(allClauses, chain, context);
  const { aside, clauses } = withoutActionClause(action, allClauses);
  const rootReason = remainingReason(action, allClauses, chain);
  const distinct = withoutRepeatedClauses(clauses, action?.action ?? '', rootReason);
  const [finalClauses, reason] = endOfSentence(distinct, rootReason, chain, message);
  const isEmpty = !action && finalClauses.length === 0 && !reason;
  return {
    action: action?.action,
    isVerbatim: action?.isVerbatim,
    aside,
    clauses: finalClauses,
    reason: isEmpty ? logText || 'Error' : reason || undefined,
  };
}

/** Returns the sentence for a log message with no error. In `Failed to send: no route`, the reason is `no route`. */
function sentenceOfMessage(clause: Clause, context: ErrorContext): Sentence {
  const action = chooseActionWithoutError(clause, context);
  if (!action) return { clauses: [{ text: clause.text || NO_MESSAGE }] };
  const { aside, clauses } = withoutActionClause(action, [clause]);
  const reason = withoutRepeatedClauses(clauses, action.action, '')[0]?.text;
  return { action: action.action, isVerbatim: action.isVerbatim, aside, clauses: [], reason };
}

/**
 * Removes the first clause if the action was taken from it. Its remaining text stays as a clause if it follows a colon
 * (`Failed to save: disk busy`), and otherwise becomes the aside (`Failed to save, will retry`).
 */
function withoutActionClause(
  action: ChosenAction | undefined,
  clauses: Clause[],
): Pick<Sentence, 'aside' | 'clauses'> {
  if (!action?.source || action.source === 'rootCause') return { clauses };
  const { source, rest = '' } = action;
  if (rest && source.text.includes(`: ${rest}`)) return { clauses: [{ text: rest }, ...clauses.slice(1)] };
  const aside = rest && withoutConnectors(rest);
  return { aside: aside && !isGenericFailureText(aside) ? aside : undefined, clauses: clauses.slice(1) };
}

/**
 * Returns why the root cause failed, or an empty string if the action and the clauses already say so. `reasonFor`
 * describes an errno or a status, or else returns the class and the message, as in `DbError: Disk busy`.
 */
function remainingReason(
  action: ChosenAction | undefined,
  clauses: Clause[],
  { rootCause }: CauseChain,
): string {
  // If the root cause's message gave the action, its rest is the reason: `disk busy` in `Failed to save: disk busy`.
  if (action?.source === 'rootCause') return withoutConnectors(action.rest ?? '');
  // For a thrown `{ used: 7 }`, the reason is only a list of properties: `used=7`. It is dropped if there is a clause.
  // The properties are then printed on the line under the sentence, as any error's properties are.
  if (rootCause.parsed.reasonListsProperties && clauses.length > 0) return '';
  if (systemReason(rootCause.parsed)) return reasonFor(rootCause);
  // This package's `cant('find PORT')` throws the message `Unable to find PORT`, which is already a clause.
  if (clauses.some(({ link }) => link === rootCause && isThrownByCant(link))) return '';
  return rootCause.message.introduction ? rootCause.message.text : reasonFor(rootCause);
}

/** Returns the final clauses and reason, so that the root cause's message appears once and in its original order. */
function endOfSentence(
  clauses: Clause[],
  reason: string,
  { rootCause, links }: CauseChain,
  logMessage: ParsedMessage,
): [clauses: Clause[], reason: string] {
  const { introduction, text, isPlain } = rootCause.message;
  if (!reason || systemReason(rootCause.parsed)) return [clauses, reason];
  // A line that leads up to the reason, such as `Parse error on line 1`, becomes the last clause.
  if (introduction)
    return [
      [...clauses, { text: withClassName(rootCause, introduction), link: rootCause, isIntroduction: true }],
      reason,
    ];
  // An outer message may start with its cause's message and add to it, as `Invalid URL: /a` does to `Invalid URL`.
  // `originalFirstLine` then holds that longer text. It becomes the reason if the cause's message is one simple line
  // (`isPlain`). It is not used if it has SQL, because it is the raw text, and would reveal the query's values.
  const outer = logMessage.originalFirstLine
    ? logMessage
    : links.find(({ message }) => message.originalFirstLine)?.message;
  if (outer?.originalFirstLine?.startsWith(text) && isPlain && !outer.sql && reason === reasonFor(rootCause))
    return [clauses, withClassName(rootCause, outer.originalFirstLine)];
  // A last clause that ends with the reason replaces it: `[Start] Invalid URL` replaces `Invalid URL`. A reason of one
  // word could match by chance, so it is not replaced.
  const last = clauses.at(-1);
  const endsWithReason =
    last && !last.isOperation && text.includes(' ') && last.text.endsWith(` ${trimPunctuation(text)}`);
  return endsWithReason ? [clauses.slice(0, -1), last.text] : [clauses, reason];
}

/** Returns the clauses, without those that repeat the action, the reason or an earlier clause. */
function withoutRepeatedClauses(clauses: Clause[], action: string, reason: string): Clause[] {
  const kept: Clause[] = [];
  const earlierTexts = [action];
  for (const clause of clauses) {
    const text = clause.isOperation
      ? unsaidOperation(clause, earlierTexts, reason)
      : unsaidText(clause.text, earlierTexts, reason);
    if (!text) continue;
    kept.push({ text, link: clause.link, isOperation: clause.isOperation });
    earlierTexts.push(text);
  }
  return kept;
}

/** Returns an operation's text if it names a file, address or command that no earlier text does, and otherwise ''. */
function unsaidOperation({ text, link }: Clause, earlierTexts: string[], reason: string): string {
  const target = isThrownByCant(link) ? text : link?.parsed.operationTarget;
  if (target === undefined || earlierTexts.some((earlier) => mentions(earlier, target))) return '';
  // An operation such as `find PORT` does not read as a failure by itself, so with no reason it gets `Unable to`.
  return reason ? text : `Unable to ${text}`;
}

/**
 * Returns the part of a clause that is not yet said, or an empty string. After the action `save`, the clause
 * `Could not save: disk busy` adds only `disk busy`.
 */
function unsaidText(clauseText: string, earlierTexts: string[], reason: string): string {
  const failedTo = parseFailedTo(clauseText);
  const isRepeat =
    failedTo && !failedTo.before && earlierTexts.some((earlier) => mentions(earlier, failedTo.action));
  const text = withoutConnectors(isRepeat ? (failedTo.rest ?? '') : clauseText);
  return isGenericFailureText(text) || [...earlierTexts, reason].some((other) => mentions(other, text))
    ? ''
    : text;
}
