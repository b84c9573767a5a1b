import { toWaitStatus } from '../../rules/wait-status.js';
import { locationOf, parseFrame } from '../../stack/frames.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

// The child's stderr, then `at FILE:LINE`, `exit code: 3` and `signal: SIGKILL`, each on a line
const MESSAGE_FORMAT = /\n {4}at (.*)\n {4}exit code: (\w+).*(?:\n {4}signal: (\w+))?/;

/** Parses zx's ProcessOutput, whose properties a serializer cannot see. Returns undefined for other errors. */
export function readZx({ type, message, frames }: ErrorNode): ParsedError | undefined {
  const match = message.includes('\n') && MESSAGE_FORMAT.exec(message);
  if (!match || !(type.endsWith('ProcessOutput') || /[\\/]zx[\\/]/.test(frames))) return undefined;
  const [, site = '', exitCode, signal] = match;
  return {
    restOfMessage: '',
    operation: 'run a command',
    waitStatus: toWaitStatus(Number(exitCode), signal),
    stderr: message.slice(0, match.index),
    redundantKeys: ['stdout', 'stderr', 'stdall', 'exitCode', 'signal', 'duration', 'cwd'],
    location: locationOf(parseFrame(site)),
  };
}
