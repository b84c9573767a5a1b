import { type Chain, isEngineError, type Link, systemReason } from '../../diagnose/chain.js';
import type { Context } from '../../diagnose/context.js';
import { bareAction } from '../../english/bare-action.js';
import { failedAction } from '../../english/failed-action.js';
import { isFiller } from '../../english/filler.js';
import { namedAction, type Phrase } from '../../english/named-action.js';
import { withoutQuery } from '../../text/url.js';

/** The words that the log call, or one error, adds. */
export interface Remark {
  text: string;
  /** Absent for the log message. */
  link?: Link;
}

/** What could not be done, and where that was read. */
export interface Action extends Phrase {
  from?: Remark;
}

/** The first that there is. `remarks` are outermost first, and `tried` is the error that names an operation. */
export function chooseAction(
  remarks: Remark[],
  chain: Chain | undefined,
  tried: Link | undefined,
  context: Context,
): Action | undefined {
  if (context.unableTo) return { action: context.unableTo };
  const logged = remarks.find(({ link, text }) => !link && !isFiller(text));
  for (const remark of remarks) {
    const stated = statedAction(remark, chain);
    if (stated) return stated;
    // The author's words say what happened to the program, and an error's action would push them into brackets.
    if (remark === logged && context.record && !context.record.isFatal && !tried) break;
  }
  const served = chain && servedRequest(context, logged);
  if (served) return { action: served };
  if (tried?.reading.operation) return { action: tried.reading.operation };
  const failed = whatFailed(logged && context.record ? [logged] : remarks, chain);
  if (failed) return failed;
  return chain && context.record?.isFatal !== false ? { action: 'continue' } : undefined;
}

/** A `cant` error's words, less their opening. */
export function verbAction({ text, link }: Remark): string | undefined {
  return link?.reading.verb?.style === 'cant' ? text.slice('Unable to '.length) : undefined;
}

function statedAction(from: Remark, chain: Chain | undefined): Action | undefined {
  const { text, link } = from;
  if (!text || (link && isEngineError(link))) return undefined;
  const action = verbAction(from);
  if (action !== undefined) return { action, from };
  const named = namedAction(text.trim());
  if (named) return { action: named.action, before: named.before, rest: named.rest, from };
  // The root's message is a reason, and `use --force` there is advice. A quoted object settles the doubt.
  const isReason = link && link === chain?.root && !systemReason(link.reading) && !/^\S+ '/.test(text);
  const bare = chain && !isReason ? bareAction(text) : undefined;
  return bare && { action: bare.action, rest: bare.rest, from };
}

/** An error that was handled, in a request that went on, did not fail that request. */
function servedRequest({ request, record }: Context, logged: Remark | undefined): string | undefined {
  if (!request) return undefined;
  const status = record?.responseStatus;
  const hasFailed = !record || (status === undefined ? !logged : status >= 400);
  return hasFailed ? `serve ${request.method} ${withoutQuery(request.url)}` : undefined;
}

function whatFailed(remarks: Remark[], chain: Chain | undefined): Action | undefined {
  for (const from of remarks) {
    const isAboutCode = from.link && from.link === chain?.root && isEngineError(from.link);
    const phrase = isAboutCode ? undefined : failedAction(from.text);
    if (phrase) return { action: phrase.action, rest: phrase.rest, from };
  }
  return undefined;
}
