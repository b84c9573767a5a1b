import { builtin } from '../process/builtin.js';

const IN_POD = '/dev/termination-log';

/** Kubernetes shows this file's text in `kubectl describe pod`. A failure to write it changes nothing. */
export function writeTerminationLog(named: string | false | undefined, line: string): void {
  const path = named ?? (process.env.KUBERNETES_SERVICE_HOST && IN_POD);
  if (!path) return;
  const { openSync, writeSync, closeSync, constants } = builtin('fs');
  // The kubelet makes the default one. Without O_NONBLOCK, a FIFO with no reader would hold the ending.
  const flags =
    constants.O_WRONLY | constants.O_TRUNC | constants.O_NONBLOCK | (named ? constants.O_CREAT : 0);
  try {
    const descriptor = openSync(path, flags);
    writeSync(descriptor, `${line}\n`);
    closeSync(descriptor);
  } catch {
    // The line is on stderr too.
  }
}
