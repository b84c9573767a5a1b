import { outcomeOfError } from '../diagnose/outcome.js';
import type { VerbRecord } from '../diagnose/readers/reading.js';
import { get } from '../property.js';
import { locationOf } from '../stack/frames.js';
import type { Call } from './call-site.js';

/** What the verbs throw. `instanceof` holds across copies of this package. */
export const CantError: CantErrorClass = /* @__PURE__ */ defineCantError();

/** An ordinary `Error`, with its `cause`. */
export interface CantError extends Error {
  /** What a verb knew, as plain data that survives a serializer. */
  cant?: VerbRecord;
}

/** The constructor takes what `Error`'s does. */
export interface CantErrorClass {
  new (message?: string, options?: { cause?: unknown }): CantError;
  readonly prototype: CantError;
}

/** `calls` start at the one to blame, so that even the bare stack points there. */
export function createCantError(
  { style, message, text }: Pick<VerbRecord, 'style' | 'text'> & { message: string },
  cause: unknown,
  calls: Call[],
): CantError {
  const error = new CantError(message, cause == null ? undefined : { cause });
  const { code, status } = outcomeOfError(cause);
  const location = locationOf(calls[0]);
  error.stack = [`CantError: ${message}`, ...calls.map((call) => call.text)].join('\n');
  error.cant = { style, text, ...(code && { errno: code }), ...(status && { status }), location };
  return error;
}

// In a function, so that a bundler can drop it from programs that only format.
function defineCantError(): CantErrorClass {
  const brand = Symbol.for('cant.CantError');
  class Branded extends Error {
    static override [Symbol.hasInstance](this: unknown, value: unknown): boolean {
      // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every CantError
      return this === Branded ? get(value, brand) === true : super[Symbol.hasInstance](value);
    }
  }
  const name = { value: 'CantError', writable: true, configurable: true };
  Object.defineProperties(Branded.prototype, { name, [brand]: { value: true } });
  return Object.defineProperty(Branded, 'name', name);
}
