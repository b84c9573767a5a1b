import { describeStatus } from '../rules/wait-status.js';
import { joinLines, trimPunctuation } from '../text/words.js';
import { buildErrorTree, type ErrorNode } from './causes/error-tree.js';
import { findIssues, type ValidationIssues } from './message/issues.js';
import type { ParsedMessage } from './message/message.js';
import { parseMessage } from './message/parse-message.js';
import { withoutRepeat, withQuotingLine } from './message/repeats.js';
import { readError } from './readers/index.js';
import type { ParsedError } from './readers/parsed-error.js';
import { CURRENT_RULES, type TextRules } from './text-rules.js';

/** One error of a chain: the thrown error, or one of its causes. */
export interface ChainLink {
  /** The error as it was given: its class, message, frames and properties. */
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
  /** The root cause: the link that gives the reason. It need not be the innermost. */
  rootCause: ChainLink;
  /** The chains of the aggregate members that were not chosen. */
  otherBranches: CauseChain[];
}

const ENGINE_TYPE = /^(?:Type|Reference|Range|Syntax|Assertion)Error$/;

// How well a link explains a failure. The link with the highest weight becomes the chain's root.
const WEIGHT = { nothing: 0, words: 1, failedRequest: 2, waitStatus: 3, errno: 4 };

/** Returns the chain that explains any thrown value. `error` may be live, serialized or stack text. */
export function causeChainOf(error: unknown, rules: TextRules = CURRENT_RULES): CauseChain {
  return readChain(buildErrorTree(error, rules), rules);
}

function readChain(error: ErrorNode, rules: TextRules): CauseChain {
  const parsed = readError(error, rules);
  const issues = parsed.errno || parsed.cantData ? undefined : findIssues(error.properties, rules);
  const branches = branchesOf(error, parsed, issues, rules);
  if (branches.length === 0) {
    const link = { error, parsed, message: ownMessage(parsed, issues, [], rules) };
    return { links: [link], rootCause: link, otherBranches: [] };
  }
  const inner = branches.reduce(betterChain);
  const cleanup = error.cleanupError ? [readChain(error.cleanupError, rules)] : [];
  const link = { error, parsed, message: ownMessage(parsed, issues, inner.links, rules) };
  return {
    links: [link, ...inner.links],
    rootCause: explainsBetter(link, inner.rootCause) ? link : inner.rootCause,
    otherBranches: [...inner.otherBranches, ...branches.filter((branch) => branch !== inner), ...cleanup],
  };
}

/** Returns a chain for the error's cause, and one for each of its aggregate members. */
function branchesOf(
  { cause, aggregateMembers }: ErrorNode,
  parsed: ParsedError,
  issues: ValidationIssues | undefined,
  rules: TextRules,
): CauseChain[] {
  const causes = cause ? [readChain(cause, rules)] : [];
  if (parsed.describesAggregateMembers || aggregateMembers.length === 0) return causes;
  const chains = aggregateMembers.map((member) => readChain(member, rules));
  // A validator's members are shown as validation issues, unless one has an errno, which sets the exit code.
  const areIssues = issues?.areMembers && chains.every(({ rootCause }) => weight(rootCause) <= WEIGHT.words);
  return areIssues ? causes : [...causes, ...chains];
}

/** Parses an error's message, after removing the text that it repeats from the `inner` links. */
function ownMessage(
  parsed: ParsedError,
  issues: ValidationIssues | undefined,
  inner: readonly ChainLink[],
  rules: TextRules,
): ParsedMessage {
  // A client's timeout message is the reason, so it is kept even if the wrapped error has the same message.
  const words = parsed.isClientTimeout ? parsed.restOfMessage : withoutRepeats(parsed.restOfMessage, inner);
  // A CantError's text must stay as Perl would print it, so it is not parsed.
  if (parsed.cantData) return { text: joinLines(words), details: [] };
  return withQuotingLine(parseMessage(words, rules, issues), parsed.restOfMessage, words);
}

/**
 * Whether the outer error should give the reason. If both have an errno, a wait status or a failed request, the outer
 * error wins. If both have only a message, the inner error wins.
 */
function explainsBetter(outer: ChainLink, inner: ChainLink): boolean {
  if (weight(outer) === weight(inner)) return weight(outer) > WEIGHT.words;
  return weight(outer) > weight(inner);
}

/** Returns `text` without the messages of `links`. Whole messages are removed first, since they are the longest. */
export function withoutRepeats(text: string, links: readonly ChainLink[]): string {
  let own = text;
  for (const { error } of links) own = withoutRepeat(own, error.message.trim());
  if (!own || links.length === 0) return own;
  for (const { message } of links.toReversed()) own = withoutRepeat(own, message.text);
  return own;
}

/** Returns the description of an errno, a wait status or an HTTP status, or an empty string if the error has none. */
export function systemReason({ reason, errno, waitStatus, isClientTimeout }: ParsedError): string {
  return isClientTimeout ? '' : reason || errno?.text || describeStatus(waitStatus);
}

/** Returns why a chain failed: the root cause's errno or status in words, or else its class and its message. */
export function reasonFor(root: ChainLink): string {
  return systemReason(root.parsed) || withClassName(root, root.message.text);
}

/** Returns `words` with the error's class in front, unless the class is `Error` or the words already start with it. */
export function withClassName({ error, parsed }: ChainLink, words: string): string {
  const type = error.type === 'Error' || parsed.cantData ? '' : error.type;
  // OpenSSL's and gRPC's messages can end with a colon.
  const text = trimPunctuation(words, ' :');
  if (!text) return type;
  return type && !text.startsWith(type) ? `${type}: ${text}` : text;
}

/** Whether the error is a TypeError, an AssertionError or the like, whose message describes code and not a task. */
export function isProgrammingError({ error }: ChainLink): boolean {
  return error.type !== 'Error' && ENGINE_TYPE.test(error.type);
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
  return parsed.restOfMessage || parsed.reason || message.text || hasOwnClass ? WEIGHT.words : WEIGHT.nothing;
}
