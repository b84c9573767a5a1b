import { checkedContext, type DiagnoseContext } from '../diagnose/context.js';
import { isVerbose, tryOrUndefined } from '../host.js';
import { programName } from '../program.js';
import { safeGet } from '../property.js';
import { createSources, processStart } from '../source/sources.js';
import { lazy } from '../text/pattern.js';
import { renderError } from './error-text.js';
import type { BacktraceMode } from './style.js';

// Reads source files and source maps. Those changed since the process started are ignored, as they are not what ran.
const sourceLookup = lazy(() => createSources());

/** The options of `formatError`. The inherited ones, such as `message`, say what the program was doing. */
export interface FormatErrorOptions extends DiagnoseContext {
  /** The name that starts the line. Defaults to the name from `setProgramName`, or the main script's base name. */
  program?: string;
  /** When to add a backtrace. Defaults to `'bugs'`, which means for TypeErrors and the like. */
  backtrace?: BacktraceMode;
  /** `false` leaves out the `key=value` line of the error's properties. Defaults to `true`. */
  facts?: boolean;
  /** `true` reads the files in the stack, to apply source maps and show a bug's line of source. Defaults to `false`. */
  source?: boolean;
  /** `true` colours the text with ANSI codes. Defaults to `false`. */
  colorize?: boolean;
}

/**
 * Returns the text to print for any thrown value, ending in a newline. Never throws. The first line is
 * `PROGRAM: Unable to ACTION: REASON at FILE line N`. Under it come the message's other lines, the error's properties
 * and any backtrace. The option `unableTo: 'save'`, or the log message `message: 'Failed to save'`, sets the action.
 * Without either, a `CantError` (the class that this package throws) gives the text that it was created with.
 *
 * @example
 * const { error } = attempt(() => readFileSync('/etc/app.json'));
 * process.stderr.write(formatError(error));
 * // app.js: Unable to open '/etc/app.json': No such file or directory at app.js line 1
 */
export function formatError(error: unknown, options?: FormatErrorOptions): string {
  const sources = safeGet(options, 'source')
    ? tryOrUndefined(() => sourceLookup()(processStart()))
    : undefined;
  const context = { ...checkedContext(options), sources };
  const program = tryOrUndefined(() => String(options?.program ?? programName())) ?? programName();
  const style = {
    program,
    backtrace: tryOrUndefined(() => options?.backtrace),
    colorize: !!safeGet(options, 'colorize'),
    verbose: isVerbose(),
  };
  return renderError(error, context, style, { facts: safeGet(options, 'facts') !== false });
}
