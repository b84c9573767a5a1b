import { readAndLocate } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import { exitInfoOfChain } from '../diagnose/exit-info.js';
import type { Location } from '../rules/location.js';
import { outerMessage, textWithExplanation } from './explanation.js';
import { functionNameOf, isMinified } from './failing-code.js';
import { keyOfError, keyOfLogMessage, type ProblemKey } from './key.js';
import { normalizeMessage } from './normalize.js';

/**
 * What `pino-cant --summary` needs to know about one error. The inherited members say which problem (group of errors
 * with one likely cause) it belongs to. Its messages are safe to print: their secrets are masked and their control
 * characters are escaped. The grouping keys, `location` and `functionName` are not.
 */
export interface ErrorIdentity extends Omit<ProblemKey, 'frame'> {
  /**
   * What the program was doing: the log message, or else the message of the outermost error that wraps the cause. Ids
   * are replaced by `…`. May be empty.
   */
  logMessage: string;
  /** The location in the application's code, with any source map applied. */
  location: Location | undefined;
  /** The name of the application's function that failed, unless it is anonymous or minified. */
  functionName: string | undefined;
  /** Whether the error is grouped by a function of the application, so that its location is where to look. */
  isOwnCode: boolean;
  /** The code that the process would exit with if it crashed on this error. */
  exitCode: number;
}

/** Returns an error's grouping key, text and location. Pass `undefined` for a record that has only a log message. */
export function identifyError(error: unknown, context: ErrorContext): ErrorIdentity {
  const { chain, logMessage, site } = readAndLocate(error, context);
  const action = context.unableTo ? `Unable to ${context.unableTo}` : '';
  const activity = chain && normalizeMessage(action || outerMessage(chain, logMessage));
  const { sourceKey, wordingKey, textPrefix, text, pattern, service, frame } = activity
    ? keyOfError(chain, activity, context)
    : keyOfLogMessage([action, textWithExplanation(logMessage)].filter(Boolean).join(': '), context);
  // `site.location` has a `column` only in minified code. The `frame` that the error is grouped by is then shown
  // instead, if it is readable.
  const prefersFrame = site.location?.column !== undefined && frame && !isMinified(frame);
  return {
    sourceKey,
    wordingKey,
    textPrefix,
    text,
    pattern,
    service,
    logMessage: activity?.pattern ?? '',
    location: prefersFrame ? { file: frame.file, line: frame.line } : site.location,
    functionName: site.isLogCall ? undefined : functionNameOf(site.frame),
    isOwnCode: frame !== undefined,
    exitCode: exitInfoOfChain(chain).exitCode,
  };
}
