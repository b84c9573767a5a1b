import { reasonOf } from '../diagnose/exit-info.js';
import { isObject } from '../property.js';
import { escapeText } from '../render/escape.js';
import { dieText } from '../rules/die.js';
import { type AnyFunction, captureStack, framesOfStack } from './call-site.js';
import { createCantError } from './cant-error.js';
import { raise } from './hooks.js';
import { isFailedProcessResult, settle } from './settle.js';

/** How `fatal` decides that a call has failed, and how it names the function in the error. */
export interface FatalOptions<Result = unknown> {
  /**
   * Returns true for a result that is a failure. By default, the failures are `false`, `null` and the result of a
   * failed child process.
   */
  failed?: (result: Result) => boolean;
  /** The name to show when wrapping a single function. Defaults to the function's `name`. */
  name?: string;
}

type FunctionKey<Source> = {
  [Key in keyof Source]: Source[Key] extends AnyFunction ? Key : never;
}[keyof Source];

const MAX_ARGUMENT_LENGTH = 64;

/**
 * Returns a wrapper for `fn` that throws `Can't NAME(ARGS): REASON` if `fn` throws, rejects, or returns `false`, `null`
 * or the result of a failed child process. It is modelled on Perl's Fatal and autodie modules.
 *
 * @example
 * fatal(existsSync)('/etc/app.json');
 * // Can't existsSync('/etc/app.json'): returned false at app.js line 1.
 */
export function fatal<Fn extends AnyFunction>(fn: Fn, options?: FatalOptions<Awaited<ReturnType<Fn>>>): Fn;
/**
 * Returns a view of an object or module in which each named function throws `Can't NAME(ARGS): REASON` if it throws,
 * rejects, or returns `false`, `null` or the result of a failed child process. The original is unchanged.
 *
 * @example
 * fatal(fs, ['rmdirSync']).rmdirSync('/tmp/gone');
 * // Can't rmdirSync('/tmp/gone'): No such file or directory at app.js line 1.
 */
export function fatal<Source extends object>(
  source: Source,
  names: readonly FunctionKey<Source>[],
  options?: FatalOptions,
): Source;
export function fatal(source: object, namesOrOptions?: unknown, options?: FatalOptions): object {
  if (Array.isArray(namesOrOptions)) return wrapMembers(source, namesOrOptions, options);
  return wrap(source, namesOrOptions as FatalOptions | undefined);
}

function wrapMembers(source: object, names: PropertyKey[], options: FatalOptions | undefined): object {
  const view = {};
  // Methods must run on the original object, because the view lacks its private fields and internal slots.
  const receiverFor = (self: unknown): unknown => (self === view || self === undefined ? source : self);
  // The view forwards every own and inherited property to `source`. The named functions are then replaced.
  for (let owner = source; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner).filter((name) => !Object.hasOwn(view, name))) {
      const mayBeMethod = owner !== source && key !== 'constructor';
      const read = (): unknown => {
        const member = Reflect.get(source, key);
        return mayBeMethod && typeof member === 'function' ? member.bind(source) : member;
      };
      const write = (value: unknown): unknown => Reflect.set(source, key, value);
      Object.defineProperty(view, key, {
        get: read,
        set: write,
        enumerable: owner === source,
        configurable: true,
      });
    }
  }
  for (const name of names) {
    const value = wrap(Reflect.get(source, name), { ...options, name: String(name) }, receiverFor);
    Object.defineProperty(view, name, { value, enumerable: true, writable: true });
  }
  return view;
}

/** Returns `fn` wrapped so that it throws on failure. `receiverFor` turns the wrapper's `this` into that of `fn`. */
function wrap(
  fn: unknown,
  options: FatalOptions = {},
  receiverFor = (self: unknown): unknown => self,
): AnyFunction {
  if (typeof fn !== 'function')
    throw new TypeError(`fatal() cannot wrap ${options.name ?? 'that'}: not a function`);
  const { name = fn.name || '__ANON__', failed = isFailedResult } = options;
  function wrapped(this: unknown, ...args: unknown[]): unknown {
    const stack = captureStack(wrapped);
    const fail = (cause: unknown, reason: string = reasonOf(cause)): never => {
      const frames = framesOfStack(stack);
      const message = `Can't ${name}(${args.map(showArgument).join(', ')})${reason && `: ${reason}`}`;
      return raise(
        createCantError({ style: 'die', message, text: dieText(message, frames[0]) }, cause, frames),
      );
    };
    const checkResult = (value: unknown): unknown => {
      if (!failed(value)) return value;
      return isFailedProcessResult(value) ? fail(value) : fail(undefined, `returned ${showArgument(value)}`);
    };
    return settle(() => Reflect.apply(fn as AnyFunction, receiverFor(this), args), checkResult, fail);
  }
  return Object.defineProperties(wrapped, { name: { value: fn.name }, length: { value: fn.length } });
}

function isFailedResult(result: unknown): boolean {
  return result === false || result === null || isFailedProcessResult(result);
}

function showArgument(value: unknown): string {
  if (typeof value === 'function') return '[Function]';
  if (value instanceof URL) return showArgument(value.href);
  // An object's contents are not shown, because options and payloads can be large and can hold secrets.
  if (isObject(value)) return Array.isArray(value) ? '[...]' : '{...}';
  // `escapeText` also hides a URL's password. It runs before the cut, which could remove the `@` that marks a password.
  const text = escapeText(String(value));
  const short = text.length > MAX_ARGUMENT_LENGTH ? `${text.slice(0, MAX_ARGUMENT_LENGTH - 3)}...` : text;
  return typeof value === 'string' ? `'${short}'` : short;
}
