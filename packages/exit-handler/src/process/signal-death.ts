import { setTimeout } from './clock.js';
import { makeBlocking } from './undocumented.js';

// How long to wait for `process.kill` to take effect. The signal-exit package may catch the signal, run the cleanup of
// libraries such as execa, and only then kill the process.
const KILL_WAIT_MS = 500;

/** Returns the signal's number, such as 15 for SIGTERM, or undefined when this system has no such signal. */
export function signalNumber(signal: NodeJS.Signals): number | undefined {
  return process.getBuiltinModule('os').constants.signals[signal];
}

/** The exit code that a shell reports for a process killed by `signal`: 143 for SIGTERM. */
export function signalExitCode(signal: NodeJS.Signals): number {
  return 128 + (signalNumber(signal) ?? 0);
}

/**
 * Whether the process can kill itself with a signal. It cannot as PID 1, where Linux ignores a signal that has no
 * handler, or on Windows, where the process would exit with 1.
 */
export function canDieBySignal(): boolean {
  return process.pid !== 1 && process.platform !== 'win32';
}

/**
 * Kills the process with `signal`. The caller must first remove its own listener for that signal. If the signal cannot
 * kill the process, `exit` is called with the code that a shell would have reported.
 */
export function dieBySignal(signal: NodeJS.Signals, exit: (code: number) => never): void {
  const fallBack = (): never => exit(signalExitCode(signal));
  if (!canDieBySignal()) fallBack();
  restoreStdio();
  setTimeout(fallBack, KILL_WAIT_MS);
  process.kill(process.pid, signal);
}

/**
 * Takes the terminal out of raw mode and makes pipes blocking again, for the next program that uses them. Call this
 * before dying by a signal. Node does it itself only for a SIGINT or SIGTERM that has never had a listener.
 */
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
