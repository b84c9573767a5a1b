import { asString, type Properties } from '../../property.js';
import { toWaitStatus } from '../../rules/wait-status.js';
import { outputText } from '../../text/child-output.js';
import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';
import { errnoOf, readSystemCall } from './system-call.js';

// The first line of a message from `child_process` or execa: what happened, then the command.
const WORDING = /^Command (failed|was killed|was canceled|timed out|was gracefully canceled)([^:\n]*): (.*)/;

// Each repeats the command, its output or how it ended.
const SPENT =
  /* @__PURE__ */ `cmd command escapedCommand spawnargs shortMessage originalMessage stderr stdout stdio
output all ipcOutput pipedFrom status exitCode code signal signalDescription killed failed pid path syscall cwd
durationMs result error`.split(/\s/);

/** Errors and results of `child_process` and execa. */
export function readChildProcess(cause: Cause): Reading | undefined {
  const { fields, message } = cause;
  const said = message.startsWith('Command ') ? WORDING.exec(message) : null;
  // Database clients say `Command failed with error 13` too.
  if (!isChildResult(fields) && (!said || /^ with (?!exit code|[A-Z]{3})/.test(said[2] ?? '')))
    return undefined;
  const [, outcome = '', detail = '', saidCommand] = said ?? [];
  const stderr = outputText(fields.stderr);
  const exitCode = [fields.exitCode, fields.status, fields.code].find(Number.isInteger);
  const status = toWaitStatus(
    exitCode ?? Number(/exit code (\d+)/.exec(detail)?.[1]),
    asString(fields.signal) ?? /SIG\w+/.exec(detail)?.[0],
  );
  const command =
    asString(fields.command) ?? asString(fields.cmd) ?? wholeCommand(cause, saidCommand, stderr);
  const spawned = said ? undefined : readSystemCall(cause);
  return {
    words: said ? (/failed|killed/.test(outcome) ? '' : outcome + detail) : (spawned?.words ?? message),
    operation: command ? `run '${command}'` : (spawned?.operation ?? (status ? 'run a command' : undefined)),
    subject: command ?? spawned?.subject,
    errno: spawned?.errno ?? errnoOf(cause),
    status,
    // pino's flattening has dropped the exit code.
    reason: outcome === 'failed' && !detail && !status && !errnoOf(cause) ? 'program failed' : undefined,
    // A flattened cause has no `stderr`, but `child_process` puts it in the message.
    stderr: stderr ?? (said && !detail && fields.stderr === undefined ? message.slice(said[0].length) : ''),
    spent: SPENT,
  };
}

/** A script can span lines, and only the known `stderr` that follows it in the message shows where it ends. */
function wholeCommand(
  { message, fields }: Cause,
  firstLine?: string,
  stderr: string = '',
): string | undefined {
  if (!firstLine || fields.stderr === undefined || !message.endsWith(stderr)) return firstLine;
  const script = message.slice(message.indexOf(': ') + 2, message.length - stderr.length);
  return !stderr || script.endsWith('\n') ? script.trimEnd() : firstLine;
}

/** A sign of a child: a number such as `status` means something else on most errors. */
export function isChildResult(fields: Properties): boolean {
  const signal = fields.signal;
  if (typeof signal === 'string' && signal.startsWith('SIG')) return true;
  const hasOutput = signal === null || fields.stderr !== undefined;
  if (hasOutput || asString(fields.cmd)) {
    return ['status', 'exitCode', 'killed', 'failed', 'stdout'].some((key) => fields[key] !== undefined);
  }
  return fields.exitCode !== undefined && asString(fields.command) !== undefined;
}
