// What follows "Unable to". Only the outermost words may give it, so that the sentence keeps the chain's order.
import { bareAction } from '../../english/bare-action.js';
import { isEngineText } from '../../english/engine-text.js';
import { failedAction } from '../../english/failed-action.js';
import { namedAction, type Phrase } from '../../english/named-action.js';
import { withoutQuery } from '../../text/url.js';
import { type Chain, isEngineError, systemReason } from '../chain.js';
import type { Context } from '../context.js';
import { type Clause, isCant } from './clauses.js';

export interface Action extends Phrase {
  /** Whose words it has taken, if anyone's. */
  from?: Clause | 'root';
  /** Whether its author wrote it as an action, so that its newlines are Cant's signals. */
  authored?: boolean;
}

// `[db]`, `Knex:` or an emoji. Anything longer before `failed to` is a clause of its own, which must stay in front.
const TAG = /^(?:\S*|\[[^\]]*\]:?)$/;
// `sync gave up` is a statement, though it opens with a verb.
const IRREGULAR_PAST = /^\S+ (?:\w+ )?(?:gave|ran|blew|came|fell|became|began)\b/;
// pino-http's and others' words for a request that has failed
const REQUEST_FAILED = /^request (?:errored|error|failed)$/i;

/** The first that there is. Nothing leaves the sentence in its authors' words. */
export function chooseAction(clauses: Clause[], chain: Chain, context: Context): Action | undefined {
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

/** For a log message that came with no error. */
export function loggedAction(logged: Clause, { unableTo }: Context): Action | undefined {
  if (unableTo) return { action: unableTo, authored: true };
  return taken(namedIn(logged.text), logged) ?? whatFailed(logged);
}

/** `Failed to save`, or Cant's own `open 'foo'`. */
function statedAction(from: Clause): Action | undefined {
  const { text, link, isOperation } = from;
  if (isOperation) return isCant(link) ? { action: text, from } : undefined;
  if (link && isEngineError(link)) return undefined;
  const named = taken(namedIn(text), from);
  return named ?? (IRREGULAR_PAST.test(text) ? undefined : taken(bareAction(text), from, true));
}

function whatFailed(from: Clause): Action | undefined {
  return taken(failedAction(from.text), from);
}

function taken(phrase: Phrase | undefined, from: Action['from'], authored?: boolean): Action | undefined {
  return phrase && { action: phrase.action, before: phrase.before, rest: phrase.rest, from, authored };
}

/** People search for the root's own words, so they are the last to be asked. */
function rootAction({ root }: Chain, hasStopped: boolean): Action | undefined {
  const { text } = root.message;
  if (systemReason(root.reading) || isEngineError(root)) return undefined;
  // `Cannot throw non-error object` states a rule. Still, `Unable to find module` beats `Unable to continue`.
  if (!hasStopped && /^Cannot /.test(text)) return undefined;
  // `use --force` there is advice. A quoted object settles the doubt.
  const bare = /^\S+ '/.test(text) ? bareAction(text) : undefined;
  return taken(namedIn(text) ?? bare ?? failedAction(text), 'root');
}

function namedIn(text: string): Phrase | undefined {
  const named = namedAction(text.trim());
  if (!named || !TAG.test(named.before ?? '')) return undefined;
  return isEngineText(text.slice(0, text.length - (named.rest?.length ?? 0))) ? undefined : named;
}

/** An error may be logged in a request that then goes on, as by hapi's `request.log`, so a failure must show. */
function servedAction({ request, record, message = '' }: Context): Action | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? REQUEST_FAILED.test(message) : status >= 400);
  return hasFailed
    ? { action: `serve ${String(request.method).toUpperCase()} ${withoutQuery(request.url)}` }
    : undefined;
}
