import { causeChainOf } from '../diagnose/chain.js';
import { isApplication } from '../diagnose/error-site.js';
import { type AnyFunction, captureStack, framesOfStack } from '../perl-functions/call-site.js';
import { getString, safeGet } from '../property.js';
import { findFrame } from '../stack/frames.js';
import { REPORTED_BY } from '../stored-fields/reported-by.js';
import { hasBinding } from './pino-logger.js';

/**
 * Returns `{ caller: 'FILE:LINE' }` for the pino log call in progress, to locate an error whose stack has no frame in
 * the application. `fields` is the object being logged, and its error is under `errorKey`, `error` or `err`. `level`,
 * such as 50, tells which method of `logger` was called. Returns undefined if there is no such error, if the logger has
 * a `caller` binding, or if the call did not come from the application.
 */
export function callerField(
  fields: object,
  errorKey: string,
  logger: unknown,
  level?: number,
): object | undefined {
  const error = safeGet(fields, errorKey) || safeGet(fields, 'error') || safeGet(fields, 'err');
  // REPORTED_BY marks a record that @cant/exit-handler logged, so that call did not come from the application.
  if (!error || safeGet(fields, REPORTED_BY) || pointsAtApplication(error) || hasBinding(logger, 'caller'))
    return undefined;
  // Capturing from the caller of the log method, such as `logger.error`, drops pino's frames even if pino is bundled
  // into the application's file. If `level` names no method, pino's frames are captured, and skipped by their paths.
  const logMethod =
    safeGet(logger, String(safeGet(safeGet(safeGet(logger, 'levels'), 'labels'), String(level)))) ??
    callerField;
  const frame = framesOfStack(captureStack(logMethod as AnyFunction)).find(isApplication);
  return frame && { caller: `${frame.file}:${frame.line}` };
}

/** Whether the stack of the error, or of one of its causes, has a frame in the application's own code. */
export function pointsAtApplication(error: unknown): boolean {
  // A fast path that avoids reading the causes. The slice saves searching the message at the top of the stack.
  const ownFrames = getString(error, 'stack')?.slice(getString(error, 'message')?.length) ?? '';
  if (findFrame(ownFrames, isApplication)) return true;
  return causeChainOf(error).links.some(({ error }) => findFrame(error.frames, isApplication));
}
