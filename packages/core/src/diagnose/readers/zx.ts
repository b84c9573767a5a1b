import { toWaitStatus } from '../../rules/wait-status.js';
import type { Cause } from '../causes.js';
import { locationOf, parseFrame } from '../stack/frames.js';
import { lastLine } from './child-output.js';
import type { Reading } from './reader.js';

const WORDING = /\n {4}at (.*)\n {4}exit code: (\w+).*(?:\n {4}signal: (\w+))?/;

/** zx keeps everything in its message, even the call site, and gives a serializer no fields. */
export function readZx({ type, message, frames }: Cause): Reading | undefined {
  const match = message.includes('\n') && WORDING.exec(message);
  if (!match || !(type.endsWith('ProcessOutput') || /[\\/]zx[\\/]/.test(frames))) return undefined;
  const [, site = '', exitCode, signal] = match;
  return {
    words: '',
    operation: 'run a command',
    status: toWaitStatus(Number(exitCode), signal),
    stderr: lastLine(message.slice(0, match.index)),
    location: locationOf(parseFrame(site)),
  };
}
