import { chainOf } from '../diagnose/chain.js';
import { findFrame } from '../diagnose/stack/frames.js';
import { callsOf, capture } from '../verbs/call-site.js';

export function pointsAtApplication(error: unknown): boolean {
  return chainOf(error).links.some(({ cause }) => findFrame(cause.frames, isApplication));
}

/** The application's deepest call on the stack, as a record's `caller` has it. */
export function applicationCaller(): string | undefined {
  const call = callsOf(capture(applicationCaller)).find(isApplication);
  return call && `${call.file}:${call.line}`;
}

function isApplication({ origin }: { origin: string }): boolean {
  return origin === 'application';
}
