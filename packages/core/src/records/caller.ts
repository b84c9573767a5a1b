import { chainOf } from '../diagnose/chain.js';
import { isApplication } from '../diagnose/location.js';
import { findFrame } from '../stack/frames.js';
import { type AnyFunction, callsOf, capture } from '../verbs/call-site.js';

export function pointsAtApplication(error: unknown): boolean {
  return chainOf(error).links.some(({ cause }) => findFrame(cause.frames, isApplication));
}

/**
 * The application's deepest call below `callee`, as a record's `caller` has it. The stack is cut by the function,
 * since in a bundle no file name tells the application from pino or from us.
 */
export function applicationCaller(callee: AnyFunction): string | undefined {
  const call = callsOf(capture(callee)).find(isApplication);
  return call && `${call.file}:${call.line}`;
}
