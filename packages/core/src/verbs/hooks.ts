import { writeToStderr } from '../host.js';
import { formatError } from '../render/format-error.js';
import type { CantError } from './cant-error.js';

interface Hook<Value> {
  handlers: Set<(value: Value) => unknown>;
  running: boolean;
}

// Two copies of core in one process share their hooks.
const HOOKS: unique symbol = Symbol.for('cant.hooks');
const shared = globalThis as { [HOOKS]?: { die: Hook<CantError>; warn: Hook<string> } };

/**
 * Perl's `$SIG{__DIE__}`: sees each error just before a verb throws it, and may throw another instead.
 * Returns its remover.
 */
export function onDie(handler: (error: CantError) => unknown): () => void {
  return add(hooks().die, handler);
}

/** Perl's `$SIG{__WARN__}`: gets each warning's text in place of stderr. Returns its remover. */
export function onWarn(handler: (text: string) => unknown): () => void {
  return add(hooks().warn, handler);
}

export function raise(error: CantError): never {
  run(hooks().die, error);
  throw error;
}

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

/** As in Perl, a hook is off while it runs, so that it can use the verbs itself. */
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
