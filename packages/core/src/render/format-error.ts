import { examine } from '../diagnose/diagnose.js';
import type { DiagnoseContext } from '../diagnose/sentence.js';
import { isVerbose } from '../host.js';
import { programName } from '../program.js';
import { type BacktraceMode, renderBacktrace } from './backtrace.js';
import { renderField } from './fields.js';
import { renderLine } from './line.js';

/** How `formatError` words and lays out an error. */
export interface FormatErrorOptions extends DiagnoseContext {
  /** Defaults to the main script's base name. */
  program?: string;
  /** Defaults to `'bugs'`. */
  backtrace?: BacktraceMode;
}

/**
 * Any thrown value as a Cant line, then a failed child's last words and the backtrace where they apply.
 * What a verb threw gives Perl's text. It ends with a newline, and never throws.
 */
export function formatError(error: unknown, options?: FormatErrorOptions): string {
  const finding = examine(error, options);
  const line = renderLine(finding, String(options?.program ?? programName()));
  const stderr = finding.stderr && !finding.verb ? `    ${renderField('stderr', finding.stderr)}\n` : '';
  return `${line}\n${stderr}${renderBacktrace(finding, options?.backtrace, isVerbose())}`;
}
