import { onExit } from 'signal-exit';
import type { EndingController } from '../ending/controller.js';
import { canDieBySignal, restoreStdio, signalExitCode } from '../process/signal-death.js';

// The value of `process.emit` when signal-exit loaded, and each function that signal-exit has put there since.
const knownEmits = new WeakSet<object>([process.emit]);

/**
 * Registers a callback with signal-exit, which calls it after every `exit` listener, and on a fatal signal that gets no
 * graceful ending. Returns a function that removes the callback.
 */
export function watchSignalExit(controller: EndingController): () => void {
  const onProcessEnd = (code: number | null | undefined, signal: NodeJS.Signals | null): void => {
    controller.finishSync(signal ? { signal } : { code: code ?? 0 });
    if (!signal) return;
    // signal-exit is about to raise the signal again.
    if (!canDieBySignal()) process.exit(signalExitCode(signal));
    restoreStdio();
  };
  const remove = keepingOtherPatches(() => onExit(onProcessEnd, { alwaysLast: true }));
  return () => keepingOtherPatches(remove);
}

/**
 * Runs `change`, which turns signal-exit on or off and so overwrites `process.emit`. If other code, such as version 3
 * of signal-exit, had patched `process.emit`, this puts that patch back.
 */
function keepingOtherPatches<Result>(change: () => Result): Result {
  const before = process.emit;
  const result = change();
  if (process.emit !== before) knownEmits.add(process.emit);
  if (!knownEmits.has(before)) process.emit = before;
  return result;
}
