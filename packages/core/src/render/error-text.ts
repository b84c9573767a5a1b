import { analyze, type ErrorAnalysis } from '../diagnose/analyze.js';
import { causeChainOf } from '../diagnose/chain.js';
import type { ErrorContext } from '../diagnose/context.js';
import type { Fact } from '../diagnose/facts/collector.js';
import { gatherFacts } from '../diagnose/facts/facts.js';
import { maskText } from '../secrets/mask-text.js';
import { cutEnd, cutMiddle, maxLengthToFit } from '../text/cut.js';
import { renderBacktrace } from './backtrace.js';
import { escapeText } from './escape.js';
import { frameFacts, limitFacts, renderPairs, withRecordFields } from './key-values.js';
import { renderLine } from './line.js';
import { paletteOf, type RenderStyle } from './style.js';

/** Chooses what is printed under the sentence. The sentence itself is always made from the whole error. */
export interface RenderOptions {
  facts: boolean;
  /** The error without the properties that the `ignore` or `include` option hides. Facts then come from this copy. */
  visibleError?: unknown;
  /** Hides every frame, even when verbose. */
  hidesStack?: boolean;
  /** A log record's own fields, which follow the facts. */
  fields?: readonly Fact[];
}

const INDENT = '    ';

const MAX_DETAIL_LINES = 10;
const LAST_DETAIL_LINES = 3;
const MAX_DETAILS_LENGTH = 900;
const MAX_DETAIL_WIDTH = 600;
const MAX_LABELS_LENGTH = 160;
// `PORT: required`
const LABEL = /^(?!also: )([^\s:]{1,60}): /;

/** Returns an error's sentence, details, `key=value` line and backtrace as one text that ends in a newline. */
export function renderError(
  error: unknown,
  context: ErrorContext,
  style: RenderStyle,
  options: RenderOptions,
): string {
  const analysis = analyze(error, context);
  const hasBacktrace = !options.hidesStack && wantsBacktrace(analysis, style);
  const facts = options.facts ? shownFacts(analysis, style, options, hasBacktrace) : [];
  const pairs = withRecordFields(facts, options.fields ?? [], analysis);
  const text = sentenceAndDetails(analysis, style) + pairsLine(pairs, style);
  return hasBacktrace ? `${text}\n${renderBacktrace(analysis, style, context.sources)}` : `${text}\n`;
}

function wantsBacktrace(
  { isBug, cantData }: ErrorAnalysis,
  { verbose, backtrace = 'bugs' }: RenderStyle,
): boolean {
  return verbose || backtrace === 'always' || (backtrace === 'bugs' && isBug && !cantData);
}

function shownFacts(
  analysis: ErrorAnalysis,
  style: RenderStyle,
  options: RenderOptions,
  hasBacktrace: boolean,
): Fact[] {
  if (hidesItsCause(analysis)) return [];
  const { visibleError, hidesStack } = options;
  const links = visibleError === undefined ? analysis.links : causeChainOf(visibleError).links;
  const facts = gatherFacts(analysis, links, {
    isThorough: !style.isLog || !!style.verbose,
    // If `ignore: 'err.code'` has removed the code, the errno's name stays hidden, though the message has it too.
    namesErrno: style.hasHeader && links[0]?.error.code === analysis.links[0]?.error.code,
  });
  const shown = style.verbose ? facts : limitFacts(facts);
  if (!hidesStack) shown.push(...frameFacts(analysis.site, hasBacktrace));
  return shown;
}

/** Whether a CantError's text omits its cause, as with `die('No config', error)`. Its facts are then hidden too. */
function hidesItsCause({ cantData, sentence: { reason }, links }: ErrorAnalysis): boolean {
  if (!cantData) return false;
  // `links` is the error and its causes, so a single link means that there is no cause.
  return links.length < 2 || !reason || !cantData.text.includes(reason);
}

function sentenceAndDetails(analysis: ErrorAnalysis, style: RenderStyle): string {
  const { text, overflow } = renderLine(analysis, style);
  const lineBreak = style.singleLine ? '\\n' : `\n${INDENT}`;
  let whole = style.isLog && text.includes('\n') ? asOneRecord(text, style) : text;
  for (const line of renderDetails(overflow, analysis.details, style.verbose ?? false))
    whole += lineBreak + line;
  return whole;
}

/** Indents each later line that does not start with a tab, so that none looks like a new record. */
function asOneRecord(text: string, { singleLine }: RenderStyle): string {
  if (singleLine) return text.trimStart().replaceAll('\n', '\\n');
  return text.replace(/(?<!^)\n(?!\t)/g, `\n${INDENT}`);
}

function pairsLine(pairs: readonly Fact[], style: RenderStyle): string {
  if (pairs.length === 0) return '';
  const text = paletteOf(style).dim(renderPairs(pairs, style.verbose ?? false));
  return style.singleLine ? ` ${text}` : `\n${INDENT}${text}`;
}

/** Returns the unindented lines to print under a sentence: `overflow`, which did not fit in it, and then `details`. */
function renderDetails(overflow: string[], details: string[], verbose: boolean): string[] {
  if (overflow.length === 0 && details.length === 0) return details;
  if (verbose) return [...overflow, ...safeLines(details)];
  const lines = [...overflow, ...limitLines(details.filter((line) => /\S/.test(line)))];
  if (lines.length === 1) return [cutMiddle(lines[0] ?? '', MAX_DETAIL_WIDTH)];
  const width = Math.min(maxLengthToFit(lines, MAX_DETAILS_LENGTH), MAX_DETAIL_WIDTH);
  return lines.map((line) => cutMiddle(line, width));
}

/** Returns about ten of the lines and a count of the rest. The last few are kept, as they often hold the point. */
function limitLines(lines: string[]): string[] {
  // Hiding a single line would save nothing, since the count takes a line.
  if (lines.length <= MAX_DETAIL_LINES + 1) return safeLines(lines);
  const hidden = lines.length - MAX_DETAIL_LINES;
  const labels = lines.slice(MAX_DETAIL_LINES, MAX_DETAIL_LINES + 100).map((line) => LABEL.exec(line)?.[1]);
  if (labels.includes(undefined))
    return safeLines(
      lines.toSpliced(MAX_DETAIL_LINES - LAST_DETAIL_LINES, hidden, `… ${hidden} more lines …`),
    );
  // Every hidden line starts with a validation path. Those paths are listed, because people search for them.
  const names = cutEnd(escapeText(maskText(labels.join(', '))), MAX_LABELS_LENGTH);
  return [...safeLines(lines.slice(0, MAX_DETAIL_LINES)), `… and ${hidden} more: ${names}`];
}

function safeLines(lines: string[]): string[] {
  // A line that starts like JSON gets a `> `, so that a log parser cannot mistake it for a record.
  return lines.map((line) => escapeText(maskText(line.trimEnd()), '\t').replace(/^\s*(?=\{\s*")/, '$&> '));
}
