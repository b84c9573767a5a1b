import { describeStatus } from '../rules/wait-status.js';
import { fold, trimStops } from '../text/words.js';
import { type Cause, unwrap } from './causes/causes.js';
import { findIssues, type Issues } from './message/issues.js';
import type { Message } from './message/message.js';
import { readMessage } from './message/read-message.js';
import { withoutRepeat, withQuotingLine } from './message/repeats.js';
import { readError } from './readers/index.js';
import type { Reading } from './readers/reading.js';
import { CURRENT_RULES, type TextRules } from './text-rules.js';

/** An error, what its reader made of it, and the words that it adds to its causes'. */
export interface Link {
  cause: Cause;
  reading: Reading;
  message: Message;
}

/** An error's tree, reduced to the one line of causes that explains it. */
export interface Chain {
  /** Outermost first. */
  links: Link[];
  /** The link that gives the reason. */
  root: Link;
  /** The chains of the aggregate members that were passed over. */
  others: Chain[];
}

const ENGINE_TYPE = /^(?:Type|Reference|Range|Syntax|Assertion)Error$/;

// How well a link explains a failure. The best of a chain is its root.
const WEIGHT = { nothing: 0, words: 1, failedRequest: 2, waitStatus: 3, errno: 4 };

export function chainOf(error: unknown, rules: TextRules = CURRENT_RULES): Chain {
  return readChain(unwrap(error), rules);
}

function readChain(cause: Cause, rules: TextRules): Chain {
  const reading = readError(cause, rules);
  const issues = reading.errno || reading.verb ? undefined : findIssues(cause.fields, rules);
  const branches = branchesOf(cause, reading, issues, rules);
  if (branches.length === 0) {
    const link = { cause, reading, message: ownMessage(reading, issues, [], rules) };
    return { links: [link], root: link, others: [] };
  }
  const inner = branches.reduce(weightier);
  const later = cause.later ? [readChain(cause.later, rules)] : [];
  const link = { cause, reading, message: ownMessage(reading, issues, inner.links, rules) };
  return {
    links: [link, ...inner.links],
    root: explainsBetter(link, inner.root) ? link : inner.root,
    others: [...inner.others, ...branches.filter((branch) => branch !== inner), ...later],
  };
}

/** The chains of an error's cause and of its aggregate members. */
function branchesOf(
  { cause, members }: Cause,
  reading: Reading,
  issues: Issues | undefined,
  rules: TextRules,
): Chain[] {
  const causes = cause ? [readChain(cause, rules)] : [];
  if (reading.coversMembers || members.length === 0) return causes;
  const chains = members.map((member) => readChain(member, rules));
  // A validator's members are told as its issues. One with an errno is no complaint about input, and sets the exit code.
  const areIssues = issues?.areMembers && chains.every(({ root }) => weight(root) <= WEIGHT.words);
  return areIssues ? causes : [...causes, ...chains];
}

/** Reads an error's message, without what it repeats of the links inside it. */
function ownMessage(
  reading: Reading,
  issues: Issues | undefined,
  inner: readonly Link[],
  rules: TextRules,
): Message {
  // A client's timeout gives the reason itself, and often wraps an error with the same words.
  const words = reading.isOwnTimeout ? reading.words : withoutRepeats(reading.words, inner);
  // A verb's text is Perl's, so it is not taken apart.
  if (reading.verb) return { text: fold(words), details: [] };
  return withQuotingLine(readMessage(words, rules, issues), reading.words, words);
}

/** Whether the outer link should give the reason. Between two errnos or statuses it should, but not between two messages. */
function explainsBetter(outer: Link, inner: Link): boolean {
  if (weight(outer) === weight(inner)) return weight(outer) > WEIGHT.words;
  return weight(outer) > weight(inner);
}

/** Removes what the text repeats of these errors. Whole messages go first, since they are the longest repeats. */
export function withoutRepeats(text: string, links: readonly Link[]): string {
  let own = text;
  for (const { cause } of links) own = withoutRepeat(own, cause.message.trim());
  if (!own || links.length === 0) return own;
  for (const { message } of links.toReversed()) own = withoutRepeat(own, message.text);
  return own;
}

/** Returns the text of an errno, a wait status or an HTTP status. Empty if the error has only its message. */
export function systemReason({ reason, errno, status, isOwnTimeout }: Reading): string {
  return isOwnTimeout ? '' : reason || errno?.text || describeStatus(status);
}

/** Returns why a chain failed: the root's errno or status in words, or else its class and its message. */
export function reasonFor(root: Link): string {
  return systemReason(root.reading) || withClass(root, root.message.text);
}

/** Puts an error's class in front of `words`, unless the class is only `Error` or the words start with it. */
export function withClass({ cause, reading }: Link, words: string): string {
  const type = cause.type === 'Error' || reading.verb ? '' : cause.type;
  // OpenSSL and gRPC end on a colon, with nothing after it.
  const text = trimStops(words, ' :');
  if (!text) return type;
  return type && !text.startsWith(type) ? `${type}: ${text}` : text;
}

/** Whether V8 or an assertion raised the error, so that its message describes the code and not the work. */
export function isEngineError({ cause }: Link): boolean {
  return cause.type !== 'Error' && ENGINE_TYPE.test(cause.type);
}

function weightier(first: Chain, second: Chain): Chain {
  return weight(second.root) > weight(first.root) ? second : first;
}

function weight({ cause, reading, message }: Link): number {
  if (reading.errno) return WEIGHT.errno;
  if (reading.status) return WEIGHT.waitStatus;
  if (reading.reason && reading.operation) return WEIGHT.failedRequest;
  const hasOwnClass = cause.type !== 'Error' && cause.members.length === 0;
  return reading.words || reading.reason || message.text || hasOwnClass ? WEIGHT.words : WEIGHT.nothing;
}
