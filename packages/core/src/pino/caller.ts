import { causeChainOf } from '../diagnose/chain.js';
import { isApplication } from '../diagnose/error-site.js';
import { type AnyFunction, captureStack, framesOfStack } from '../perl-functions/call-site.js';
import { getString, safeGet } from '../property.js';
import { findFrame } from '../stack/frames.js';
import { REPORTED_BY } from '../stored-fields/reported-by.js';
import { hasBinding } from './pino-logger.js';

/**
 * Returns `{ caller: 'FILE:LINE' }` for the log call in progress, to locate an error whose stack has no frame in the
 * application. `fields` is the object being logged, and `level` is the call's level. Returns undefined if `fields` has
 * no such error, if the logger has a `caller` binding, or if the call did not come from the application.
 */
export function callerField(
  fields: object,
  errorKey: string,
  logger: unknown,
  level?: number,
): object | undefined {
  const error = safeGet(fields, errorKey) || safeGet(fields, 'error') || safeGet(fields, 'err');
  // REPORTED_BY marks a record from the exit handler. It gets no `caller`, because the user did not make that log call.
  if (!error || safeGet(fields, REPORTED_BY) || pointsAtApplication(error) || hasBinding(logger, 'caller'))
    return undefined;
  // The captured stack starts at the line that called the log method, such as `logger.error`, or else this function.
  // That drops pino's frames even in a bundle, where file names cannot tell them from the application's.
  const logMethod =
    safeGet(logger, String(safeGet(safeGet(safeGet(logger, 'levels'), 'labels'), String(level)))) ??
    callerField;
  const frame = framesOfStack(captureStack(logMethod as AnyFunction)).find(isApplication);
  return frame && { caller: `${frame.file}:${frame.line}` };
}

/** Whether the stack of the error, or of one of its causes, has a frame in the application's own code. */
export function pointsAtApplication(error: unknown): boolean {
  // A fast path: the error's own frames usually include the application's. The slice skips most of a long message.
  const ownFrames = getString(error, 'stack')?.slice(getString(error, 'message')?.length) ?? '';
  if (findFrame(ownFrames, isApplication)) return true;
  return causeChainOf(error).links.some(({ error }) => findFrame(error.frames, isApplication));
}
