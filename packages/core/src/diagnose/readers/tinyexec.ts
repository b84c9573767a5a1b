import { type Properties, safeGet } from '../../property.js';
import { toWaitStatus } from '../../rules/wait-status.js';
import { childOutputText } from '../../text/child-output.js';
import { lazy } from '../../text/pattern.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

// Matches the start of tinyexec's message: "The command `git push`", "The process" or "Process".
const PROCESS = /(?:The command `(?<command>.{1,5000})`|(?:The p|P)rocess)/;
// Matches the end: "exited with a non-zero status (3)" or "was killed by the signal SIGKILL".
const OUTCOME =
  /(?:exited with (?:a )?non-zero status \((?<code>\d+)\)|was killed by the signal (?<signal>SIG\w+))/;
const messageFormat = lazy(() => new RegExp(`^${PROCESS.source} ${OUTCOME.source}$`, 's'));

/** Returns how a child process failed, from tinyexec's error or its result for a killed child. Otherwise undefined. */
export function readTinyexec({ properties, message }: ErrorNode): ParsedError | undefined {
  if (isKilledResult(properties))
    return {
      remainingMessage: '',
      reason: 'program was killed',
      stderr: childOutputText(properties.stderr),
      propertiesNotToPrint: ['stdout', 'stderr'],
    };
  const match =
    message.startsWith('The ') || message.startsWith('Process ')
      ? messageFormat().exec(message)?.groups
      : undefined;
  if (!match) return undefined;
  return {
    remainingMessage: '',
    operation: match.command ? `run '${match.command}'` : 'run a command',
    operationTarget: match.command,
    waitStatus: toWaitStatus(Number(match.code), match.signal),
    stderr: childOutputText(safeGet(properties.output, 'stderr')),
    propertiesNotToPrint: ['output', 'exitCode', 'result'],
  };
}

/** Whether this is tinyexec's result for a killed child, which has output but an undefined `exitCode`. */
export function isKilledResult(properties: Properties): boolean {
  const hasNoCode = 'exitCode' in properties && properties.exitCode === undefined;
  const isFromAnotherLibrary = 'signal' in properties || 'failed' in properties || 'message' in properties;
  return (
    hasNoCode &&
    !isFromAnotherLibrary &&
    typeof properties.stdout === 'string' &&
    typeof properties.stderr === 'string'
  );
}
