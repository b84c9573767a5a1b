import { safeGet } from '@cant/core/internal';
import { hasStdoutFailed, isBuiltinLoaded } from '../process/undocumented.js';

/** Whether `error` is an EPIPE from stdout, as under `| head`, and not one from a socket. */
export function isBrokenStdout(error: unknown): boolean {
  return safeGet(error, 'code') === 'EPIPE' && hasStdoutFailed();
}

/** Whether a write to a closed stdout pipe has failed unnoticed, since `console.log` swallows the first EPIPE. */
export function hasStdoutBrokenSilently(): boolean {
  // Node creates `process.stdout` on first use, which costs milliseconds. A piped stdout needs `net`, so if that module
  // is not loaded, nothing has been written to a pipe.
  if (!isBuiltinLoaded('net')) return false;
  const { stdout } = process;
  // Only a pipe or terminal has a `connecting` property. A program with an `error` listener has noticed the failure.
  return hasStdoutFailed() && !stdout.isTTY && 'connecting' in stdout && stdout.listenerCount('error') === 0;
}
