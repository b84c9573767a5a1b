// `pino-cant --summary` groups errors into problems, each with one likely cause. This file computes the key that they
// are grouped by, from one error and its log record alone. docs/saved-logs.md has the rules as a table.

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
  isCreatedByApplication,
  isMinified,
} from './failing-code.js';
import { generalizePath } from './generalize.js';
import { firstWordsKey, type NormalizedMessage, normalizeMessage } from './normalize.js';
import { httpOriginOf, type ServiceFailure, serviceFailure } from './service.js';

/** Errors with the same `sourceKey` and `wordingKey` are one problem. */
export interface ProblemKey {
  /** Says where the failure came from: a service's address, or the error's class, codes and calling functions. */
  sourceKey: string;
  /** The words of the message that identify the problem. */
  wordingKey: string;
  /** What is printed before `text` to make the problem's headline, such as `TypeError: `. May be empty. */
  textPrefix: string;
  /** The message that explains the failure. For a record with no error, this is the log message. */
  text: string;
  /** `text` with `…` for each id, number or other part that varies. */
  pattern: string;
  /** Set when a service is down, or the machine has run out of something, such as disk space. */
  service?: Omit<ServiceFailure, 'key' | 'text'>;
  /** The application's stack frame that the error is grouped by, if it is grouped by one. */
  frame?: StackFrame;
}

/** What the grouping rules need to know about an error and its log record. */
interface ExplainedError {
  /** The error in the chain of causes that best explains the failure. */
  link: ChainLink;
  /** The message that explains the failure. */
  wording: NormalizedMessage;
  type: string;
  codes: string;
  /** The class as it is printed before the message, such as `TypeError: `. May be empty. */
  prefix: string;
  /** Whether the application's code, and not a library, created the error. */
  isFromApplication: boolean;
  logMessage: NormalizedMessage;
  program: string;
  /** The URL of the request that was being served. */
  url: string | undefined;
}

const ROUTE_IN_MESSAGE = /\b(?:GET|POST|PUT|PATCH|DELETE) (\/[^\s\]:]*)/;
// The errors of an AbortSignal. They have no address and often no stack frame, so their key may include the route.
const SIGNAL_ERRORS = ['TimeoutError', 'AbortError'];

/** Returns the key of a record that has only a log message. */
export function keyOfLogMessage(message: string, { record }: ErrorContext): ProblemKey {
  // A message such as `Redis is down: connect ECONNREFUSED 10.0.0.5:6379` is grouped by the service that it names.
  const failure = /\bE[A-Z_]{4}/.test(message) ? serviceFailure(causeChainOf(message).rootCause) : undefined;
  if (failure) return serviceKey(failure);
  const wording = normalizeMessage(message || NO_MESSAGE);
  // `wordingKey` has no paths, so the route is added to tell `POST /orders failed` from `POST /users failed`.
  const route = routeSection(ROUTE_IN_MESSAGE.exec(wording.pattern)?.[1]);
  return keyOf(`message ${record?.name ?? ''} ${record?.responseStatus ?? ''} ${route}`, '', wording);
}

/**
 * Returns the key of an error, from the first of these cases that applies: a service is down, an HTTP request failed,
 * the error does not name what failed (as in `operation timed out`), the application's code is at fault, or a library
 * threw the error. `chain` is the error and its causes. `logMessage` says what the program was doing.
 */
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
    isFromApplication: isCreatedByApplication(link),
    logMessage,
    program: record?.name ?? '',
    url: request?.url,
  };
  // A failed HTTP request is keyed by its origin and not its path, so that one API's failures are one problem.
  const origin = httpOriginOf(link.parsed.operationTarget ?? '');
  if (origin) return keyOf(`request ${origin} ${error.codes}`, error.prefix, wording);
  if (isVagueError(error)) return vagueKey(error, chain);
  return applicationKey(error) ?? libraryKey(error);
}

/** Returns the key of an error that does not name what failed, such as a timeout. It identifies the calling code. */
function vagueKey(error: ExplainedError, { links }: CauseChain): ProblemKey {
  const { link, wording, type, codes, prefix, logMessage, program, url } = error;
  // Two frames are used, because the first is often in a helper that all requests share.
  const frames = applicationFrames([link, ...links.toReversed()], 2);
  const functionNames = frames.map(functionNameOf).filter(Boolean);
  const route = SIGNAL_ERRORS.includes(type) ? routeSection(url) : '';
  // With fewer than two named functions to identify the caller, the log message and any `route` are used as well.
  const fallbackKey = functionNames.length < 2 ? `${firstWordsKey(logMessage)} ${route}` : '';
  const caller = functionNames.at(-1);
  const sourceKey = `vague ${program} ${type} ${codes} ${frames.map(frameKey)} ${fallbackKey}`;
  if (!caller) return keyOf(sourceKey, prefix, wording);
  // Two problems can have the same vague message, so what tells them apart is printed in front of that message: the log
  // message if it is part of the key, and otherwise the caller, as in `chargeCard failed: socket hang up`.
  const activity = (fallbackKey && logMessage.pattern) || `${normalizeMessage(caller).text} failed`;
  return keyOf(sourceKey, `${activity}: ${prefix}`, wording);
}

/** Returns the key of a bug, a failed system call or a `throw` in the application's code, and otherwise undefined. */
function applicationKey(error: ExplainedError): ProblemKey | undefined {
  const { link, wording, type, codes, prefix, isFromApplication, program, url } = error;
  // A library's ValidationError, like a TypeError, is a fault of the code that called the library.
  const isBug = isProgrammingError(link) || type.endsWith('ValidationError');
  const [frame] = isFromApplication || isBug || link.parsed.errno ? applicationFrames([link], 1) : [];
  if (!frame) return undefined;
  // The route is added for a bug in an anonymous function, because nothing else tells two route handlers apart.
  const route = isBug && frame.name === undefined ? routeSection(url) : '';
  // The application's own `throw` is compared by its first words, because the rest of its message often varies. That is
  // not done in minified code, where a library's errors look like the application's.
  const wordingKey =
    isFromApplication && !isBug && !isMinified(frame) ? firstWordsKey(wording) : comparedText(link, wording);
  const key = keyOf(
    `code ${program} ${type} ${codes} ${folderOf(link)} ${route} ${frameKey(frame)}`,
    prefix,
    wording,
    wordingKey,
  );
  key.frame = frame;
  return key;
}

/** Returns the key of a library's error, such as a missing column. The key names no program or calling function. */
function libraryKey({ link, wording, type, codes, prefix, logMessage }: ExplainedError): ProblemKey {
  // The log message is added when it is the only sign of which code failed. That is so for an error with no stack, and
  // for a failed system call, which reaches this function only if its stack has none of the application's frames.
  const logMessageKey = link.error.frames && !link.parsed.errno ? '' : firstWordsKey(logMessage);
  return keyOf(
    `library ${codes || type} ${folderOf(link)} ${logMessageKey}`,
    prefix,
    wording,
    comparedText(link, wording),
  );
}

/** Returns `/api/orders` for `/api/orders/7/items`. Later segments are dropped because they often vary. */
function routeSection(url: string = ''): string {
  return generalizePath(/^(?:\/(?:api|v\d+)(?=\/))*\/[^/?]*/.exec(url.slice(0, 200))?.[0] ?? '');
}

/** Returns `/var/log` for a failed system call on `/var/log/app/a.log`, so that each such folder is its own problem. */
function folderOf({ parsed: { errno, operationTarget = '' } }: ChainLink): string {
  return errno ? generalizePath(/^(?:\/[^/]+(?=\/)){1,2}/.exec(operationTarget)?.[0] ?? '') : '';
}

function serviceKey({ key, address, path, reason, text }: ServiceFailure): ProblemKey {
  const safeText = normalizeMessage(text).text;
  const service = {
    address: normalizeMessage(address).text,
    path: normalizeMessage(path).pattern,
    reason: normalizeMessage(reason).text,
  };
  return {
    sourceKey: `service ${key}`,
    wordingKey: '',
    textPrefix: '',
    text: safeText,
    pattern: safeText,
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

/**
 * Whether the error leaves out what failed. It must name no file, address or command, and be:
 * - a general message, such as `operation timed out`;
 * - an errno, such as `read ECONNRESET`, which says how a call failed but not what it was reading;
 * - a thrown object with no message, such as `{ used: 7 }` (`reasonListsProperties`); or
 * - a library's message of one or two words, such as `Forbidden`.
 */
function isVagueError({ link, wording, isFromApplication }: ExplainedError): boolean {
  const { operationTarget, errno, reasonListsProperties } = link.parsed;
  const isShort = wording.comparisonKey.split(' ').length <= SHORT_MESSAGE_WORDS;
  // A TypeError or the like is taken for a bug, whatever its words, unless it is as short as Node's `fetch failed`.
  if (operationTarget || (isProgrammingError(link) && !isShort)) return false;
  return wording.isVague || errno !== undefined || !!reasonListsProperties || (isShort && !isFromApplication);
}

/** Returns the text to compare. JSON.parse's many messages all become `JSON`, since they have the same fix. */
function comparedText({ error }: ChainLink, { comparisonKey }: NormalizedMessage): string {
  return error.type === 'SyntaxError' && /\bJSON\b/.test(error.message) ? 'JSON' : comparisonKey;
}

/**
 * Returns the error's class, or '' where the class would tell the reader nothing: for a plain `Error`, for an error
 * from this package's `cant()` or `die()` (which has `cantData`), and for one that an errno or a status describes.
 */
function typeOf({ error, parsed }: ChainLink): string {
  return error.type === 'Error' || parsed.cantData || systemReason(parsed) ? '' : error.type;
}
