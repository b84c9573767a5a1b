// Frozen: any change to this folder changes fingerprints, the hashes that identify each kind of error in users' logs.
// Chooses the action for a fingerprint. The action is what could not be done: the words after "Unable to" in an error's
// description. The action that users see is chosen by src/diagnose/sentence/action.ts, whose rules differ.

import type { CauseChain, ChainLink } from '../../diagnose/chain.js';
import type { ErrorContext } from '../../diagnose/context.js';
import { describeStatus } from '../../rules/wait-status.js';
import { type ActionPhrase, isFiller, parseFailedTo, parseImperative, parseTaskFailed } from './english.js';

/** The log message, or the message of one link (one error in the chain of causes). */
export interface Remark {
  text: string;
  /** The error that the text came from. Absent for the log message. */
  link?: ChainLink;
}

/** An action, and the remark that it was taken from. */
export interface SourcedPhrase extends ActionPhrase {
  from?: Remark;
}

/**
 * Chooses the action. `chain` is an error and its causes, and is undefined if only a message was logged.
 * `remarks` are the log message and then the errors' messages. `operationLink` is the error, if any, that names a
 * failed low-level call. Returns the first of these that exists, or undefined:
 * 1. The action that the caller gave as `context.unableTo`.
 * 2. The action that a remark states, as `Failed to save` states `save`. If the program kept running and there is no
 *    `operationLink`, only the log message is tried, unless it is missing or is filler such as `Unhandled error`.
 * 3. `serve GET /path`, if a request failed.
 * 4. The call that `operationLink` names, such as `open '/a'`.
 * 5. The task in a remark such as `nightly export failed`.
 * 6. `continue`, as in "Unable to continue", if the error stopped the program.
 */
export function chooseAction(
  remarks: Remark[],
  chain: CauseChain | undefined,
  operationLink: ChainLink | undefined,
  context: ErrorContext,
): SourcedPhrase | undefined {
  if (context.unableTo) return { action: context.unableTo };
  const logRemark = remarks.find(({ link, text }) => !link && !isFiller(text));
  for (const remark of remarks) {
    const stated = statedAction(remark, chain);
    if (stated) return stated;
    if (remark === logRemark && context.record && !context.record.isFatal && !operationLink) break;
  }
  const served = chain && requestAction(context, logRemark);
  if (served) return { action: served };
  if (operationLink?.parsed.operation) return { action: operationLink.parsed.operation };
  const failedTask = failedTaskAction(logRemark && context.record ? [logRemark] : remarks, chain);
  if (failedTask) return failedTask;
  return chain && context.record?.isFatal !== false ? { action: 'continue' } : undefined;
}

/** Returns `find PORT` for the error that this package's `cant('find PORT')` throws, and undefined for any other. */
export function cantAction({ text, link }: Remark): string | undefined {
  return link?.parsed.cantData?.style === 'cant' ? text.slice('Unable to '.length) : undefined;
}

/** Returns the action that a remark states outright, as `Failed to save` and `save the order` do, or undefined. */
function statedAction(from: Remark, chain: CauseChain | undefined): SourcedPhrase | undefined {
  const { text, link } = from;
  if (!text || (link && isProgrammingError(link))) return undefined;
  const action = cantAction(from);
  if (action !== undefined) return { action, from };
  const failedTo = parseFailedTo(text.trim());
  if (failedTo) return { action: failedTo.action, before: failedTo.before, rest: failedTo.rest, from };
  // The root cause is the error that must say why the action failed. If it has no `systemReason`, its message is needed
  // as that reason, and so cannot also be the action. A message of the form `open 'foo'` is the one exception.
  const isTheReason = link && link === chain?.rootCause && !systemReason(link) && !/^\S+ '/.test(text);
  const imperative = chain && !isTheReason ? parseImperative(text) : undefined;
  return imperative && { action: imperative.action, rest: imperative.rest, from };
}

/** Returns `serve GET /path` if the record shows that its request failed, and otherwise undefined. */
function requestAction({ request, record }: ErrorContext, logRemark: Remark | undefined): string | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? !logRemark : status >= 400);
  return hasFailed ? `serve ${request.method} ${request.url.replace(/[?#].*/s, '')}` : undefined;
}

/** Returns the action from the first remark such as `nightly export failed`, or undefined. */
function failedTaskAction(remarks: Remark[], chain: CauseChain | undefined): SourcedPhrase | undefined {
  for (const from of remarks) {
    const isAboutCode = from.link && from.link === chain?.rootCause && isProgrammingError(from.link);
    const phrase = isAboutCode ? undefined : parseTaskFailed(from.text);
    if (phrase) return { action: phrase.action, rest: phrase.rest, from };
  }
  return undefined;
}

/**
 * Returns standard words for why a call failed: a `reason` such as `server returned 503`, or else an errno's text such
 * as `Permission denied`, or else how a child process ended. Returns an empty string if the error has none of those,
 * or is a library's own timeout, such as axios's, whose message says more.
 */
export function systemReason({ parsed: { reason, errno, waitStatus, isClientTimeout } }: ChainLink): string {
  return isClientTimeout ? '' : reason || errno?.text || describeStatus(waitStatus);
}

/** Whether the error is a TypeError, an AssertionError or the like, whose message describes code and not a task. */
export function isProgrammingError({ error }: ChainLink): boolean {
  return /^(?:Type|Reference|Range|Syntax|Assertion)Error$/.test(error.type);
}
