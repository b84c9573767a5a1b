// What a summary needs in order to tell one problem from another: the root cause, and the code that failed.

import { type Chain, chainOf, isEngineError, type Link, reasonFor, systemReason } from '../diagnose/chain.js';
import { codesOf } from '../diagnose/codes.js';
import type { Context } from '../diagnose/context.js';
import { type Finding, readAndLocate, withSentence } from '../diagnose/examine.js';
import type { Place } from '../diagnose/location.js';
import type { Message } from '../diagnose/message/message.js';
import { outcomeOf } from '../diagnose/outcome.js';
import { NO_MESSAGE } from '../diagnose/sentence/sentence.js';
import { saysNothing } from '../english/stock-words.js';
import { get } from '../property.js';
import { escapeText } from '../render/escape.js';
import { placeText, renderLine } from '../render/line.js';
import { maskText } from '../secrets/mask-text.js';
import { findFrame, type StackFrame } from '../stack/frames.js';
import { cutMiddle } from '../text/cut.js';
import { fold, trimStops } from '../text/words.js';
import { serviceFailure } from './service.js';

/** An error, reduced to what its problem is known by. All its text is masked, escaped and short. */
export interface ErrorIdentity extends RootCause {
  /** What the program was doing, where no request says so: the log message, or the outermost wrapper. */
  activity: string;
  /** ` at FILE line N`, or empty. */
  location: string;
  exitCode: number;
  /** Its sentence on one line, with no program and no location. Only a problem's first error needs one. */
  sentence(): string;
}

interface RootCause {
  /** Who worded `text`: a `throw` or a log call of the application's, a library, or we for a `service` that is down. */
  source: 'throw' | 'log' | 'library' | 'service';
  text: string;
  /** Its class. This and `codes` are empty where there is none, or where pino's flattening has dropped it. */
  type: string;
  codes: string;
  /** The service's address. */
  service?: string;
  /** The application's code that failed. */
  frame?: StackFrame;
}

const ERROR_FACTORY = /node_modules[\\/](?:@hapi[\\/]boom|http-errors|(?:tiny-)?invariant)[\\/]/;
const MAX_TEXT_LENGTH = 300;
const MAX_ACTIVITY_LENGTH = 80;
const MAX_SENTENCE_LENGTH = 1000;

export function identifyError(error: unknown, context: Context): ErrorIdentity {
  const located = readAndLocate(error, context);
  const { chain, logged, place } = located;
  const { source, text, type, codes, service, frame } = chain
    ? rootOfError(chain, logged, place, context)
    : rootOfMessage(logged.text || (context.unableTo ? `Unable to ${context.unableTo}` : NO_MESSAGE), place);
  return {
    source,
    text: safe(text, MAX_TEXT_LENGTH),
    type,
    codes,
    service,
    frame,
    activity: safe(chain ? activityOf(chain, logged, context) : '', MAX_ACTIVITY_LENGTH),
    location: escapeText(placeText(place.location)),
    exitCode: outcomeOf(chain).exitCode,
    sentence: () => bareSentence(withSentence(located, context)),
  };
}

function bareSentence(finding: Finding): string {
  const location = escapeText(placeText(finding.place.location));
  const { text } = renderLine(finding, { program: '' });
  // Carp's backtrace follows a verb's location.
  const end = location ? text.lastIndexOf(location) : -1;
  return fold(text.slice(0, end < 0 ? undefined : end).slice(0, MAX_SENTENCE_LENGTH));
}

function rootOfError({ root }: Chain, logged: Message, place: Place, context: Context): RootCause {
  const down = failedService(root);
  if (down) return down;
  const { cause, reading } = root;
  const type = cause.type === 'Error' || reading.verb || systemReason(reading) ? '' : cause.type;
  const reason = systemReason(reading) || trimStops(root.message.text, ' :');
  // A verb's words hold its operation already.
  const hasOperation = reading.operation && (!reading.verb || systemReason(reading));
  const text = hasOperation ? `Unable to ${reading.operation}: ${reason}` : reason || type || logged.text;
  const frame = failingFrame(root, place, context);
  // `logger.error({ error: 'No such user' })` has the log call's words, as far as anyone can tell.
  const framelessSource = typeof cause.value === 'string' && !cause.frames ? 'log' : 'library';
  const source = frame ? 'throw' : framelessSource;
  return { source, text: text || reasonFor(root), type, codes: codesOf(root).join(' '), frame };
}

function rootOfMessage(text: string, { frame }: Place): RootCause {
  // `Redis is down: connect ECONNREFUSED 10.0.0.5:6379`
  const down = /\bE[A-Z_]{4}/.test(text) ? failedService(chainOf(text).root) : undefined;
  return down ?? { source: frame ? 'throw' : 'log', text, type: '', codes: '', frame };
}

function failedService(root: Link): RootCause | undefined {
  const failure = serviceFailure(root);
  return (
    failure && {
      source: 'service',
      text: failure.text,
      type: '',
      codes: failure.code,
      service: failure.service,
    }
  );
}

/**
 * The application's frame, if the error was made there. A library's error is the same whoever called it, as in an
 * outage, unless it is a bug, for which the caller has most likely passed it something wrong, or was made to order.
 */
function failingFrame(root: Link, { isUsers }: Place, { sources }: Context): StackFrame | undefined {
  const skipsLibraries = isEngineError(root) || isMadeToOrder(root);
  let found: StackFrame | undefined;
  findFrame(root.cause.frames, (compiled) => {
    const frame = sources ? sources.original(compiled) : compiled;
    if (!frame || frame.origin === 'runtime') return false;
    if (isUsers(frame)) found = frame;
    return found !== undefined || !skipsLibraries;
  });
  return found;
}

/** `ctx.throw(404, …)` and `Boom.notFound(…)` make the application's own error in a library's frame. */
function isMadeToOrder({ cause: { fields, frames } }: Link): boolean {
  // Koa's are from http-errors, which marks each so.
  return get(fields, 'expose') !== undefined || ERROR_FACTORY.test(findFrame(frames, () => true)?.path ?? '');
}

function activityOf({ links, root }: Chain, logged: Message, { unableTo }: Context): string {
  if (unableTo) return `Unable to ${unableTo}`;
  const wrappers = links.filter((link) => link !== root).map(({ message }) => message);
  const messages = [logged, ...wrappers];
  const words = messages.find(({ text }) => !saysNothing(text))?.text;
  return trimStops(words ?? [...messages, root.message].find(({ sql }) => sql)?.sql ?? '');
}

function safe(text: string, length: number): string {
  return text && escapeText(cutMiddle(maskText(text), length));
}
