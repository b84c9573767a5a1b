// Chooses the action in an error's sentence, `Unable to ACTION: CLAUSE: CLAUSE: REASON`. Each clause is a message, or
// an operation (the low-level call that failed, such as `open '/a'`). Only the first clause may become the
// action, so that the sentence keeps the order of the causes. The message `Failed to save` gives the action `save`.
import { type ActionPhrase, parseFailedTo } from '../../english/failed-to.js';
import { parseImperative } from '../../english/imperative.js';
import { isGenericFailureText } from '../../english/stock-words.js';
import { parseTaskFailed } from '../../english/task-failed.js';
import { anyOfList, lazy } from '../../text/pattern.js';
import { withoutQuery } from '../../text/url.js';
import { type CauseChain, isProgrammingError, systemReason } from '../chain.js';
import type { ErrorContext } from '../context.js';
import { type Clause, isThrownByCant } from './clauses.js';

/** What could not be done. For `Failed to save, will retry`, `action` is `save` and `rest` is `will retry`. */
export interface ChosenAction extends Omit<ActionPhrase, 'before'> {
  /** Where the action was taken from. Undefined if it came from the context, or is the default `continue`. */
  source?: Clause | 'rootCause';
  /** True if the programmer wrote the exact words, in `context.unableTo` or a message such as `save the order`. */
  isVerbatim?: boolean;
}

// Matches a statement such as `sync gave up`, which is not an action although its first word can be a verb.
const IRREGULAR_PAST = /^\S+ (?:\w+ )?(?:gave|ran|blew|came|fell|became|began)\b/;
// Matches the message that pino-http and others log for a failed request.
const REQUEST_FAILED = /^request (?:errored|error|failed)$/i;

// The words after `Cannot` in V8's messages. These describe a bug, so they must not be reworded as "Unable to …".
const V8_OPENINGS = `(?:read|set|add|define|redefine|delete|create|destructure) (?:private |propert),
  (?:read|write) private, assign to read only, access '.* before init, convert .* to (?:a |an |object|primitive),
  destructure ', use (?:'|import statement), mix BigInt, perform .* on a, freeze array, call a class`;

const v8Message = lazy(() => new RegExp(`\\bCannot ${anyOfList(V8_OPENINGS)}`));

/**
 * Returns the action for an error and its causes (`chain`). The first of these that applies is used:
 * 1. `context.unableTo`.
 * 2. An action that the first clause states, as `Failed to save` does.
 * 3. `serve GET /path`, if the context has a request that failed.
 * 4. The first clause, if it is an operation.
 * 5. A reworded message: `export failed` gives `complete export`.
 * 6. `continue`, if the error stopped the program. Otherwise the result is undefined.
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
  const fromRequest = requestAction(context);
  if (fromRequest) return fromRequest;
  if (first?.isOperation) return { action: first.text, source: first };

  // An error that did not come from a log record is assumed to have stopped the program.
  const hasStopped = context.record?.isFatal !== false;
  // If the program kept running and an operation follows, the message is not reworded. The sentence then has no
  // "Unable to", as in `Job 2 failed: connect to db: Connection refused`.
  const mayReword = hasStopped || !clauses.some(({ isOperation }) => isOperation);
  const reworded = first ? mayReword && failedTaskAction(first) : rootCauseAction(chain, hasStopped);
  if (reworded) return reworded;
  return hasStopped ? { action: 'continue' } : undefined;
}

/** Chooses the action for a log message that came with no error. Returns undefined if it names none. */
export function chooseActionWithoutError(
  logMessage: Clause,
  { unableTo }: ErrorContext,
): ChosenAction | undefined {
  if (unableTo) return { action: unableTo, isVerbatim: true };
  return toChosenAction(failedToPhrase(logMessage.text), logMessage) ?? failedTaskAction(logMessage);
}

/** Returns the action that a clause states outright, as in `Failed to save` or `open 'foo'`, or undefined. */
function statedAction(clause: Clause): ChosenAction | undefined {
  const { text, link, isOperation } = clause;
  // A programmer who calls this package's `cant('open the file')` has stated the action. Any other operation was only
  // inferred from the error, so `chooseAction` tries the request first.
  if (isOperation) return isThrownByCant(link) ? { action: text, source: clause } : undefined;
  if (link && isProgrammingError(link)) return undefined;
  const failedTo = toChosenAction(failedToPhrase(text), clause);
  return (
    failedTo ?? (IRREGULAR_PAST.test(text) ? undefined : toChosenAction(parseImperative(text), clause, true))
  );
}

/** Rewords `nightly export failed` and the like for `Unable to complete nightly export`, or returns undefined. */
function failedTaskAction(clause: Clause): ChosenAction | undefined {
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
 * Returns an action from the message of the error that gives the reason, or undefined. This is a last resort, because
 * people who search the log for that message will not find it once it is reworded.
 */
function rootCauseAction({ rootCause }: CauseChain, hasStopped: boolean): ChosenAction | undefined {
  const { text } = rootCause.message;
  if (systemReason(rootCause.parsed) || isProgrammingError(rootCause) || rootCause.message.introduction)
    return undefined;
  // `Cannot …` often states a rule and not a failed attempt, as in `Cannot throw non-error object`. So it is reworded
  // only if the program stopped, when the alternative would be `Unable to continue`.
  if (!hasStopped && /^Cannot /.test(text)) return undefined;
  // A message that starts with a verb may be advice, such as `use --force`, so a quoted object is required.
  const imperative = /^\S+ '/.test(text) ? parseImperative(text) : undefined;
  return toChosenAction(failedToPhrase(text) ?? imperative ?? parseTaskFailed(text), 'rootCause');
}

/** Returns the action `save` for `Failed to save` and the like, or undefined if the text should not be reworded. */
function failedToPhrase(text: string): ActionPhrase | undefined {
  const phrase = parseFailedTo(text.trim());
  // A prefix, as in `[db] Failed to connect`, would have to move behind the action, so the message is left alone.
  if (!phrase || (phrase.before && !isGenericFailureText(phrase.before))) return undefined;
  const textBeforeRest = text.slice(0, text.length - (phrase.rest?.length ?? 0));
  return v8Message().test(textBeforeRest.slice(0, 300)) ? undefined : phrase;
}

/**
 * Returns the action `serve GET /path` for the context's request, or undefined. If there is a log record, it must show
 * that the request failed, because an error can also be logged during one that succeeds, as with hapi's `request.log`.
 */
function requestAction({ request, record, message = '' }: ErrorContext): ChosenAction | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? REQUEST_FAILED.test(message) : status >= 400);
  return hasFailed
    ? { action: `serve ${String(request.method).toUpperCase()} ${withoutQuery(request.url)}` }
    : undefined;
}
