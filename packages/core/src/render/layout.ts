import type { Finding } from '../diagnose/examine.js';
import type { Fact } from '../diagnose/facts/sheet.js';
import type { Sources } from '../source/sources.js';
import { type BacktraceMode, renderBacktrace, wantsBacktrace } from './backtrace.js';
import { renderDetails } from './details.js';
import { renderExcerpt } from './excerpt.js';
import { factFields, renderFields } from './fields.js';
import { type LineStyle, renderLine } from './line.js';

export interface Style extends LineStyle {
  backtrace?: BacktraceMode;
  /** Hides the backtrace even when verbose. */
  hidesStack?: boolean;
  sources?: Sources;
  /** Puts the details and the fields on the sentence's line. */
  singleLine?: boolean;
  /** Whether other records follow, for which no line of a verb's or an author's may pass. */
  isLog?: boolean;
  /** Colours what is not the sentence. */
  dim?(text: string): string;
}

/** All of an error's text but its fields, which differ from one record to the next. */
export interface Layout {
  style: Style;
  /** The sentence and the rest of its messages. */
  above: string;
  /** The source line and the backtrace, as whole lines. */
  below: string;
  hasBacktrace: boolean;
}

const INDENT = '    ';

export function layOut(finding: Finding, style: Style): Layout {
  const { verbose = false, sources, singleLine, dim } = style;
  const { text, overflow } = renderLine(finding, style);
  let above = text.includes('\n') && style.isLog ? asOneRecord(text, singleLine) : text;
  for (const line of renderDetails(overflow, finding.details, verbose))
    above += (singleLine ? '\\n' : `\n${INDENT}`) + line;
  const hasBacktrace = !style.hidesStack && (verbose || wantsBacktrace(finding, style.backtrace));
  if (!hasBacktrace) return { style, above, below: '', hasBacktrace };
  const backtrace = renderBacktrace(finding, verbose, sources);
  const below = renderExcerpt(finding, sources) + (dim ? backtrace.replace(/.+/g, dim) : backtrace);
  return { style, above, below, hasBacktrace };
}

/** The error's own fields. */
export function factsFor(finding: Finding, { hasBacktrace, style }: Layout): Fact[] {
  return factFields(finding, hasBacktrace, style.verbose ?? false);
}

/** The whole text, with a last newline. */
export function withFields({ above, below, style }: Layout, fields: readonly Fact[]): string {
  const { verbose = false, singleLine, dim } = style;
  const text = renderFields(fields, verbose);
  const line = text && (singleLine ? ' ' : `\n${INDENT}`) + (dim ? dim(text) : text);
  return `${above}${line}\n${below}`;
}

/** A newline that opens the text only sets it off. */
function asOneRecord(text: string, singleLine: boolean | undefined): string {
  return singleLine
    ? text.trimStart().replaceAll('\n', '\\n')
    : text.replace(/(?<!^)\n(?!\t)/g, `\n${INDENT}`);
}
