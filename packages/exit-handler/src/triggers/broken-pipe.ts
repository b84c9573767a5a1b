import { safeGet } from '@cant/core/internal';
import { hasStdoutFailed, isBuiltinLoaded } from '../process/undocumented.js';

/** Whether `error` is an EPIPE from stdout, as under `| head`, and not one from a socket. */
export function isBrokenStdout(error: unknown): boolean {
  return safeGet(error, 'code') === 'EPIPE' && hasStdoutFailed();
}

/** Whether stdout's reader has gone with no crash. `console.log` swallows the first EPIPE, so a program can miss it. */
export function hasStdoutBrokenSilently(): boolean {
  // If `net` is not loaded, stdout was never opened as a pipe, and opening it now would cost every run milliseconds.
  if (!isBuiltinLoaded('net')) return false;
  const { stdout } = process;
  // Only a pipe or a socket has `connecting`. A program with its own `error` listener has dealt with the failure.
  return hasStdoutFailed() && !stdout.isTTY && 'connecting' in stdout && stdout.listenerCount('error') === 0;
}
