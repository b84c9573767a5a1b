// Computes which problem an error belongs to, from that error and its record alone.
// docs/saved-logs.md has the rules as a table.

import { type Chain, chainOf, isEngineError, type Link, reasonFor, systemReason } from '../diagnose/chain.js';
import { codesOf } from '../diagnose/codes.js';
import type { Context } from '../diagnose/context.js';
import { readAndLocate } from '../diagnose/examine.js';
import type { Message } from '../diagnose/message/message.js';
import { outcomeOf } from '../diagnose/outcome.js';
import { NO_MESSAGE } from '../diagnose/sentence/sentence.js';
import { saysNothing } from '../english/stock-words.js';
import type { Location } from '../rules/location.js';
import type { StackFrame } from '../stack/frames.js';
import { trimStops } from '../text/words.js';
import {
  applicationFrames,
  frameKey,
  functionNameOf,
  isMinified,
  isThrownByApplication,
} from './failing-code.js';
import { generalizePath } from './generalize.js';
import { originOf, type ServiceFailure, serviceFailure } from './service.js';
import { openingWords, type Wording, wordingOf } from './wording.js';

/** What a summary needs to know about one error. All but `scope`, `words`, `location` and `functionName` is safe to print. */
export interface ErrorIdentity extends Omit<ProblemKey, 'frame'> {
  /** What the program was doing: the log message or the outermost wrapper's, without particulars. May be empty. */
  logMessage: string;
  /** The application's code, through a source map where there is one. */
  location: Location | undefined;
  /** The name of the function at `location`. */
  functionName: string | undefined;
  /** Whether the application's code created the error, so that its location is where to look. */
  isOwnCode: boolean;
  exitCode: number;
}

/** Errors with the same `scope` and `words` are one problem. */
interface ProblemKey {
  /** The part of the key that is not wording: the service, or the class, codes and functions. */
  scope: string;
  /** The words of the message that identify the problem. */
  words: string;
  /** What goes before `text`, such as `TypeError: `. May be empty. */
  prefix: string;
  /** The root cause's message. */
  text: string;
  /** `text` with `…` for each particular. */
  pattern: string;
  /** Set when a service is down. */
  service?: Omit<ServiceFailure, 'key' | 'text'>;
  /** Set when the application's code created the error. */
  frame?: StackFrame;
}

const SHORT_MESSAGE_WORDS = 2;

export function identifyError(error: unknown, context: Context): ErrorIdentity {
  const { chain, logged, place } = readAndLocate(error, context);
  const action = context.unableTo ? `Unable to ${context.unableTo}` : '';
  const logMessage = chain && wordingOf(action || outerMessage(chain, logged));
  const { scope, words, prefix, text, pattern, service, frame } = logMessage
    ? errorKey(chain, logMessage, context.record?.name ?? '')
    : messageKey([action, wholeMessage(logged)].filter(Boolean).join(': '), context);
  // Only a location in minified code has a column, and a readable frame says more.
  const isMinifiedPlace = place.location?.column !== undefined && frame && !isMinified(frame);
  return {
    scope,
    words,
    prefix,
    text,
    pattern,
    service,
    logMessage: logMessage?.pattern ?? '',
    location: isMinifiedPlace ? { file: frame.file, line: frame.line } : place.location,
    functionName: place.isLogCall ? undefined : functionNameOf(place.frame),
    isOwnCode: frame !== undefined,
    exitCode: outcomeOf(chain).exitCode,
  };
}

/** The key of a record that has only a log message. */
function messageKey(message: string, { record }: Context): ProblemKey {
  // `Redis is down: connect ECONNREFUSED 10.0.0.5:6379`
  const failure = /\bE[A-Z_]{4}/.test(message) ? serviceFailure(chainOf(message).root) : undefined;
  if (failure) return serviceKey(failure);
  return keyOf(
    `message ${record?.name ?? ''} ${record?.responseStatus ?? ''}`,
    '',
    wordingOf(message || NO_MESSAGE),
  );
}

function errorKey(chain: Chain, logMessage: Wording, program: string): ProblemKey {
  const failure = serviceFailure(chain.root);
  if (failure) return serviceKey(failure);

  const { link, wording } = explainingLink(chain);
  const { cause, reading } = link;
  const type = typeOf(link);
  const codes = codesOf(link).join(' ');
  const prefix = wording.text.startsWith(type) ? '' : `${wordingOf(type).text}: `;
  const isThrown = isThrownByApplication(link);

  // Another host is another API, whereas the paths of one API are listed beneath its problem.
  const origin = originOf(reading.subject ?? '');
  if (origin) return keyOf(`request ${origin} ${codes}`, prefix, wording);
  if (namesNothing(link, wording, isThrown))
    return withCallers(
      keyOf(`vague ${program} ${type} ${codes}`, prefix, wording),
      [link, ...chain.links.toReversed()],
      logMessage,
    );

  // A library's ValidationError, like a TypeError, is a fault of the code that called the library.
  const isBug = isEngineError(link) || type.endsWith('ValidationError');
  const [frame] = isThrown || isBug || reading.errno ? applicationFrames([link], 1) : [];
  if (!frame) {
    // Without a stack, the log message is the only sign of which code failed.
    const logWords = cause.frames && !reading.errno ? '' : openingWords(logMessage);
    return keyOf(
      `library ${codes || type} ${folderOf(link)} ${logWords}`,
      prefix,
      wording,
      comparedWords(link, wording),
    );
  }
  // In a minified bundle, a library's errors look like the application's.
  const words =
    isThrown && !isBug && !isMinified(frame) ? openingWords(wording) : comparedWords(link, wording);
  const key = keyOf(
    `code ${program} ${type} ${codes} ${folderOf(link)} ${frameKey(frame)}`,
    prefix,
    wording,
    words,
  );
  key.frame = frame;
  return key;
}

/** Returns the first two folders of a system call's path, since the same errno in another folder has another cause. */
function folderOf({ reading: { errno, subject = '' } }: Link): string {
  return errno ? generalizePath(/^(?:\/[^/]+(?=\/)){1,2}/.exec(subject)?.[0] ?? '') : '';
}

/** Narrows the key of an error such as a timeout, where only the calling code or the log message says what failed. */
function withCallers(key: ProblemKey, links: readonly Link[], logMessage: Wording): ProblemKey {
  // The first function is often a helper that all requests share.
  const frames = applicationFrames(links, 2);
  const names = frames.map(functionNameOf).filter(Boolean);
  const logWords = names.length < 2 ? openingWords(logMessage) : '';
  const caller = names.at(-1);
  const prefix = caller ? `${wordingOf(caller).text} failed: ${key.prefix}` : key.prefix;
  return { ...key, scope: `${key.scope} ${frames.map(frameKey)} ${logWords}`, prefix };
}

function serviceKey({ key, address, path, reason, text }: ServiceFailure): ProblemKey {
  const shown = wordingOf(text).text;
  const service = {
    address: wordingOf(address).text,
    path: wordingOf(path).pattern,
    reason: wordingOf(reason).text,
  };
  return { scope: `service ${key}`, words: '', prefix: '', text: shown, pattern: shown, service };
}

function keyOf(
  scope: string,
  prefix: string,
  { text, pattern, key }: Wording,
  words: string = key,
): ProblemKey {
  return { scope, words, prefix, text, pattern };
}

/** Returns the root cause, unless its message is vague and a wrapper's is not, as with Knex's pool timeout. */
function explainingLink({ links, root }: Chain): { link: Link; wording: Wording } {
  const reason = reasonText(root);
  const wording = wordingOf(reason);
  const wrappers = wording.isVague && !root.reading.subject ? links.slice(0, links.indexOf(root)) : [];
  const wrapper = wrappers.findLast(({ message }) => !message.sql && !wordingOf(message.text).isVague);
  if (!wrapper) return { link: root, wording };
  return { link: wrapper, wording: wordingOf(`${trimStops(wrapper.message.text)}: ${reason}`) };
}

/** Whether the error gives no hint of what it was about. */
function namesNothing({ reading }: Link, { isVague, key }: Wording, isThrown: boolean): boolean {
  if (reading.subject) return false;
  if (isVague || reading.errno || reading.isOnlyCodes) return true;
  // A library's `Forbidden` or `Not Found`
  return !isThrown && key.split(' ').length <= SHORT_MESSAGE_WORDS;
}

/** JSON.parse quotes the bad input and has many wordings, but the fix for all of them is the same. */
function comparedWords({ cause }: Link, { key }: Wording): string {
  return cause.type === 'SyntaxError' && /\bJSON\b/.test(cause.message) ? 'JSON' : key;
}

/** Returns the error's class, or an empty string where the class adds nothing to the message. */
function typeOf({ cause, reading }: Link): string {
  return cause.type === 'Error' || reading.verb || systemReason(reading) ? '' : cause.type;
}

function reasonText(link: Link): string {
  const { reading, message } = link;
  const system = systemReason(reading);
  const reason = system || trimStops(wholeMessage(message), ' :.') || reasonFor(link);
  // The message of `cant` or `die` already has the operation in it.
  const hasOperation = reading.operation && (!reading.verb || system);
  return hasOperation ? `Unable to ${reading.operation}: ${reason}` : reason;
}

/** Adds the last line of a multi-line message where the first is only a heading or a file name. */
function wholeMessage({ text, details }: Message): string {
  const last = details.findLast((line) => /\p{L}/u.test(line));
  if (!last) return text;
  const isHeading = text.endsWith(':') || wordingOf(text).key.split(' ').length <= SHORT_MESSAGE_WORDS;
  return isHeading ? `${trimStops(text)}: ${last.trim()}` : text;
}

/** Returns the log message, or else the outermost wrapper's message, skipping those that say nothing. */
function outerMessage({ links, root }: Chain, logged: Message): string {
  const messages = [logged, ...links.filter((link) => link !== root).map(({ message }) => message)];
  return trimStops(messages.find(({ text }) => text && !saysNothing(text))?.text ?? '');
}
