import type { Location } from '../rules/location.js';
import { locationOf, parseFrames, type StackFrame } from '../stack/frames.js';

/** A parsed stack frame. `text` is the frame's line as V8 wrote it. */
export interface CallFrame extends StackFrame {
  text: string;
}

/** The result of `captureStack`. Read `stack` only when it is needed, because V8 formats it then, which is slow. */
export interface CapturedStack {
  stack?: unknown;
}

export type AnyFunction = (...args: never[]) => unknown;

// The number of frames to capture. V8's default of 10 would often end before the application's call into a library.
const FRAME_LIMIT = 100;

/**
 * Returns the file and line of the call to `here`, like Perl's `__FILE__` and `__LINE__`.
 *
 * @example
 * here(); // { file: 'app.js', line: 1 }
 */
export function here(): Location {
  return locationOf(framesOfStack(captureStack(here))[0]) ?? { file: 'unknown', line: 0 };
}

/**
 * Returns the current stack, starting at the caller of `callee`. The stack is captured as text, and not as V8's
 * CallSite objects, because Node applies source maps only to the text.
 */
export function captureStack(callee: AnyFunction): CapturedStack {
  const captured: CapturedStack = {};
  const limit = Error.stackTraceLimit;
  // Under --frozen-intrinsics an assignment would throw, whereas Reflect.set does nothing.
  Reflect.set(Error, 'stackTraceLimit', Math.max(limit || 0, FRAME_LIMIT));
  Error.captureStackTrace?.(captured, callee);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return captured;
}

/** Returns the frames in application and library code, innermost first, without Node's own. */
export function framesOfStack({ stack }: CapturedStack): CallFrame[] {
  return (typeof stack === 'string' ? stack : '')
    .split('\n')
    .flatMap((text) => parseFrames(text).map((frame) => ({ ...frame, text })))
    .filter((frame) => frame.origin !== 'runtime');
}
