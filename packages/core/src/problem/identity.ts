import { readAndLocate } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import { exitInfoOfChain } from '../diagnose/exit-info.js';
import type { Location } from '../rules/location.js';
import { outerMessage, textWithExplanation } from './explanation.js';
import { functionNameOf, isMinified } from './failing-code.js';
import { keyOfError, keyOfLogMessage, type ProblemKey } from './key.js';
import { normalizeMessage } from './normalize.js';

/**
 * What `pino-cant --summary` needs to know about one error. The summary groups the errors that have the same
 * `sourceKey` (the function, library or service that failed) and the same `wordingKey` (the message without its ids).
 * It prints `textPrefix` (such as `TypeError: `), and then `text` (the message) or `pattern` (the message with `…` for
 * each id). Those three, `logMessage` and `service` (set if a server was unreachable) have their secrets masked and
 * their control characters escaped. The other strings are not safe to print as they are.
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
  /** True if the application's code is taken to be at fault, as for a TypeError. False for a service or a library. */
  isOwnCode: boolean;
  /** The code that the process would exit with if it crashed on this error. */
  exitCode: number;
}

/**
 * Returns what the summary needs to group and describe `error`. `context` describes the error's log record, and may be
 * empty. For a record with no error, `error` is undefined, and the log message in `context.message` is used instead.
 */
export function identifyError(error: unknown, context: ErrorContext): ErrorIdentity {
  const { chain, logMessage, site } = readAndLocate(error, context);
  const action = context.unableTo ? `Unable to ${context.unableTo}` : '';
  const activity = chain && normalizeMessage(action || outerMessage(chain, logMessage));
  const { sourceKey, wordingKey, textPrefix, text, pattern, service, frame } = activity
    ? keyOfError(chain, activity, context)
    : keyOfLogMessage([action, textWithExplanation(logMessage)].filter(Boolean).join(': '), context);
  // The location to show is normally `site`: the first stack frame outside node_modules. If that code is minified, as
  // a generated client is, then `frame` (the frame that the key blames) is shown instead, provided that it is readable.
  const isSiteMinified = site.location?.column !== undefined;
  const prefersFrame = isSiteMinified && frame && !isMinified(frame);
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
