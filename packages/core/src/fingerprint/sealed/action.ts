// Frozen: any change to this folder changes fingerprints that users have stored.

import type { CauseChain, ChainLink } from '../../diagnose/chain.js';
import type { ErrorContext } from '../../diagnose/context.js';
import { describeStatus } from '../../rules/wait-status.js';
import { isFiller, type Phrase, parseFailedTo, parseImperative, parseTaskFailed } from './english.js';

/** The log message, or the message of one error of the chain. */
export interface Remark {
  text: string;
  /** The error that the text came from. Absent for the log message. */
  link?: ChainLink;
}

/** An action, and the remark that it was taken from. */
export interface SourcedPhrase extends Phrase {
  from?: Remark;
}

/** Returns what could not be done, or undefined. `remarks` are outermost first. `tried` names the failed operation. */
export function chooseAction(
  remarks: Remark[],
  chain: CauseChain | undefined,
  tried: ChainLink | undefined,
  context: ErrorContext,
): SourcedPhrase | undefined {
  if (context.unableTo) return { action: context.unableTo };
  const logged = remarks.find(({ link, text }) => !link && !isFiller(text));
  for (const remark of remarks) {
    const stated = statedAction(remark, chain);
    if (stated) return stated;
    if (remark === logged && context.record && !context.record.isFatal && !tried) break;
  }
  const served = chain && servedRequest(context, logged);
  if (served) return { action: served };
  if (tried?.parsed.operation) return { action: tried.parsed.operation };
  const failed = whatFailed(logged && context.record ? [logged] : remarks, chain);
  if (failed) return failed;
  return chain && context.record?.isFatal !== false ? { action: 'continue' } : undefined;
}

/** Returns the words after `Unable to` in an error that `cant` threw, and undefined for any other remark. */
export function cantAction({ text, link }: Remark): string | undefined {
  return link?.parsed.cantData?.style === 'cant' ? text.slice('Unable to '.length) : undefined;
}

function statedAction(from: Remark, chain: CauseChain | undefined): SourcedPhrase | undefined {
  const { text, link } = from;
  if (!text || (link && isProgrammingError(link))) return undefined;
  const action = cantAction(from);
  if (action !== undefined) return { action, from };
  const named = parseFailedTo(text.trim());
  if (named) return { action: named.action, before: named.before, rest: named.rest, from };
  const isReason = link && link === chain?.rootCause && !systemReason(link) && !/^\S+ '/.test(text);
  const bare = chain && !isReason ? parseImperative(text) : undefined;
  return bare && { action: bare.action, rest: bare.rest, from };
}

/** Returns `serve GET /path` if the record shows that its request failed. */
function servedRequest({ request, record }: ErrorContext, logged: Remark | undefined): string | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? !logged : status >= 400);
  return hasFailed ? `serve ${request.method} ${request.url.replace(/[?#].*/s, '')}` : undefined;
}

function whatFailed(remarks: Remark[], chain: CauseChain | undefined): SourcedPhrase | undefined {
  for (const from of remarks) {
    const isAboutCode = from.link && from.link === chain?.rootCause && isProgrammingError(from.link);
    const phrase = isAboutCode ? undefined : parseTaskFailed(from.text);
    if (phrase) return { action: phrase.action, rest: phrase.rest, from };
  }
  return undefined;
}

/** Returns the description of an errno or a status, or an empty string if the error has only a message. */
export function systemReason({ parsed: { reason, errno, waitStatus, isClientTimeout } }: ChainLink): string {
  return isClientTimeout ? '' : reason || errno?.text || describeStatus(waitStatus);
}

/** Whether the error is a TypeError, an AssertionError or the like, whose message describes code and not a task. */
export function isProgrammingError({ error }: ChainLink): boolean {
  return /^(?:Type|Reference|Range|Syntax|Assertion)Error$/.test(error.type);
}
