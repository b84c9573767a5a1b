// A summary groups errors into problems by a key, which is computed from one error and its record alone.
// docs/saved-logs.md has these rules as a table.

import {
  type CauseChain,
  type ChainLink,
  causeChainOf,
  isProgrammingError,
  systemReason,
} from '../diagnose/chain.js';
import type { ErrorContext } from '../diagnose/context.js';
import { NO_MESSAGE } from '../diagnose/sentence/sentence.js';
import type { StackFrame } from '../stack/frames.js';
import { codesOf } from './codes.js';
import { explainingLink, SHORT_MESSAGE_WORDS } from './explanation.js';
import {
  applicationFrames,
  frameKey,
  functionNameOf,
  isMinified,
  isThrownByApplication,
} from './failing-code.js';
import { generalizePath } from './generalize.js';
import { type NormalizedMessage, normalizeMessage, openingWords } from './normalize.js';
import { httpOriginOf, type ServiceFailure, serviceFailure } from './service.js';

/** Errors with the same `sourceKey` and `wordingKey` are one problem. */
export interface ProblemKey {
  /** The part of the key that is not wording: the service, or the class, codes and functions. */
  sourceKey: string;
  /** The words of the message that identify the problem. */
  wordingKey: string;
  /** What goes before `text`, such as `TypeError: `. May be empty. */
  textPrefix: string;
  /** The root cause's message. */
  text: string;
  /** `text` with `…` for each id, number or other part that varies. */
  pattern: string;
  /** Set when a service is down. */
  service?: Omit<ServiceFailure, 'key' | 'text'>;
  /** Set when the application's code created the error. */
  frame?: StackFrame;
}

/** What the rules read: the error of the chain that explains the failure, and its record. */
interface ExplainedError {
  link: ChainLink;
  wording: NormalizedMessage;
  type: string;
  codes: string;
  prefix: string;
  /** Whether the application created the error. */
  isThrown: boolean;
  logMessage: NormalizedMessage;
  program: string;
  /** The URL of the request that was being served. */
  url: string | undefined;
}

const ROUTE_IN_MESSAGE = /\b(?:GET|POST|PUT|PATCH|DELETE) (\/[^\s\]:]*)/;
// The errors of an AbortSignal, which have no address and often no frame
const SIGNAL_ERRORS = ['TimeoutError', 'AbortError'];

/** Returns the key of a record that has only a log message. */
export function keyOfLogMessage(message: string, { record }: ErrorContext): ProblemKey {
  // A message may quote a system error: `Redis is down: connect ECONNREFUSED 10.0.0.5:6379`.
  const failure = /\bE[A-Z_]{4}/.test(message) ? serviceFailure(causeChainOf(message).rootCause) : undefined;
  if (failure) return serviceKey(failure);
  const wording = normalizeMessage(message || NO_MESSAGE);
  // A key usually has no paths, but `[POST /api/orders] failed` and `[POST /api/users] failed` are two log calls.
  const route = routeSection(ROUTE_IN_MESSAGE.exec(wording.pattern)?.[1]);
  return keyOf(`message ${record?.name ?? ''} ${record?.responseStatus ?? ''} ${route}`, '', wording);
}

/** Returns the key of an error, by the first rule that applies to its root cause. */
export function keyOfError(
  chain: CauseChain,
  logMessage: NormalizedMessage,
  { record, request }: ErrorContext,
): ProblemKey {
  const failure = serviceFailure(chain.rootCause);
  if (failure) return serviceKey(failure);

  const { link, wording } = explainingLink(chain);
  const type = typeOf(link);
  const error: ExplainedError = {
    link,
    wording,
    type,
    codes: codesOf(link).join(' '),
    prefix: wording.text.startsWith(type) ? '' : `${normalizeMessage(type).text}: `,
    isThrown: isThrownByApplication(link),
    logMessage,
    program: record?.name ?? '',
    url: request?.url,
  };
  // A failed HTTP request is keyed by its origin and not its path, so that one API's failures are one problem.
  const origin = httpOriginOf(link.parsed.target ?? '');
  if (origin) return keyOf(`request ${origin} ${error.codes}`, error.prefix, wording);
  if (isVagueError(link, wording, error.isThrown)) return vagueKey(error, chain);
  return ownCodeKey(error) ?? libraryKey(error);
}

/** Returns the key of a vague error, such as a timeout, from its calling code, its log message and its route. */
function vagueKey(error: ExplainedError, { links }: CauseChain): ProblemKey {
  const { link, wording, type, codes, prefix, logMessage, program, url } = error;
  // Two frames are used, because the first is often in a helper that all requests share.
  const frames = applicationFrames([link, ...links.toReversed()], 2);
  const names = frames.map(functionNameOf).filter(Boolean);
  const route = SIGNAL_ERRORS.includes(type) ? routeSection(url) : '';
  const context = names.length < 2 ? `${openingWords(logMessage)} ${route}` : '';
  const caller = names.at(-1);
  const scope = `vague ${program} ${type} ${codes} ${frames.map(frameKey)} ${context}`;
  if (!caller) return keyOf(scope, prefix, wording);
  // Where the log message is part of the key, the headline must show it, or two problems could look the same.
  const subject = (context && logMessage.pattern) || `${normalizeMessage(caller).text} failed`;
  return keyOf(scope, `${subject}: ${prefix}`, wording);
}

/** Returns the key of a bug, a failed system call or a `throw` in the application's code, and otherwise undefined. */
function ownCodeKey({
  link,
  wording,
  type,
  codes,
  prefix,
  isThrown,
  program,
  url,
}: ExplainedError): ProblemKey | undefined {
  // A library's ValidationError, like a TypeError, is a fault of the code that called the library.
  const isBug = isProgrammingError(link) || type.endsWith('ValidationError');
  const [frame] = isThrown || isBug || link.parsed.errno ? applicationFrames([link], 1) : [];
  if (!frame) return undefined;
  // Route handlers are often anonymous, and then only the route tells their bugs apart.
  const route = isBug && frame.name === undefined ? routeSection(url) : '';
  // A `throw` is identified by its opening words. Minified code is compared by the whole message, because a library's
  // errors look like the application's there.
  const words =
    isThrown && !isBug && !isMinified(frame) ? openingWords(wording) : comparedWords(link, wording);
  const key = keyOf(
    `code ${program} ${type} ${codes} ${folderOf(link)} ${route} ${frameKey(frame)}`,
    prefix,
    wording,
    words,
  );
  key.frame = frame;
  return key;
}

/** Returns the key of a library's error, such as a missing column. It is the same for every program and caller. */
function libraryKey({ link, wording, type, codes, prefix, logMessage }: ExplainedError): ProblemKey {
  // Without a stack, the log message is the only sign of which code failed.
  const logWords = link.error.frames && !link.parsed.errno ? '' : openingWords(logMessage);
  return keyOf(
    `library ${codes || type} ${folderOf(link)} ${logWords}`,
    prefix,
    wording,
    comparedWords(link, wording),
  );
}

/** Returns `/api/orders` for `/api/orders/7/items`. Later segments are dropped because they often vary. */
function routeSection(url: string = ''): string {
  return generalizePath(/^(?:\/(?:api|v\d+)(?=\/))*\/[^/?]*/.exec(url.slice(0, 200))?.[0] ?? '');
}

/** Returns the first two folders of a system call's path, since the same errno in another folder has another cause. */
function folderOf({ parsed: { errno, target = '' } }: ChainLink): string {
  return errno ? generalizePath(/^(?:\/[^/]+(?=\/)){1,2}/.exec(target)?.[0] ?? '') : '';
}

function serviceKey({ key, address, path, reason, text }: ServiceFailure): ProblemKey {
  const shown = normalizeMessage(text).text;
  const service = {
    address: normalizeMessage(address).text,
    path: normalizeMessage(path).pattern,
    reason: normalizeMessage(reason).text,
  };
  return {
    sourceKey: `service ${key}`,
    wordingKey: '',
    textPrefix: '',
    text: shown,
    pattern: shown,
    service,
  };
}

function keyOf(
  sourceKey: string,
  textPrefix: string,
  { text, pattern, comparisonKey }: NormalizedMessage,
  wordingKey: string = comparisonKey,
): ProblemKey {
  return { sourceKey, wordingKey, textPrefix, text, pattern };
}

/** Whether the error gives no hint of what it was about. */
function isVagueError(
  link: ChainLink,
  { isVague, comparisonKey }: NormalizedMessage,
  isThrown: boolean,
): boolean {
  const { target, errno, reasonListsProperties } = link.parsed;
  const isShort = comparisonKey.split(' ').length <= SHORT_MESSAGE_WORDS;
  // `TypeError: fetch failed` is vague, but `TypeError: abort is not a function` is a bug.
  if (target || (isProgrammingError(link) && !isShort)) return false;
  // A short message from a library, such as `Forbidden`, is vague too.
  return isVague || errno !== undefined || !!reasonListsProperties || (isShort && !isThrown);
}

/** Returns the words to compare. JSON.parse's many messages all become `JSON`, since they have the same fix. */
function comparedWords({ error }: ChainLink, { comparisonKey }: NormalizedMessage): string {
  return error.type === 'SyntaxError' && /\bJSON\b/.test(error.message) ? 'JSON' : comparisonKey;
}

/** Returns the error's class, or an empty string where the class adds nothing to the message. */
function typeOf({ error, parsed }: ChainLink): string {
  return error.type === 'Error' || parsed.cantData || systemReason(parsed) ? '' : error.type;
}
