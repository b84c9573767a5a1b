import type { Location } from '../rules/location.js';
import { locationOf, parseFrames, type StackFrame } from '../stack/frames.js';

/** A frame, with its line of the stack text. */
export interface CallFrame extends StackFrame {
  text: string;
}

/** A captured stack. V8 formats `stack` when it is first read, which is slow, so it is read only after a failure. */
export interface CallSite {
  stack?: unknown;
}

export type AnyFunction = (...args: never[]) => unknown;

// V8's default of 10 frames would often end inside a library, before the caller that should be blamed.
const FRAME_LIMIT = 100;

/**
 * Returns the file and line of the call to `here`, like Perl's `__FILE__` and `__LINE__`.
 *
 * @example
 * here(); // { file: 'app.js', line: 1 }
 */
export function here(): Location {
  return locationOf(framesOfCallSite(captureCallSite(here))[0]) ?? { file: 'unknown', line: 0 };
}

/** Captures the stack from the caller of `callee` outwards, as text, to which Node applies source maps. */
export function captureCallSite(callee: AnyFunction): CallSite {
  const site: CallSite = {};
  const limit = Error.stackTraceLimit;
  // Under --frozen-intrinsics an assignment would throw, whereas Reflect.set does nothing.
  Reflect.set(Error, 'stackTraceLimit', Math.max(limit || 0, FRAME_LIMIT));
  Error.captureStackTrace?.(site, callee);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return site;
}

/** Returns the frames in application and library code, innermost first, without Node's own. */
export function framesOfCallSite({ stack }: CallSite): CallFrame[] {
  return (typeof stack === 'string' ? stack : '')
    .split('\n')
    .flatMap((text) => parseFrames(text).map((frame) => ({ ...frame, text })))
    .filter((call) => call.origin !== 'runtime');
}
