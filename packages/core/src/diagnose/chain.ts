import { describeStatus } from '../rules/wait-status.js';
import { type Cause, readCauses } from './causes.js';
import { trimStops } from './phrasing/clause.js';
import { fold } from './phrasing/repeats.js';
import { read } from './readers/index.js';
import type { Reading } from './readers/reader.js';

/** An error, and what its reader made of it. */
export interface Link {
  cause: Cause;
  reading: Reading;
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

const ENGINE_TYPE = /^(?:(?:Type|Reference|Range|Syntax|Assertion)Error)$/;

export function chainOf(error: unknown): Chain {
  return follow(readCauses(error));
}

/** The text of an errno, a wait status or the like; empty if the error has only its message. */
export function systemReason({ reason, errno, status }: Reading): string {
  return reason || errno?.text || describeStatus(status);
}

/** Why a chain failed. `words` stands in for the root's message. */
export function reasonFor({ cause, reading }: Link, words: string = fold(reading.words)): string {
  const type = cause.type === 'Error' || reading.verb ? '' : cause.type;
  // OpenSSL and gRPC end on a colon, with nothing after it.
  const text = trimStops(words, ' :');
  return (
    systemReason(reading) || (type && text && !text.startsWith(type) ? `${type}: ${text}` : text || type)
  );
}

/** Raised by the engine or an assertion, so its message describes the code and not the work. */
export function isEngineError({ cause }: Link): boolean {
  return cause.type !== 'Error' && ENGINE_TYPE.test(cause.type);
}

function follow(cause: Cause): Chain {
  const link = { cause, reading: read(cause) };
  const members = link.reading.coversMembers ? [] : cause.members;
  if (!cause.cause && members.length === 0) return { links: [link], root: link, others: [] };
  const branches = (cause.cause ? [cause.cause, ...members] : members).map(follow);
  const best = branches.reduce((first, next) => (weight(next.root) > weight(first.root) ? next : first));
  const isRoot = weight(link) > weight(best.root) || (weight(link) > 1 && weight(link) === weight(best.root));
  return {
    links: [link, ...best.links],
    root: isRoot ? link : best.root,
    others: [...best.others, ...branches.filter((branch) => branch !== best)],
  };
}

/** An errno anywhere beats a status anywhere, and either beats words. */
function weight({ cause, reading }: Link): number {
  if (reading.errno) return 4;
  if (reading.status) return 3;
  if (reading.reason && reading.operation) return 2;
  return reading.words || reading.reason || (cause.type !== 'Error' && cause.members.length === 0) ? 1 : 0;
}
