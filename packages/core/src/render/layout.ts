import type { Sources } from '../diagnose/context.js';
import type { Finding } from '../diagnose/diagnose.js';
import { type BacktraceMode, renderBacktrace, wantsBacktrace } from './backtrace.js';
import { renderDetails } from './details.js';
import { renderExcerpt } from './excerpt.js';
import { type Field, factFields, renderFields } from './fields.js';
import { type LineStyle, renderLine } from './line.js';

export interface Style extends LineStyle {
  backtrace?: BacktraceMode;
  /** Hides the backtrace even when verbose. */
  hidesStack?: boolean;
  sources?: Sources;
  /** Chooses the fields, given the error's own. By default they are those. */
  fields?(facts: (of?: Finding) => Field[]): Field[];
  /** Puts the details and the fields on the sentence's line. */
  singleLine?: boolean;
  /** Whether other records follow, for which no line of a verb's or an author's may pass. */
  isLog?: boolean;
  /** Colours what is not the sentence. */
  dim?(text: string): string;
}

const INDENT = '    ';

/** The sentence, the rest of its messages, its fields, its source line and its backtrace, with a last newline. */
export function renderFinding(finding: Finding, style: Style): string {
  const { verbose = false, sources, singleLine, dim } = style;
  const { text, overflow } = renderLine(finding, style);
  const hasBacktrace = !style.hidesStack && (verbose || wantsBacktrace(finding, style.backtrace));
  const facts = (of: Finding = finding): Field[] => factFields(of, hasBacktrace, verbose);
  const fields = renderFields(style.fields ? style.fields(facts) : facts(), verbose);

  let output = text.includes('\n') && style.isLog ? asOneRecord(text, singleLine) : text;
  for (const line of renderDetails(overflow, finding.details, verbose))
    output += (singleLine ? '\\n' : `\n${INDENT}`) + line;
  if (fields) output += (singleLine ? ' ' : `\n${INDENT}`) + (dim ? dim(fields) : fields);
  if (!hasBacktrace) return `${output}\n`;
  const backtrace = renderBacktrace(finding, verbose, sources);
  return `${output}\n${renderExcerpt(finding, sources)}${dim ? backtrace.replace(/.+/g, dim) : backtrace}`;
}

/** A newline that opens the text only sets it off. */
function asOneRecord(text: string, singleLine: boolean | undefined): string {
  return singleLine
    ? text.trimStart().replaceAll('\n', '\\n')
    : text.replace(/(?<!^)\n(?!\t)/g, `\n${INDENT}`);
}
