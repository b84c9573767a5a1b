import { toWaitStatus } from '../../rules/wait-status.js';
import type { Cause } from '../causes.js';
import { get, getString } from '../property.js';
import { lastLine, outputText } from './child-output.js';
import type { Reading } from './reader.js';
import { errnoOf, readSystemCall } from './system-call.js';

// The first line of a message from `child_process` or execa: what happened, then the command.
const WORDING = /^Command (failed|was killed|was canceled|timed out|was gracefully canceled)([^:\n]*): (.*)/;

/** Errors and results of `child_process` and execa. */
export function readChildProcess(cause: Cause): Reading | undefined {
  const { value, message } = cause;
  const said = WORDING.exec(message);
  if (!said && !isChildResult(value)) return undefined;
  const [, outcome = '', detail = '', saidCommand] = said ?? [];
  const stderr = outputText(get(value, 'stderr'));
  const exitCode = [get(value, 'exitCode'), get(value, 'status'), get(value, 'code')].find(Number.isInteger);
  const status = toWaitStatus(
    exitCode ?? Number(/exit code (\d+)/.exec(detail)?.[1]),
    getString(value, 'signal') ?? /SIG\w+/.exec(detail)?.[0],
  );
  const command = getString(value, 'command') ?? getString(value, 'cmd') ?? saidCommand;
  const spawned = said ? undefined : readSystemCall(cause);
  return {
    words: said ? (/failed|killed/.test(outcome) ? '' : outcome + detail) : (spawned?.words ?? message),
    operation: command ? `run '${command}'` : (spawned?.operation ?? (status ? 'run a command' : undefined)),
    subject: command ?? spawned?.subject,
    errno: spawned?.errno ?? errnoOf(cause),
    status,
    // A flattened cause has no `stderr`, but `child_process` puts it in the message.
    stderr: lastLine(stderr ?? (said && !detail ? message.slice(said[0].length) : '')),
  };
}

/** A sign of a child: a number such as `status` means something else on most errors. */
export function isChildResult(value: unknown): boolean {
  const signal = get(value, 'signal');
  if (typeof signal === 'string' && signal.startsWith('SIG')) return true;
  const hasOutput = signal === null || get(value, 'stderr') !== undefined;
  if (hasOutput || getString(value, 'cmd')) {
    return ['status', 'exitCode', 'killed', 'failed'].some((key) => get(value, key) !== undefined);
  }
  return get(value, 'exitCode') !== undefined && getString(value, 'command') !== undefined;
}
