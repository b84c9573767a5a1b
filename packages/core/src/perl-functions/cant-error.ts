import { exitInfoOfError } from '../diagnose/exit-info.js';
import type { CantErrorData } from '../diagnose/readers/parsed-error.js';
import { safeGet } from '../property.js';
import { locationOf } from '../stack/frames.js';
import type { CallFrame } from './call-site.js';

/**
 * The class of the errors that this package's `cant()`, `die()`, `croak()`, `confess()` and `fatal()` throw.
 * `instanceof` works even between two copies of this package.
 *
 * @example
 * attempt(() => die('No config')).error instanceof CantError; // true
 */
export const CantError: CantErrorClass = /* @__PURE__ */ defineCantError();

/** An instance of the class above. It is an ordinary `Error`, and keeps its `cause`. */
export interface CantError extends Error {
  /** The error's printed text, errno and location, as plain data that survives serialization. */
  cant?: CantErrorData;
}

/** The constructor of `CantError`, which takes the same arguments as `Error`. */
export interface CantErrorClass {
  new (message?: string, options?: { cause?: unknown }): CantError;
  readonly prototype: CantError;
}

/**
 * Returns a CantError with this `message` and `cause`, whose stack is `frames` and whose location is `frames[0]`.
 * `text` is what is printed for the error, and includes the location. `style` is `'cant'` if the program's name is to
 * be printed before the text, and otherwise `'die'`.
 */
export function createCantError(
  { style, message, text }: Pick<CantErrorData, 'style' | 'text'> & { message: string },
  cause: unknown,
  frames: CallFrame[],
): CantError {
  const error = new CantError(message, cause == null ? undefined : { cause });
  const { code, status } = exitInfoOfError(cause);
  const location = locationOf(frames[0]);
  error.stack = [`CantError: ${message}`, ...frames.map((frame) => frame.text)].join('\n');
  error.cant = { style, text, ...(code && { errno: code }), ...(status && { status }), location };
  return error;
}

// The class is defined inside a function so that a bundler can drop it from programs that only format errors.
function defineCantError(): CantErrorClass {
  // `instanceof` tests for this symbol, which every copy of the package shares.
  const brand = Symbol.for('cant.CantError');
  class Branded extends Error {
    static override [Symbol.hasInstance](this: unknown, value: unknown): boolean {
      // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every CantError
      return this === Branded ? safeGet(value, brand) === true : super[Symbol.hasInstance](value);
    }
  }
  const name = { value: 'CantError', writable: true, configurable: true };
  Object.defineProperties(Branded.prototype, { name, [brand]: { value: true } });
  return Object.defineProperty(Branded, 'name', name);
}
