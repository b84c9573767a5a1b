import { checkedContext, type DiagnoseContext } from '../diagnose/context.js';
import { ask, isVerbose } from '../host.js';
import { programName } from '../program.js';
import { get } from '../property.js';
import { createSources, processStart } from '../source/sources.js';
import { lazy } from '../text/pattern.js';
import { renderError } from './error-text.js';
import type { BacktraceMode } from './style.js';

const ownSources = lazy(() => createSources());

/** How `formatError` words and lays out an error. */
export interface FormatErrorOptions extends DiagnoseContext {
  /** Defaults to the main script's base name. */
  program?: string;
  /** Defaults to `'bugs'`. */
  backtrace?: BacktraceMode;
  /** `false` leaves out the error's properties. */
  facts?: boolean;
  /** `true` reads the files in the stack: for their source maps, and for a bug's line of source. */
  source?: boolean;
  /** `true` colours the text with ANSI codes. Defaults to `false`. */
  colorize?: boolean;
}

/**
 * Any thrown value as a Cant line, then the rest of its message, its facts and its backtrace where they apply.
 * What a verb threw gives Perl's text. It ends with a newline, and never throws.
 */
export function formatError(error: unknown, options?: FormatErrorOptions): string {
  const sources = get(options, 'source') ? ask(() => ownSources()(processStart())) : undefined;
  const context = { ...checkedContext(options), sources };
  const program = ask(() => String(options?.program ?? programName())) ?? programName();
  const style = {
    program,
    backtrace: ask(() => options?.backtrace),
    colorize: !!get(options, 'colorize'),
    verbose: isVerbose(),
  };
  return renderError(error, context, style, { facts: get(options, 'facts') !== false });
}
