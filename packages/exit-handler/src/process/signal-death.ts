import { builtin } from './builtin.js';
import { setTimeout } from './clock.js';
import { makeBlocking } from './undocumented.js';

// Time for the signal to come back through signal-exit, whose users (execa, for one) still have work to do.
const RERAISE_MS = 500;

export function signalNumber(signal: NodeJS.Signals): number | undefined {
  return builtin('os').constants.signals[signal];
}

/** What a shell reports for a death by this signal. */
export function signalExitCode(signal: NodeJS.Signals): number {
  return 128 + (signalNumber(signal) ?? 0);
}

/** The kernel drops a signal that PID 1 has no handler for, and on Windows raising one is a plain exit 1. */
export function canDieBySignal(): boolean {
  return process.pid !== 1 && process.platform !== 'win32';
}

/** Our own listener must be gone by now. Where the signal does not kill, `exit` stands in for it. */
export function dieBySignal(signal: NodeJS.Signals, exit: (code: number) => void): void {
  const fallBack = (): void => exit(signalExitCode(signal));
  if (!canDieBySignal()) fallBack();
  restoreStdio();
  setTimeout(fallBack, RERAISE_MS);
  process.kill(process.pid, signal);
}

/** Node does this as a signal kills it, but no longer once the signal has had a listener. */
export function restoreStdio(): void {
  for (const name of ['stdin', 'stdout', 'stderr'] as const) {
    try {
      if (name === 'stdin' && process.stdin.isRaw) process.stdin.setRawMode(false);
      makeBlocking(process[name]);
    } catch {
      // The terminal has hung up, or the descriptor is closed.
    }
  }
}
