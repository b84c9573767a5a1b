import { getString, safeGet } from '../../property.js';
import { dieText } from '../../rules/die.js';
import { findErrno } from '../../rules/errno.js';
import { atLocation } from '../../rules/location.js';
import { parseStatus } from '../../rules/wait-status.js';
import { findFrame, locationOf } from '../../stack/frames.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { CantErrorData, ParsedError } from './parsed-error.js';

const UNABLE_TO = 'Unable to ';

/**
 * Parses a CantError, the error that this package's `cant()` and `die()` functions throw, and returns undefined for any
 * other error. For the message `Unable to open 'a': Permission denied`, the result has the operation `open 'a'` and the
 * errno EACCES. `cantData` is the error's `cant` property, which has the message and location as one line to print. If
 * that property was lost, as in a structured clone, it is rebuilt from the message and the stack.
 */
export function readCantError(error: ErrorNode): ParsedError | undefined {
  const cantProperty = error.properties.cant;
  if (error.type !== 'CantError' && !(cantProperty && getString(cantProperty, 'style'))) return undefined;
  const message = error.message.trim();
  // Split off a final description of an errno or a child process's status: `Unable to open 'a': Permission denied`.
  const colon = message.lastIndexOf(': ');
  const lastPart = colon < 0 ? '' : message.slice(colon + 2);
  const errnoInText = findErrno(lastPart);
  const statusInText = parseStatus(lastPart);
  const remainingMessage = errnoInText || statusInText ? message.slice(0, colon) : message;
  const cantData = storedData(cantProperty) ?? rebuildData(error);
  // Unlike `die()`, `cant()` always writes `Unable to` and then the operation that failed.
  const operation = cantData.style === 'cant' ? remainingMessage.slice(UNABLE_TO.length) : undefined;
  return {
    remainingMessage,
    operation,
    // The programmer wrote the operation freely, so no file or address can be picked out of it.
    operationTarget: operation,
    errno: findErrno(cantData.errno) ?? errnoInText,
    waitStatus: cantData.status ?? statusInText,
    location: cantData.location,
    cantData,
    propertiesNotToPrint: ['cant'],
  };
}

function storedData(cantProperty: unknown): CantErrorData | undefined {
  const text = getString(cantProperty, 'text');
  if (text === undefined) return undefined;
  const file = getString(safeGet(cantProperty, 'location'), 'file');
  const line = Number(safeGet(safeGet(cantProperty, 'location'), 'line'));
  return {
    style: safeGet(cantProperty, 'style') === 'cant' ? 'cant' : 'die',
    text,
    errno: getString(cantProperty, 'errno'),
    status: Number(safeGet(cantProperty, 'status')) || undefined,
    location: file && line ? { file, line } : undefined,
  };
}

function rebuildData({ message, frames }: ErrorNode): CantErrorData {
  const location = locationOf(findFrame(frames, (frame) => frame.origin !== 'runtime'));
  return message.trimStart().startsWith(UNABLE_TO)
    ? { style: 'cant', text: `${message}${atLocation(location)}\n`, location }
    : { style: 'die', text: dieText(message, location), location };
}
