import { builtin } from '../process/builtin.js';

const KUBERNETES_DEFAULT_PATH = '/dev/termination-log';

/** Writes `line` to the `terminationLog` file, whose text `kubectl describe pod` shows. Any failure is ignored. */
export function writeTerminationLog(option: string | false | undefined, line: string): void {
  const path = option ?? (process.env.KUBERNETES_SERVICE_HOST && KUBERNETES_DEFAULT_PATH);
  if (!path) return;
  const { openSync, writeSync, closeSync, constants } = builtin('fs');
  // The kubelet creates the default file. Without O_NONBLOCK, opening a FIFO that has no reader would block for ever.
  const flags =
    constants.O_WRONLY | constants.O_TRUNC | constants.O_NONBLOCK | (option ? constants.O_CREAT : 0);
  try {
    const descriptor = openSync(path, flags);
    writeSync(descriptor, `${line}\n`);
    closeSync(descriptor);
  } catch {
    // The line is on stderr too.
  }
}
