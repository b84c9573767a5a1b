import { causeChainOf } from '../diagnose/chain.js';
import { isApplication } from '../diagnose/error-site.js';
import { type AnyFunction, captureCallSite, framesOfCallSite } from '../perl-functions/call-site.js';
import { getString, safeGet } from '../property.js';
import { findFrame } from '../stack/frames.js';
import { REPORTED_BY } from '../stored-fields/reported-by.js';
import { hasBinding } from './pino-logger.js';

/**
 * Returns `{ caller: 'FILE:LINE' }` for the log call in progress. Returns undefined unless `fields` holds an error
 * whose stack has no frame in the application.
 */
export function callerField(
  fields: object,
  errorKey: string,
  logger: unknown,
  level?: number,
): object | undefined {
  const error = safeGet(fields, errorKey) || safeGet(fields, 'error') || safeGet(fields, 'err');
  // A record with REPORTED_BY gets no `caller`, because the log call is the exit handler's and not the user's.
  if (!error || safeGet(fields, REPORTED_BY) || pointsAtApplication(error) || hasBinding(logger, 'caller'))
    return undefined;
  // The stack starts at the caller of the level's method, such as `logger.error`. That drops pino's frames even in a
  // bundle, where file names cannot tell them from the application's.
  const method =
    safeGet(logger, String(safeGet(safeGet(safeGet(logger, 'levels'), 'labels'), String(level)))) ??
    callerField;
  const call = framesOfCallSite(captureCallSite(method as AnyFunction)).find(isApplication);
  return call && { caller: `${call.file}:${call.line}` };
}

/** Whether the stack of the error, or of one of its causes, has a frame in the application's own code. */
export function pointsAtApplication(error: unknown): boolean {
  // A fast path: the error's own frames, which follow its message, usually include the application's.
  const ownFrames = getString(error, 'stack')?.slice(getString(error, 'message')?.length) ?? '';
  if (findFrame(ownFrames, isApplication)) return true;
  // Otherwise the stacks of the error and of all its causes are searched.
  return causeChainOf(error).links.some(({ error }) => findFrame(error.frames, isApplication));
}
