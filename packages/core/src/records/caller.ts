import { findFrame } from '../diagnose/locate/frames.js';
import { readChain } from '../diagnose/read/chain.js';
import { unwrap } from '../diagnose/unwrap/causes.js';
import { callsOf, capture } from '../verbs/call-site.js';

export function pointsAtApplication(error: unknown): boolean {
  return readChain(unwrap(error)).links.some(({ cause }) => findFrame(cause.frames, isApplication));
}

/** The application's deepest call on the stack, as a record's `caller` has it. */
export function applicationCaller(): string | undefined {
  const call = callsOf(capture(applicationCaller)).find(isApplication);
  return call && `${call.file}:${call.line}`;
}

function isApplication({ origin }: { origin: string }): boolean {
  return origin === 'application';
}
