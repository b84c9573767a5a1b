import { toWaitStatus } from '../../rules/wait-status.js';
import { locationOf, parseFrame } from '../../stack/frames.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

// Matches the lines that follow the child's stderr in the message: `at FILE:LINE`, `exit code: 3` and
// `signal: SIGKILL`.
const MESSAGE_FORMAT = /\n {4}at (.*)\n {4}exit code: (\w+).*(?:\n {4}signal: (\w+))?/;

/**
 * Returns the exit status, stderr and location in zx's ProcessOutput, or undefined for other errors. Everything is read
 * from the message, because the properties may not survive serialization.
 */
export function readZx({ type, message, frames }: ErrorNode): ParsedError | undefined {
  const match = message.includes('\n') && MESSAGE_FORMAT.exec(message);
  if (!match || !(type.endsWith('ProcessOutput') || /[\\/]zx[\\/]/.test(frames))) return undefined;
  const [, site = '', exitCode, signal] = match;
  return {
    remainingMessage: '',
    operation: 'run a command',
    waitStatus: toWaitStatus(Number(exitCode), signal),
    stderr: message.slice(0, match.index),
    propertiesNotToPrint: ['stdout', 'stderr', 'stdall', 'exitCode', 'signal', 'duration', 'cwd'],
    location: locationOf(parseFrame(site)),
  };
}
