import { onExit } from 'signal-exit';
import type { EndingController } from '../ending/controller.js';
import { canDieBySignal, restoreStdio, signalExitCode } from '../process/signal-death.js';

// What `process.emit` was when signal-exit loaded, and what signal-exit has put there since.
const knownEmits = new WeakSet<object>([process.emit]);

/** signal-exit has the last word: after every `exit` listener, and on a signal that gets no graceful ending. */
export function watchLastResort(controller: EndingController): () => void {
  const afterAll = (code: number | null | undefined, signal: NodeJS.Signals | null): void => {
    controller.finishSync(signal ? { signal } : { code: code ?? 0 });
    if (!signal) return;
    // signal-exit is about to raise it again.
    if (!canDieBySignal()) process.exit(signalExitCode(signal));
    restoreStdio();
  };
  const remove = keepingOthersPatch(() => onExit(afterAll, { alwaysLast: true }));
  return () => keepingOthersPatch(remove);
}

/** signal-exit overwrites `process.emit`, and with it any patch made since it loaded, such as its version 3's. */
function keepingOthersPatch<Result>(change: () => Result): Result {
  const before = process.emit;
  const result = change();
  if (process.emit !== before) knownEmits.add(process.emit);
  if (!knownEmits.has(before)) process.emit = before;
  return result;
}
