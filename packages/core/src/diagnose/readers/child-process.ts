import { toWaitStatus } from '../../rules/wait-status.js';
import type { Cause } from '../causes.js';
import { asString, type Properties } from '../property.js';
import { lastLine, outputText } from './child-output.js';
import type { Reading } from './reader.js';
import { errnoOf, readSystemCall } from './system-call.js';

// The first line of a message from `child_process` or execa: what happened, then the command.
const WORDING = /^Command (failed|was killed|was canceled|timed out|was gracefully canceled)([^:\n]*): (.*)/;

/** Errors and results of `child_process` and execa. */
export function readChildProcess(cause: Cause): Reading | undefined {
  const { fields, message } = cause;
  const said = message.startsWith('Command ') ? WORDING.exec(message) : null;
  if (!said && !isChildResult(fields)) return undefined;
  const [, outcome = '', detail = '', saidCommand] = said ?? [];
  const stderr = outputText(fields.stderr);
  const exitCode = [fields.exitCode, fields.status, fields.code].find(Number.isInteger);
  const status = toWaitStatus(
    exitCode ?? Number(/exit code (\d+)/.exec(detail)?.[1]),
    asString(fields.signal) ?? /SIG\w+/.exec(detail)?.[0],
  );
  const command = asString(fields.command) ?? asString(fields.cmd) ?? saidCommand;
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
export function isChildResult(fields: Properties): boolean {
  const signal = fields.signal;
  if (typeof signal === 'string' && signal.startsWith('SIG')) return true;
  const hasOutput = signal === null || fields.stderr !== undefined;
  if (hasOutput || asString(fields.cmd)) {
    return ['status', 'exitCode', 'killed', 'failed'].some((key) => fields[key] !== undefined);
  }
  return fields.exitCode !== undefined && asString(fields.command) !== undefined;
}
