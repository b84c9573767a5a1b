// Chooses the action: the words after "Unable to". Only the outermost message may supply it, so that the sentence keeps
// the order of the chain of causes.

import { type ActionPhrase, parseFailedTo } from '../../english/failed-to.js';
import { parseImperative } from '../../english/imperative.js';
import { isGenericFailureText } from '../../english/stock-words.js';
import { parseTaskFailed } from '../../english/task-failed.js';
import { anyOfList, lazy } from '../../text/pattern.js';
import { withoutQuery } from '../../text/url.js';
import { type CauseChain, isProgrammingError, systemReason } from '../chain.js';
import type { ErrorContext } from '../context.js';
import { type Clause, isThrownByCant } from './clauses.js';

/** What could not be done, and the rest of the message that said so. */
export interface ChosenAction extends Omit<ActionPhrase, 'before'> {
  /** The clause that the action was taken from, or `'root'` for the root cause's message. */
  source?: Clause | 'root';
  /** True when the action is used exactly as written, so that the newline rules of `unableTo` apply to it. */
  isVerbatim?: boolean;
}

// `sync gave up` is a statement, though it opens with a verb.
const IRREGULAR_PAST = /^\S+ (?:\w+ )?(?:gave|ran|blew|came|fell|became|began)\b/;
// pino-http's and others' words for a request that has failed
const REQUEST_FAILED = /^request (?:errored|error|failed)$/i;

// The words after `Cannot` in V8's messages. These describe a bug, so they must not be reworded as "Unable to …".
const V8_OPENINGS = `(?:read|set|add|define|redefine|delete|create|destructure) (?:private |propert),
  (?:read|write) private, assign to read only, access '.* before init, convert .* to (?:a |an |object|primitive),
  destructure ', use (?:'|import statement), mix BigInt, perform .* on a, freeze array, call a class`;

const engineText = lazy(() => new RegExp(`\\bCannot ${anyOfList(V8_OPENINGS)}`));

/**
 * Returns the action for an error. Returns undefined when no message names an action and the program kept running, in
 * which case the sentence has no "Unable to".
 */
export function chooseAction(
  clauses: Clause[],
  chain: CauseChain,
  context: ErrorContext,
): ChosenAction | undefined {
  const [first] = clauses;
  if (context.unableTo) return { action: context.unableTo, isVerbatim: true };
  const stated = first && statedAction(first);
  if (stated) return stated;
  const served = servedAction(context);
  if (served) return served;
  if (first?.isOperation) return { action: first.text, source: first };

  const hasStopped = context.record?.isFatal !== false;
  // While the program runs on, a message followed by an operation is not reworded, because `Job 2 failed: connect to
  // db: Connection refused` already reads well.
  const mayReword = hasStopped || !clauses.some(({ isOperation }) => isOperation);
  const reworded = first ? mayReword && whatFailed(first) : rootAction(chain, hasStopped);
  if (reworded) return reworded;
  return hasStopped ? { action: 'continue' } : undefined;
}

/** Chooses the action for a log message that came with no error. Returns undefined if it names none. */
export function loggedAction(logged: Clause, { unableTo }: ErrorContext): ChosenAction | undefined {
  if (unableTo) return { action: unableTo, isVerbatim: true };
  return toChosenAction(namedIn(logged.text), logged) ?? whatFailed(logged);
}

/** Returns the action that a clause states outright, as in `Failed to save` or `open 'foo'`, or undefined. */
function statedAction(clause: Clause): ChosenAction | undefined {
  const { text, link, isOperation } = clause;
  if (isOperation) return isThrownByCant(link) ? { action: text, source: clause } : undefined;
  if (link && isProgrammingError(link)) return undefined;
  const named = toChosenAction(namedIn(text), clause);
  return (
    named ?? (IRREGULAR_PAST.test(text) ? undefined : toChosenAction(parseImperative(text), clause, true))
  );
}

function whatFailed(clause: Clause): ChosenAction | undefined {
  return toChosenAction(parseTaskFailed(clause.text), clause);
}

function toChosenAction(
  phrase: ActionPhrase | undefined,
  source: ChosenAction['source'],
  isVerbatim?: boolean,
): ChosenAction | undefined {
  return phrase && { action: phrase.action, rest: phrase.rest, source, isVerbatim };
}

/**
 * Returns an action from the root cause's message, or undefined. This is a last resort, because rewording that message
 * hides it from people who search for it.
 */
function rootAction({ rootCause }: CauseChain, hasStopped: boolean): ChosenAction | undefined {
  const { text } = rootCause.message;
  if (systemReason(rootCause.parsed) || isProgrammingError(rootCause) || rootCause.message.introduction)
    return undefined;
  // `Cannot throw non-error object` states a rule, so `Cannot …` is reworded only to avoid `Unable to continue`.
  if (!hasStopped && /^Cannot /.test(text)) return undefined;
  // A message that starts with a verb may be advice, such as `use --force`, so a quoted object is required.
  const bare = /^\S+ '/.test(text) ? parseImperative(text) : undefined;
  return toChosenAction(namedIn(text) ?? bare ?? parseTaskFailed(text), 'root');
}

/** Returns the action in `Failed to save` and the like, or undefined if the message should keep its own wording. */
function namedIn(text: string): ActionPhrase | undefined {
  const named = parseFailedTo(text.trim());
  // A prefix, as in `[db] Failed to connect`, would have to move behind the action, so the message is left alone.
  if (!named || (named.before && !isGenericFailureText(named.before))) return undefined;
  return isEngineText(text.slice(0, text.length - (named.rest?.length ?? 0))) ? undefined : named;
}

/**
 * Returns `serve GET /path` if the record shows that its request failed, and otherwise undefined. An error can be
 * logged during a request that succeeds, as with hapi's `request.log`.
 */
function servedAction({ request, record, message = '' }: ErrorContext): ChosenAction | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? REQUEST_FAILED.test(message) : status >= 400);
  return hasFailed
    ? { action: `serve ${String(request.method).toUpperCase()} ${withoutQuery(request.url)}` }
    : undefined;
}

/** Whether the text contains one of V8's `Cannot …` messages, as it does when only `error.message` was logged. */
function isEngineText(text: string): boolean {
  return engineText().test(text.slice(0, 300));
}
