import { describeStatus } from '../rules/wait-status.js';
import { fold, trimStops } from '../text/words.js';
import type { Cause } from './causes/causes.js';
import { findIssues } from './message/issues.js';
import { type Message, readMessage } from './message/message.js';
import { withoutRepeat } from './message/repeats.js';
import { readOne } from './readers/index.js';
import type { Reading } from './readers/reading.js';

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

export function readChain(cause: Cause): Chain {
  const reading = readOne(cause);
  const issues = reading.errno || reading.verb ? undefined : findIssues(cause.fields);
  const members = reading.coversMembers ? [] : cause.members.map(readChain);
  // A member with an errno is no complaint about input, and it sets the exit code.
  const areIssues = issues?.areMembers && members.every(({ root }) => weight(root) <= 1);
  const branches = [...(cause.cause ? [readChain(cause.cause)] : []), ...(areIssues ? [] : members)];
  const best = branches.length > 0 ? branches.reduce(weightier) : undefined;
  // A timeout gives the reason itself, and often wraps an error with the same words.
  const words = withoutRepeats(reading.words, best && !reading.isOwnTimeout ? best.links : []);
  // A verb's text is Perl's, and keeps its layout.
  const message = reading.verb ? { text: fold(words), details: [] } : readMessage(words, issues);
  const link = { cause, reading, message };
  if (!best) return { links: [link], root: link, others: [] };
  const isRoot = weight(link) > weight(best.root) || (weight(link) > 1 && weight(link) === weight(best.root));
  return {
    links: [link, ...best.links],
    root: isRoot ? link : best.root,
    others: [...best.others, ...branches.filter((branch) => branch !== best)],
  };
}

/** The text, less what it repeats of these errors. Whole messages go first, since they are the longest repeats. */
export function withoutRepeats(text: string, links: readonly Link[]): string {
  let own = text;
  for (const { cause } of links) own = withoutRepeat(own, cause.message.trim());
  for (const { message } of links.toReversed()) own = withoutRepeat(own, message.text);
  return own;
}

/** The text of an errno, a wait status or the like; empty if the error has only its message. */
export function systemReason({ reason, errno, status, isOwnTimeout }: Reading): string {
  return isOwnTimeout ? '' : reason || errno?.text || describeStatus(status);
}

/** Why a chain failed. `words` stands in for the root's message. */
export function reasonFor({ cause, reading, message }: Link, words: string = message.text): string {
  const system = systemReason(reading);
  if (system) return system;
  const type = cause.type === 'Error' || reading.verb ? '' : cause.type;
  // OpenSSL and gRPC end on a colon, with nothing after it.
  const text = trimStops(words, ' :');
  return type && text && !text.startsWith(type) ? `${type}: ${text}` : text || type;
}

/** Raised by the engine or an assertion, so its message describes the code and not the work. */
export function isEngineError({ cause }: Link): boolean {
  return cause.type !== 'Error' && ENGINE_TYPE.test(cause.type);
}

function weightier(first: Chain, second: Chain): Chain {
  return weight(second.root) > weight(first.root) ? second : first;
}

/** An errno anywhere beats a status anywhere, and either beats words. */
function weight({ cause, reading, message }: Link): number {
  if (reading.errno) return 4;
  if (reading.status) return 3;
  if (reading.reason && reading.operation) return 2;
  const isNamed = cause.type !== 'Error' && cause.members.length === 0;
  return reading.words || reading.reason || message.text || isNamed ? 1 : 0;
}
