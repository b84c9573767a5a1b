import type { EndingController } from '../ending/controller.js';
import { builtin } from '../process/builtin.js';
import { nextTurn } from '../process/clock.js';
import { isNodesAwaitListener } from '../process/undocumented.js';

export const UNSETTLED_AWAIT_CODE = 13;

type RegisterHooks = (hooks: { load(): never }) => { deregister(): void };

export function reportUnsettledAwait(controller: EndingController): void {
  // With no frames, since none of them would be the user's.
  const error = Object.assign(new Error('Unable to finish: a top-level await never settled'), { stack: '' });
  controller.crash(error, { fixedCode: UNSETTLED_AWAIT_CODE });
}

/** Only Node 20 shows it before the `exit` event. */
export function isAwaitUnsettled(): boolean {
  return process.exitCode === undefined && process.listeners('exit').some(isNodesAwaitListener);
}

/** On later Node, importing the main module again settles only if it has finished. Nothing is loaded or run. */
export async function mayAwaitBeUnsettled(): Promise<boolean> {
  const { registerHooks } = builtin('module') as { registerHooks?: RegisterHooks };
  const url = process.exitCode === undefined && registerHooks && mainModuleUrl();
  if (!url) return false;
  const refusal = registerHooks({
    load(): never {
      throw new Error('Not the main module');
    },
  });
  const imported = import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch(() => {});
  const answer = Promise.race([imported.then(() => false), nextTurn().then(() => true)]);
  return answer.finally(() => refusal.deregister());
}

function mainModuleUrl(): string | undefined {
  try {
    // CommonJS has no top-level await.
    if (process.mainModule || !process.argv[1]) return undefined;
    const path = builtin('module').createRequire(process.execPath).resolve(process.argv[1]);
    return builtin('url').pathToFileURL(path).href;
  } catch {
    return undefined;
  }
}
