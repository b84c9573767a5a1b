import { writeToStderr } from '../host.js';
import { formatError } from '../render/format-error.js';
import type { CantError } from './cant-error.js';

interface Hook<Value> {
  handlers: Set<(value: Value) => unknown>;
  running: boolean;
}

// The hooks are kept on `globalThis`, so that two copies of this package in one process share them.
const HOOKS: unique symbol = Symbol.for('cant.hooks');
const shared = globalThis as { [HOOKS]?: { die: Hook<CantError>; warn: Hook<string> } };

/**
 * Registers a handler that is called with each `CantError` just before it is thrown, like Perl's `$SIG{__DIE__}`. The
 * handler may throw another error instead. Returns a function that removes the handler.
 *
 * @example
 * const remove = onDie((error) => console.log(error.message));
 * attempt(() => die('No config')); // Logs "No config"
 */
export function onDie(handler: (error: CantError) => unknown): () => void {
  return add(hooks().die, handler);
}

/**
 * Registers a handler for the warnings from `warn()`, `wcant()`, `carp()` and `cluck()`, like Perl's `$SIG{__WARN__}`.
 * Each warning's text then goes to the handler and not to stderr. Returns a function that removes the handler.
 *
 * @example
 * const remove = onWarn((text) => console.log(text.toUpperCase()));
 * warn('Disk is nearly full\n'); // Logs "DISK IS NEARLY FULL"
 */
export function onWarn(handler: (text: string) => unknown): () => void {
  return add(hooks().warn, handler);
}

/** Calls the `onDie` handlers, and then throws the error. */
export function raise(error: CantError): never {
  run(hooks().die, error);
  throw error;
}

/** Passes the error's text to the `onWarn` handlers, or writes it to stderr if no handler runs. */
export function emitWarning(error: CantError): void {
  const text = formatError(error, { facts: false });
  if (!run(hooks().warn, text)) writeToStderr(text);
}

function hooks(): { die: Hook<CantError>; warn: Hook<string> } {
  shared[HOOKS] ??= {
    die: { handlers: new Set(), running: false },
    warn: { handlers: new Set(), running: false },
  };
  return shared[HOOKS];
}

function add<Value>({ handlers }: Hook<Value>, handler: (value: Value) => unknown): () => void {
  if (typeof handler !== 'function') throw new TypeError('The handler must be a function');
  handlers.add(handler);
  return () => void handlers.delete(handler);
}

/**
 * Calls the hook's handlers, and returns false if none ran. As in Perl, a hook is disabled while it runs, so that a
 * handler can itself call `die()` or `warn()`.
 */
function run<Value>(hook: Hook<Value>, value: Value): boolean {
  if (hook.running || hook.handlers.size === 0) return false;
  hook.running = true;
  try {
    for (const handler of [...hook.handlers]) handler(value);
  } finally {
    hook.running = false;
  }
  return true;
}
