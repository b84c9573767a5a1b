import { onExit } from 'signal-exit';
import type { EndingController } from '../ending/controller.js';
import { canDieBySignal, restoreStdio, signalExitCode } from '../process/signal-death.js';

// The versions of `process.emit` that signal-exit may overwrite: the one at startup, and signal-exit's own patches.
const replaceableEmits = new WeakSet<object>([process.emit]);

/**
 * Uses the signal-exit package to call `controller.finishSync`, the exit handler's last synchronous cleanup, just
 * before the process ends. That is after all `exit` listeners, or on a fatal signal that no other listener handles,
 * such as SIGQUIT. Returns a function that stops watching.
 */
export function watchSignalExit(controller: EndingController): () => void {
  const onProcessEnd = (code: number | null | undefined, signal: NodeJS.Signals | null): void => {
    controller.finishSync(signal ? { signal } : { code: code ?? 0 });
    if (!signal) return;
    // When we return, signal-exit kills the process with the signal. That does not work as PID 1 or on Windows, so
    // there we exit with the code that a shell would report.
    if (!canDieBySignal()) process.exit(signalExitCode(signal));
    // Node does not reset the terminal and pipes when it is killed by a signal that has had a listener.
    restoreStdio();
  };
  const remove = keepingOtherPatches(() => onExit(onProcessEnd, { alwaysLast: true }));
  return () => keepingOtherPatches(remove);
}

/**
 * Runs `change` and returns its result. `change` turns signal-exit on or off, which overwrites `process.emit`. If other
 * code, such as version 3 of signal-exit, had patched `process.emit`, this puts that patch back.
 */
function keepingOtherPatches<Result>(change: () => Result): Result {
  const before = process.emit;
  const result = change();
  if (process.emit !== before) replaceableEmits.add(process.emit);
  if (!replaceableEmits.has(before)) process.emit = before;
  return result;
}
