import { readAndLocate } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import { exitInfoOf } from '../diagnose/exit-info.js';
import type { Location } from '../rules/location.js';
import { outerMessage, wholeMessage } from './explanation.js';
import { functionNameOf, isMinified } from './failing-code.js';
import { keyOfError, keyOfLogMessage, type ProblemKey } from './key.js';
import { normalizeMessage } from './normalize.js';

/**
 * What a summary needs to know about one error. Every member except `sourceKey`, `wordingKey`, `location` and `functionName` is
 * already masked and escaped.
 */
export interface ErrorIdentity extends Omit<ProblemKey, 'frame'> {
  /** What the program was doing: the log message or the outermost wrapper's, without ids or paths. May be empty. */
  logMessage: string;
  /** The location in the application's code, with any source map applied. */
  location: Location | undefined;
  /** The name of the function at `location`. */
  functionName: string | undefined;
  /** Whether the application's code created the error, so that its location is where to look. */
  isOwnCode: boolean;
  exitCode: number;
}

/** Returns which problem an error belongs to. Pass `undefined` for a record that has only a log message. */
export function identifyError(error: unknown, context: ErrorContext): ErrorIdentity {
  const { chain, logMessage: logged, site } = readAndLocate(error, context);
  const action = context.unableTo ? `Unable to ${context.unableTo}` : '';
  const logMessage = chain && normalizeMessage(action || outerMessage(chain, logged));
  const { sourceKey, wordingKey, textPrefix, text, pattern, service, frame } = logMessage
    ? keyOfError(chain, logMessage, context)
    : keyOfLogMessage([action, wholeMessage(logged)].filter(Boolean).join(': '), context);
  // A location with a column is in minified code, so a readable frame is shown in its place if there is one.
  const isMinifiedSite = site.location?.column !== undefined && frame && !isMinified(frame);
  return {
    sourceKey,
    wordingKey,
    textPrefix,
    text,
    pattern,
    service,
    logMessage: logMessage?.pattern ?? '',
    location: isMinifiedSite ? { file: frame.file, line: frame.line } : site.location,
    functionName: site.isLogCall ? undefined : functionNameOf(site.frame),
    isOwnCode: frame !== undefined,
    exitCode: exitInfoOf(chain).exitCode,
  };
}
