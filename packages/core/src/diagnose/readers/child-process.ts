import { asString, type Properties } from '../../property.js';
import { toWaitStatus } from '../../rules/wait-status.js';
import { childOutputText } from '../../text/child-output.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';
import { errnoOf, readSystemCall } from './system-call.js';

// Matches the first line of a message from `child_process` or execa, such as `Command failed with exit code 3: ls`.
const MESSAGE_FORMAT =
  /^Command (failed|was killed|was canceled|timed out|was gracefully canceled)([^:\n]*): (.*)/;

// These properties are not printed, because they only repeat the command, its output or its exit status.
const REDUNDANT_KEYS =
  /* @__PURE__ */ `cmd command escapedCommand spawnargs shortMessage originalMessage stderr stdout stdio
output all ipcOutput pipedFrom status exitCode code signal signalDescription killed failed pid path syscall cwd
durationMs result error`.split(/\s/);

const RESULT_KEYS = ['status', 'exitCode', 'killed', 'failed', 'stdout'];

/** The parts of a message that starts `Command failed: …`, or the like. */
interface CommandMessage {
  /** `failed`, `was killed`, `timed out`, … */
  outcome: string;
  /** execa's ` with exit code 3`. `child_process` has none. */
  detail: string;
  command: string;
  /** The lines after the first. */
  laterLines: string;
}

/** Returns the command, exit status and stderr of an error or result from `child_process` or execa, or undefined. */
export function readChildProcess(error: ErrorNode): ParsedError | undefined {
  const commandMessage = parseCommandMessage(error.message);
  if (commandMessage && (isChildResult(error.properties) || isAboutChild(commandMessage)))
    return readCommandFailed(error, commandMessage);
  return isChildResult(error.properties) ? readResultOrSpawnError(error) : undefined;
}

function parseCommandMessage(message: string): CommandMessage | undefined {
  const match = message.startsWith('Command ') ? MESSAGE_FORMAT.exec(message) : null;
  if (!match) return undefined;
  const [line, outcome = '', detail = '', command = ''] = match;
  return { outcome, detail, command, laterLines: message.slice(line.length) };
}

/** Whether the message is about a child process, unlike MongoDB's `Command failed with error 13`. */
function isAboutChild({ detail }: CommandMessage): boolean {
  return !/^ with (?!exit code|[A-Z]{3})/.test(detail);
}

/**
 * Parses an error that says `Command failed`. Where a property is missing, its value is taken from the message, because
 * pino's serializer keeps only the message and the stack of a cause.
 */
function readCommandFailed(
  error: ErrorNode,
  { outcome, detail, command: firstLine, laterLines }: CommandMessage,
): ParsedError {
  const { properties } = error;
  const stderr = childOutputText(properties.stderr);
  const command = commandOf(properties) ?? wholeCommand(error, firstLine, stderr);
  const waitStatus = waitStatusOf(properties, detail);
  const errno = errnoOf(error);
  const hasLostExitCode = outcome === 'failed' && !detail && !waitStatus && !errno;
  // `child_process` appends stderr to the message, which is used when the `stderr` property has been lost.
  const stderrInMessage = !detail && properties.stderr === undefined ? laterLines : '';
  return {
    // `failed` and `was killed` add nothing to the printed status, such as `program returned 3`.
    remainingMessage: /failed|killed/.test(outcome) ? '' : outcome + detail,
    operation: describeRun(command, waitStatus),
    operationTarget: command,
    errno,
    waitStatus,
    reason: hasLostExitCode ? 'program failed' : undefined,
    stderr: stderr ?? stderrInMessage,
    propertiesNotToPrint: REDUNDANT_KEYS,
  };
}

/** Parses a result of `spawnSync`, or the error of a child process that could not be started. */
function readResultOrSpawnError(error: ErrorNode): ParsedError {
  const { properties, message } = error;
  const spawn = readSystemCall(error);
  const command = commandOf(properties);
  const waitStatus = waitStatusOf(properties, '');
  const spawnOperation = command ? undefined : spawn?.operation;
  return {
    remainingMessage: spawn?.remainingMessage ?? message,
    operation: spawnOperation ?? describeRun(command, waitStatus),
    operationTarget: command ?? spawn?.operationTarget,
    errno: spawn?.errno,
    waitStatus,
    stderr: childOutputText(properties.stderr) ?? '',
    propertiesNotToPrint: REDUNDANT_KEYS,
  };
}

function describeRun(command: string | undefined, status: number): string | undefined {
  if (command) return `run '${command}'`;
  return status ? 'run a command' : undefined;
}

function commandOf(properties: Properties): string | undefined {
  return asString(properties.command) ?? asString(properties.cmd);
}

/**
 * Returns the exit code and signal as one number, the wait status. execa puts the exit code in `exitCode`, `execSync`
 * in `status` and `exec` in `code`.
 */
function waitStatusOf(properties: Properties, detail: string): number {
  const exitCode = [properties.exitCode, properties.status, properties.code].find(Number.isInteger);
  return toWaitStatus(
    exitCode ?? Number(/exit code (\d+)/.exec(detail)?.[1]),
    asString(properties.signal) ?? /SIG\w+/.exec(detail)?.[0],
  );
}

/** Returns the command, which may span lines and ends where stderr begins. Returns `firstLine` if that is unclear. */
function wholeCommand({ message, properties }: ErrorNode, firstLine: string, stderr: string = ''): string {
  if (!firstLine || properties.stderr === undefined || !message.endsWith(stderr)) return firstLine;
  const script = message.slice(message.indexOf(': ') + 2, message.length - stderr.length);
  return !stderr || script.endsWith('\n') ? script.trimEnd() : firstLine;
}

/** Whether these properties describe a child process. `status` alone is no proof, as it is usually an HTTP status. */
export function isChildResult(properties: Properties): boolean {
  const { signal } = properties;
  if (typeof signal === 'string' && signal.startsWith('SIG')) return true;
  const looksLikeChild = signal === null || properties.stderr !== undefined || asString(properties.cmd);
  if (looksLikeChild) return RESULT_KEYS.some((key) => properties[key] !== undefined);
  return properties.exitCode !== undefined && asString(properties.command) !== undefined;
}
