import { builtin } from './builtin.js';

// Time for the signal to come back through signal-exit, whose users (execa, for one) still have work to do.
const RERAISE_MS = 500;

export function signalNumber(signal: NodeJS.Signals): number | undefined {
  return builtin('os').constants.signals[signal];
}

/** What a shell reports for a death by this signal. */
export function signalExitCode(signal: NodeJS.Signals): number {
  return 128 + (signalNumber(signal) ?? 0);
}

/** Our own listener must be gone by now. Where the signal does not kill, `exit` stands in for it. */
export function dieBySignal(signal: NodeJS.Signals, exit: (code: number) => void): void {
  const fallBack = (): void => exit(signalExitCode(signal));
  // The kernel drops a signal that PID 1 has no handler for.
  if (process.pid === 1) fallBack();
  setTimeout(fallBack, RERAISE_MS);
  try {
    process.kill(process.pid, signal);
  } catch {
    // Windows cannot send SIGHUP.
    fallBack();
  }
}
