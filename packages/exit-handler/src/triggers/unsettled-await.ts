import type { EndingController } from '../ending/controller.js';
import { nextTurn } from '../process/clock.js';
import { isTopLevelAwaitListener } from '../process/undocumented.js';

/** Node's own exit code for a top-level await that never settled. */
export const UNSETTLED_AWAIT_CODE = 13;

type RegisterHooks = (hooks: { load(): never }) => { deregister(): void };

export function reportUnsettledAwait(controller: EndingController): void {
  // The stack is emptied, since none of its frames would be in the user's code.
  const error = Object.assign(new Error('Unable to finish: a top-level await never settled'), { stack: '' });
  controller.crash(error, { fixedCode: UNSETTLED_AWAIT_CODE });
}

/** Whether the main module is stuck at a top-level await. Always false after Node 20: see `mayAwaitBeUnsettled`. */
export function isAwaitUnsettled(): boolean {
  return process.exitCode === undefined && process.listeners('exit').some(isTopLevelAwaitListener);
}

/**
 * Whether the main module seems stuck at a top-level await, on a Node that has `module.registerHooks`. Importing the
 * main module again settles only if it has finished. A `load` hook that throws makes sure that no code is loaded or run.
 */
export async function mayAwaitBeUnsettled(): Promise<boolean> {
  const { registerHooks } = process.getBuiltinModule('module') as { registerHooks?: RegisterHooks };
  const url = process.exitCode === undefined && registerHooks && mainModuleUrl();
  if (!url) return false;
  const loadBlocker = registerHooks({
    load(): never {
      throw new Error('Not the main module');
    },
  });
  const imported = import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch(() => {});
  const answer = Promise.race([imported.then(() => false), nextTurn().then(() => true)]);
  return answer.finally(() => loadBlocker.deregister());
}

/** Returns undefined when the main module is CommonJS or cannot be found. */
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
