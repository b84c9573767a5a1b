const KUBERNETES_DEFAULT_PATH = '/dev/termination-log';

/**
 * Writes the first line of `text` to the file that `kubectl describe pod` shows as a container's last message.
 * `userPath` is the user's `terminationLog` option: a path, false for no file, or undefined for the default path, which
 * is used only under Kubernetes. Ignores any failure.
 */
export function writeTerminationLog(userPath: string | false | undefined, text: string): void {
  const path = userPath ?? (process.env.KUBERNETES_SERVICE_HOST && KUBERNETES_DEFAULT_PATH);
  if (!path) return;
  const { openSync, writeSync, closeSync, constants } = process.getBuiltinModule('fs');
  // Only a path that the user gave is created, since Kubernetes creates the default file. Without O_NONBLOCK, opening a
  // FIFO that has no reader would block for ever.
  const flags =
    constants.O_WRONLY | constants.O_TRUNC | constants.O_NONBLOCK | (userPath ? constants.O_CREAT : 0);
  try {
    const plainText = process.getBuiltinModule('util').stripVTControlCharacters(text);
    // The text can start with an empty line, as it does for `die('\nNo config')`.
    const [line] = plainText.trimStart().split('\n', 1);
    const descriptor = openSync(path, flags);
    writeSync(descriptor, `${line}\n`);
    closeSync(descriptor);
  } catch {
    // Nothing is lost, since the same line is printed on stderr.
  }
}
