import type { Location } from '../rules/location.js';
import { locationOf, parseFrames, type StackFrame } from '../stack/frames.js';

/** A frame, with its line of the stack text. */
export interface Call extends StackFrame {
  text: string;
}

/** A captured stack. Reading it is the costly part, and waits until something fails. */
export interface CallSite {
  stack?: unknown;
}

export type AnyFunction = (...args: never[]) => unknown;

// The default of 10 would often end inside the library whose caller we want.
const FRAME_LIMIT = 100;

/** Perl's `__FILE__` and `__LINE__`. */
export function here(): Location {
  return locationOf(callsOf(capture(here))[0]) ?? { file: 'unknown', line: 0 };
}

/** The stack below `verb`. It is read as text, which is where source maps apply. */
export function capture(verb: AnyFunction): CallSite {
  const site: CallSite = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set does not throw under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', Math.max(limit || 0, FRAME_LIMIT));
  Error.captureStackTrace?.(site, verb);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return site;
}

/** The calls in application and library code, deepest first. */
export function callsOf({ stack }: CallSite): Call[] {
  return (typeof stack === 'string' ? stack : '')
    .split('\n')
    .flatMap((text) => parseFrames(text).map((frame) => ({ ...frame, text })))
    .filter((call) => call.origin !== 'runtime');
}
