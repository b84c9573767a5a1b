import { get } from '@cant/core/internal';
import { hasStdoutFailed, isLoaded } from '../process/undocumented.js';

/** EPIPE from stdout, as under `| head`, and not from some socket. */
export function isBrokenStdout(error: unknown): boolean {
  return get(error, 'code') === 'EPIPE' && hasStdoutFailed();
}

/** `console.log` swallows the first EPIPE, so a program can reach its end with a broken stdout. */
export function brokeUnnoticed(): boolean {
  // With no `net` loaded, stdout was never opened as a pipe, and looking would cost every run milliseconds.
  if (!isLoaded('net')) return false;
  const { stdout } = process;
  return hasStdoutFailed() && !stdout.isTTY && 'connecting' in stdout && stdout.listenerCount('error') === 0;
}
