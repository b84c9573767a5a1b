// What follows "Unable to". Only the outermost words may give it, so that the sentence keeps the chain's order.
import { bareAction } from '../../english/bare-action.js';
import { isEngineText } from '../../english/engine-text.js';
import { failedAction } from '../../english/failed-action.js';
import { namedAction, type Phrase } from '../../english/named-action.js';
import { saysNothing } from '../../english/stock-words.js';
import { withoutQuery } from '../../text/url.js';
import { type Chain, isEngineError, systemReason } from '../chain.js';
import type { Context } from '../context.js';
import { type Clause, isCant } from './clauses.js';

/** What could not be done, and the words that followed it. */
export interface ChosenAction extends Omit<Phrase, 'before'> {
  /** The message that the action was taken from, if any. */
  from?: Clause | 'root';
  /** Whether its author wrote it as an action, so that its newlines are Cant's signals. */
  authored?: boolean;
}

// `sync gave up` is a statement, though it opens with a verb.
const IRREGULAR_PAST = /^\S+ (?:\w+ )?(?:gave|ran|blew|came|fell|became|began)\b/;
// pino-http's and others' words for a request that has failed
const REQUEST_FAILED = /^request (?:errored|error|failed)$/i;

/** Returns undefined when no action is named and the program went on. The sentence then keeps its authors' words. */
export function chooseAction(clauses: Clause[], chain: Chain, context: Context): ChosenAction | undefined {
  const [first] = clauses;
  if (context.unableTo) return { action: context.unableTo, authored: true };
  const stated = first && statedAction(first);
  if (stated) return stated;
  const served = servedAction(context);
  if (served) return served;
  if (first?.isOperation) return { action: first.text, from: first };

  const hasStopped = context.record?.isFatal !== false;
  // `Job 2 failed: connect to db: Connection refused` reads well as it is.
  const mayReword = hasStopped || !clauses.some(({ isOperation }) => isOperation);
  const reworded = first ? mayReword && whatFailed(first) : rootAction(chain, hasStopped);
  if (reworded) return reworded;
  return hasStopped ? { action: 'continue' } : undefined;
}

/** Chooses the action for a log message that came with no error. Returns undefined if it names none. */
export function loggedAction(logged: Clause, { unableTo }: Context): ChosenAction | undefined {
  if (unableTo) return { action: unableTo, authored: true };
  return withSource(namedIn(logged.text), logged) ?? whatFailed(logged);
}

/** Reads an action that the clause states outright: `Failed to save`, or Cant's own `open 'foo'`. */
function statedAction(from: Clause): ChosenAction | undefined {
  const { text, link, isOperation } = from;
  if (isOperation) return isCant(link) ? { action: text, from } : undefined;
  if (link && isEngineError(link)) return undefined;
  const named = withSource(namedIn(text), from);
  return named ?? (IRREGULAR_PAST.test(text) ? undefined : withSource(bareAction(text), from, true));
}

function whatFailed(from: Clause): ChosenAction | undefined {
  return withSource(failedAction(from.text), from);
}

function withSource(
  phrase: Phrase | undefined,
  from: ChosenAction['from'],
  authored?: boolean,
): ChosenAction | undefined {
  return phrase && { action: phrase.action, rest: phrase.rest, from, authored };
}

/** Rewords the root's own message. This is the last resort, because people search for those exact words. */
function rootAction({ root }: Chain, hasStopped: boolean): ChosenAction | undefined {
  const { text } = root.message;
  if (systemReason(root.reading) || isEngineError(root) || root.message.opening) return undefined;
  // `Cannot throw non-error object` states a rule. Still, `Unable to find module` beats `Unable to continue`.
  if (!hasStopped && /^Cannot /.test(text)) return undefined;
  // A root's message that opens with a verb may be advice, as `use --force` is, unless a quoted object follows.
  const bare = /^\S+ '/.test(text) ? bareAction(text) : undefined;
  return withSource(namedIn(text) ?? bare ?? failedAction(text), 'root');
}

function namedIn(text: string): Phrase | undefined {
  const named = namedAction(text.trim());
  // In `[db] Failed to connect`, the tag would have to move behind the action.
  if (!named || (named.before && !saysNothing(named.before))) return undefined;
  return isEngineText(text.slice(0, text.length - (named.rest?.length ?? 0))) ? undefined : named;
}

/** Returns `serve GET /path` only if the record shows that the request failed. hapi's `request.log` may log an error in one that did not. */
function servedAction({ request, record, message = '' }: Context): ChosenAction | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? REQUEST_FAILED.test(message) : status >= 400);
  return hasFailed
    ? { action: `serve ${String(request.method).toUpperCase()} ${withoutQuery(request.url)}` }
    : undefined;
}
