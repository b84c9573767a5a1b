import { describeStatus } from '../rules/wait-status.js';
import { joinLines, trimPunctuation } from '../text/words.js';
import { buildErrorTree, type ErrorNode } from './causes/error-tree.js';
import { findIssues, type ValidationIssues } from './message/issues.js';
import type { ParsedMessage } from './message/message.js';
import { parseMessage } from './message/parse-message.js';
import { keepOriginalFirstLine, withoutRepeat } from './message/repeats.js';
import { readError } from './readers/index.js';
import type { ParsedError } from './readers/parsed-error.js';
import { CURRENT_RULES, type TextRules } from './text-rules.js';

/** One error of a chain: the thrown error, or one of its causes. */
export interface ChainLink {
  /** The error's class, message, stack frames and properties. */
  error: ErrorNode;
  /** What `readError` recognised in the error: its errno, the operation that failed and so on. */
  parsed: ParsedError;
  /** The error's message, without the text that it repeats from its causes. */
  message: ParsedMessage;
}

/** The one path through an error's tree of causes that best explains the failure. */
export interface CauseChain {
  /** The thrown error and then each cause, outermost first. */
  links: ChainLink[];
  /** The link that gives the reason, such as `No such file or directory`. It need not be the innermost. */
  rootCause: ChainLink;
  /** The paths that were not chosen, such as those of an AggregateError's other errors. */
  otherBranches: CauseChain[];
}

const PROGRAMMING_ERROR_CLASS = /^(?:Type|Reference|Range|Syntax|Assertion)Error$/;

// How well a link explains a failure. The link with the highest weight becomes `rootCause`. A wait status is a child
// process's exit code and signal in one number.
const WEIGHT = { nothing: 0, message: 1, failedRequest: 2, waitStatus: 3, errno: 4 };

/** Returns the chain for any thrown value, even a serialized error. `rules` recognises secrets and SQL in messages. */
export function causeChainOf(error: unknown, rules: TextRules = CURRENT_RULES): CauseChain {
  return readChain(buildErrorTree(error, rules), rules);
}

function readChain(error: ErrorNode, rules: TextRules): CauseChain {
  const parsed = readError(error, rules);
  const issues = parsed.errno || parsed.cantData ? undefined : findIssues(error.properties, rules);
  const branches = branchesOf(error, parsed, issues, rules);
  if (branches.length === 0) {
    const link = { error, parsed, message: parseOwnMessage(parsed, issues, [], rules) };
    return { links: [link], rootCause: link, otherBranches: [] };
  }
  const inner = branches.reduce(betterChain);
  const cleanup = error.cleanupError ? [readChain(error.cleanupError, rules)] : [];
  const link = { error, parsed, message: parseOwnMessage(parsed, issues, inner.links, rules) };
  return {
    links: [link, ...inner.links],
    rootCause: explainsBetter(link, inner.rootCause) ? link : inner.rootCause,
    otherBranches: [...inner.otherBranches, ...branches.filter((branch) => branch !== inner), ...cleanup],
  };
}

/** Returns a chain for the error's cause, and one for each error in its `errors` list. */
function branchesOf(
  { cause, aggregateMembers }: ErrorNode,
  parsed: ParsedError,
  issues: ValidationIssues | undefined,
  rules: TextRules,
): CauseChain[] {
  const causes = cause ? [readChain(cause, rules)] : [];
  if (parsed.describesAggregateMembers || aggregateMembers.length === 0) return causes;
  const chains = aggregateMembers.map((member) => readChain(member, rules));
  // A validation error's `errors`, such as `age: Too small`, become part of its message, so they get no chains. The
  // exception is when one has an errno, a wait status or a failed request, which would explain the failure better.
  const areIssues =
    issues?.coversErrorsList && chains.every(({ rootCause }) => weight(rootCause) <= WEIGHT.message);
  return areIssues ? causes : [...causes, ...chains];
}

/** Parses an error's message, after removing the text that it repeats from the `inner` links. */
function parseOwnMessage(
  parsed: ParsedError,
  issues: ValidationIssues | undefined,
  inner: readonly ChainLink[],
  rules: TextRules,
): ParsedMessage {
  // axios's `timeout of 50ms exceeded` and the like become the reason, so they are kept even if a cause says the same.
  const remainder = parsed.isClientTimeout
    ? parsed.remainingMessage
    : withoutMessagesOf(parsed.remainingMessage, inner);
  // `cantData` marks this package's own CantError, which is printed as its author wrote it, and so is not parsed.
  if (parsed.cantData) return { text: joinLines(remainder), details: [] };
  return keepOriginalFirstLine(parseMessage(remainder, rules, issues), parsed.remainingMessage, remainder);
}

/**
 * Whether the outer error should give the reason. If both have an errno, a wait status or a failed request, the outer
 * error wins. If both have only a message, the inner error wins.
 */
function explainsBetter(outer: ChainLink, inner: ChainLink): boolean {
  if (weight(outer) === weight(inner)) return weight(outer) > WEIGHT.message;
  return weight(outer) > weight(inner);
}

/** Returns `text` without the messages of `links`: `Failed to save: Disk is full` becomes `Failed to save`. */
export function withoutMessagesOf(text: string, links: readonly ChainLink[]): string {
  let remainder = text;
  // Each raw `error.message` is removed first, because the parsed `message.text` is usually a part of it.
  for (const { error } of links) remainder = withoutRepeat(remainder, error.message.trim());
  if (!remainder || links.length === 0) return remainder;
  for (const { message } of links.toReversed()) remainder = withoutRepeat(remainder, message.text);
  return remainder;
}

/**
 * Returns a reason to print in place of the error's message, such as `Permission denied` or `server returned 503`.
 * Returns an empty string if there is none, or to keep a library's own message, such as `timeout of 50ms exceeded`.
 */
export function systemReason({ reason, errno, waitStatus, isClientTimeout }: ParsedError): string {
  return isClientTimeout ? '' : reason || errno?.text || describeStatus(waitStatus);
}

/** Returns the reason that a link gives: its errno or status in words, or else its class and its message. */
export function reasonFor(link: ChainLink): string {
  return systemReason(link.parsed) || withClassName(link, link.message.text);
}

/**
 * Returns `words` with the error's class in front: `TypeError: Invalid URL`. The class is left out if it is `Error`, if
 * the words already start with it, or if it is this package's CantError. With no words, returns the class alone.
 */
export function withClassName({ error, parsed }: ChainLink, words: string): string {
  const type = error.type === 'Error' || parsed.cantData ? '' : error.type;
  // OpenSSL's and gRPC's messages can end with a colon.
  const text = trimPunctuation(words, ' :');
  if (!text) return type;
  return type && !text.startsWith(type) ? `${type}: ${text}` : text;
}

/** Whether the error is a TypeError, an AssertionError or the like, which usually means a bug. */
export function isProgrammingError({ error }: ChainLink): boolean {
  return error.type !== 'Error' && PROGRAMMING_ERROR_CLASS.test(error.type);
}

/** Returns the chain whose root cause explains more, or `first` on a tie. */
function betterChain(first: CauseChain, second: CauseChain): CauseChain {
  return weight(second.rootCause) > weight(first.rootCause) ? second : first;
}

function weight({ error, parsed, message }: ChainLink): number {
  if (parsed.errno) return WEIGHT.errno;
  if (parsed.waitStatus) return WEIGHT.waitStatus;
  if (parsed.reason && parsed.operation) return WEIGHT.failedRequest;
  const hasOwnClass = error.type !== 'Error' && error.aggregateMembers.length === 0;
  return parsed.remainingMessage || parsed.reason || message.text || hasOwnClass
    ? WEIGHT.message
    : WEIGHT.nothing;
}
