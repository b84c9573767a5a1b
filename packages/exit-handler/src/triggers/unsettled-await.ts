import type { EndingController } from '../ending/controller.js';
import { nextTurn } from '../process/clock.js';
import { isTopLevelAwaitListener } from '../process/undocumented.js';

/** Node's own exit code for a top-level await that never settled. */
export const UNSETTLED_AWAIT_CODE = 13;

/** The part of Node's `module.registerHooks` that is used here. Node 20 lacks that function. */
type RegisterHooks = (hooks: { load(): never }) => { deregister(): void };

/** Reports a top-level await that never settled as a crash, which ends the process with Node's code for that case. */
export function crashForUnsettledAwait(controller: EndingController): void {
  // The stack is emptied, since none of its frames would be in the user's code.
  const error = Object.assign(new Error('Unable to finish: a top-level await never settled'), { stack: '' });
  controller.crash(error, { fixedCode: UNSETTLED_AWAIT_CODE });
}

/**
 * Whether the main module is stuck at a top-level await. Node 20 keeps an `exit` listener until that module has
 * finished. Always false on later versions, or if the program has set an exit code, which Node 20 then uses.
 */
export function isAwaitUnsettledOnNode20(): boolean {
  return process.exitCode === undefined && process.listeners('exit').some(isTopLevelAwaitListener);
}

/**
 * Whether the main module seems stuck at a top-level await: importing it again does not settle within one turn of the
 * event loop. Always false for CommonJS, after a nonzero exit code, or if Node lacks `module.registerHooks`.
 */
export async function mayAwaitBeUnsettled(): Promise<boolean> {
  const { registerHooks } = process.getBuiltinModule('module') as { registerHooks?: RegisterHooks };
  const url = !process.exitCode && registerHooks && mainModuleUrl();
  if (!url) return false;
  // The main module is already cached, so importing it loads nothing. But `url` is only a guess from `process.argv`, so
  // this hook keeps any other file from being loaded and run.
  const loadBlocker = registerHooks({
    load(): never {
      throw new Error('Not the main module');
    },
  });
  const imported = import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch(() => {});
  const isStuck = Promise.race([imported.then(() => false), nextTurn().then(() => true)]);
  return isStuck.finally(() => loadBlocker.deregister());
}

/** Returns the main module's `file:` URL, or undefined when that module is CommonJS or cannot be found. */
function mainModuleUrl(): string | undefined {
  try {
    // CommonJS has no top-level await.
    if (process.mainModule || !process.argv[1]) return undefined;
    const path = process.getBuiltinModule('module').createRequire(process.execPath).resolve(process.argv[1]);
    return process.getBuiltinModule('url').pathToFileURL(path).href;
  } catch {
    return undefined;
  }
}
