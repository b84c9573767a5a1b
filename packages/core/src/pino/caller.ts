import { chainOf } from '../diagnose/chain.js';
import { isApplication } from '../diagnose/error-site.js';
import { type AnyFunction, callsOf, captureCallSite } from '../perl-functions/call-site.js';
import { get, getString } from '../property.js';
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
  const error = get(fields, errorKey) || get(fields, 'error') || get(fields, 'err');
  // A crash's record is logged by the exit handler, so the call's location would say nothing.
  if (!error || get(fields, REPORTED_BY) || pointsAtApplication(error) || hasBinding(logger, 'caller'))
    return undefined;
  // The stack is captured below `logger.error`, because in a bundle file names cannot tell the application from pino.
  const method = get(logger, String(get(get(get(logger, 'levels'), 'labels'), String(level)))) ?? callerField;
  const call = callsOf(captureCallSite(method as AnyFunction)).find(isApplication);
  return call && { caller: `${call.file}:${call.line}` };
}

/** Whether the stack of the error, or of one of its causes, has a frame in the application's own code. */
export function pointsAtApplication(error: unknown): boolean {
  // This runs for every logged error, and the error's own frames, which follow its message, usually answer it.
  const ownFrames = getString(error, 'stack')?.slice(getString(error, 'message')?.length) ?? '';
  if (findFrame(ownFrames, isApplication)) return true;
  return chainOf(error).links.some(({ node }) => findFrame(node.frames, isApplication));
}
