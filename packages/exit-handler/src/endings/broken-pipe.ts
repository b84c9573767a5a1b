import { get } from '@cant/core/internal';

/**
 * Whether a write to stdout has failed. Only the stream's private state says so. Listening for its errors would
 * mean creating it at startup, which makes a pipe non-blocking under a program that uses `fs.writeSync(1)`.
 */
function hasStdoutFailed(): boolean {
  return Reflect.get(process.stdout, '_writableState')?.errorEmitted === true;
}

/** EPIPE from stdout, as under `| head`, and not from some socket. */
export function isBrokenStdout(error: unknown): boolean {
  return get(error, 'code') === 'EPIPE' && hasStdoutFailed();
}

/** `console.log` swallows the first EPIPE, so a program can reach its end with a broken stdout. */
export function brokeUnnoticed(): boolean {
  // With no `net` loaded, stdout was never opened as a pipe, and looking would cost every run milliseconds.
  if (!Reflect.get(process, 'moduleLoadList')?.includes('NativeModule net')) return false;
  const { stdout } = process;
  return hasStdoutFailed() && !stdout.isTTY && 'connecting' in stdout && stdout.listenerCount('error') === 0;
}
