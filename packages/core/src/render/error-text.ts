// Assembles all the text that is printed for an error. The sentence, `Unable to ACTION: REASON at FILE line N`, comes
// first. Under it come the details (the other lines of the message), the facts (`key=value` pairs from the error's
// properties) and the backtrace. An error with `cantData` was thrown by this package, as by `die('No config')`, and has
// ready-made text that replaces the sentence.
import { analyze, type ErrorAnalysis } from '../diagnose/analyze.js';
import { causeChainOf, systemReason } from '../diagnose/chain.js';
import type { ErrorContext } from '../diagnose/context.js';
import type { Fact } from '../diagnose/facts/collector.js';
import { gatherFacts } from '../diagnose/facts/facts.js';
import { maskText } from '../secrets/mask-text.js';
import { cutEnd, cutMiddle, maxLengthToFit } from '../text/cut.js';
import { mentions } from '../text/words.js';
import { renderBacktrace } from './backtrace.js';
import { escapeText } from './escape.js';
import { frameFacts, limitFacts, renderPairs, withRecordFields } from './key-values.js';
import { renderLine } from './line.js';
import { paletteOf, type RenderStyle } from './style.js';

/** Chooses what is printed under the sentence. The sentence itself is always made from the whole error. */
export interface RenderOptions {
  /** Whether to print the facts. */
  facts: boolean;
  /** A copy of the error without the properties that the user wants left out. If given, the facts come from it. */
  visibleError?: unknown;
  /** Leaves out the backtrace and the facts about stack frames, even if `style.verbose` is set. */
  hidesStack?: boolean;
  /** A log record's own fields, which follow the facts. */
  fields?: readonly Fact[];
}

const INDENT = '    ';

const MAX_DETAIL_LINES = 10;
const LAST_DETAIL_LINES = 3;
const MAX_DETAILS_LENGTH = 900;
const MAX_DETAIL_WIDTH = 600;
const MAX_LISTED_FIELDS = 100;
const MAX_FIELD_LIST_LENGTH = 160;
// Captures the field's name in a validation error's line, such as `PORT: required`. `also: ` is excluded, because it
// starts the line for another error of an AggregateError.
const FIELD_NAME = /^(?!also: )([^\s:]{1,60}): /;

/** Returns all the text for an error, ending in a newline. `context` has what else is known, such as a log message. */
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
  // An error with ready-made text was thrown on purpose, so it does not count as a bug.
  return verbose || backtrace === 'always' || (backtrace === 'bugs' && isBug && !cantData);
}

function shownFacts(
  analysis: ErrorAnalysis,
  style: RenderStyle,
  options: RenderOptions,
  hasBacktrace: boolean,
): Fact[] {
  if (showsNoCause(analysis)) return [];
  const { visibleError, hidesStack } = options;
  const links = visibleError === undefined ? analysis.links : causeChainOf(visibleError).links;
  const isCodeVisible = links[0]?.error.code === analysis.links[0]?.error.code;
  const facts = gatherFacts(analysis, links, {
    isThorough: !style.isLog || !!style.verbose,
    // A line that starts with a time and a level (`hasHeader`) is part of a log, which people search for names such as
    // ENOENT. The sentence says only `No such file or directory`, so the name is added as a fact.
    namesErrno: style.hasHeader && isCodeVisible,
  });
  const keptFacts = style.verbose ? facts : limitFacts(facts);
  if (!hidesStack) keptFacts.push(...frameFacts(analysis.site, hasBacktrace));
  return keptFacts;
}

/**
 * Whether the error has ready-made text that mentions no cause, and so gets no facts. For example,
 * `die('No config', cause)` prints only its first argument, and uses `cause` for the exit code.
 */
function showsNoCause({ cantData, sentence: { reason }, links }: ErrorAnalysis): boolean {
  if (!cantData) return false;
  // `links` is the error and its causes, so a single link means that there is no cause.
  return links.length < 2 || !reason || !cantData.text.includes(reason);
}

function sentenceAndDetails(analysis: ErrorAnalysis, style: RenderStyle): string {
  const { text, overflow } = renderLine(analysis, style);
  const lineBreak = style.singleLine ? '\\n' : `\n${INDENT}`;
  let combined = style.isLog && text.includes('\n') ? asOneRecord(text, style) : text;
  for (const line of renderDetails(overflow, detailsToShow(analysis), style.verbose ?? false))
    combined += lineBreak + line;
  return combined;
}

/** Returns the details. Ready-made text gets none if it does not mention the cause, or has those lines already. */
function detailsToShow({ cantData, chain, details }: ErrorAnalysis): string[] {
  if (!cantData || !chain || details.length === 0) return details;
  const reason = systemReason(chain.rootCause.parsed) || chain.rootCause.message.text;
  if (reason && !mentions(cantData.text, reason)) return [];
  const laterLines = cantData.text.slice(cantData.text.indexOf('\n'));
  // Only the first and last lines are compared, because ready-made text may omit the middle of a long message.
  const isInText = [details[0], details.at(-1)].every((line = '') => laterLines.includes(line.trim()));
  return isInText ? [] : details;
}

/** Indents later lines, so that none looks like a new log record. With `singleLine`, escapes the newlines instead. */
function asOneRecord(text: string, { singleLine }: RenderStyle): string {
  if (singleLine) return text.trimStart().replaceAll('\n', '\\n');
  return text.replace(/(?<!^)\n(?!\t)/g, `\n${INDENT}`);
}

function pairsLine(pairs: readonly Fact[], style: RenderStyle): string {
  if (pairs.length === 0) return '';
  const text = paletteOf(style).dim(renderPairs(pairs, style.verbose ?? false));
  return style.singleLine ? ` ${text}` : `\n${INDENT}${text}`;
}

/** Returns the unindented lines to print under a sentence: `overflow`, the text cut from it, and then `details`. */
function renderDetails(overflow: string[], details: string[], verbose: boolean): string[] {
  if (overflow.length === 0 && details.length === 0) return details;
  if (verbose) return [...overflow, ...printableLines(details)];
  const lines = [...overflow, ...limitLines(details.filter((line) => /\S/.test(line)))];
  if (lines.length === 1) return [cutMiddle(lines[0] ?? '', MAX_DETAIL_WIDTH)];
  const width = Math.min(maxLengthToFit(lines, MAX_DETAILS_LENGTH), MAX_DETAIL_WIDTH);
  return lines.map((line) => cutMiddle(line, width));
}

/** Returns MAX_DETAIL_LINES of the lines and a count of the others, or all the lines if there are few. */
function limitLines(lines: string[]): string[] {
  // Hiding a single line would save nothing, since the count takes a line.
  if (lines.length <= MAX_DETAIL_LINES + 1) return printableLines(lines);
  const hiddenCount = lines.length - MAX_DETAIL_LINES;
  const fieldNames = lines
    .slice(MAX_DETAIL_LINES, MAX_DETAIL_LINES + MAX_LISTED_FIELDS)
    .map((line) => FIELD_NAME.exec(line)?.[1]);
  // Ordinary text loses its middle, because its last lines often hold the point.
  if (fieldNames.includes(undefined))
    return printableLines(
      lines.toSpliced(MAX_DETAIL_LINES - LAST_DETAIL_LINES, hiddenCount, `… ${hiddenCount} more lines …`),
    );
  // Here every omitted line names a field that failed validation. The names are listed, so that a search finds them.
  const fieldList = cutEnd(escapeText(maskText(fieldNames.join(', '))), MAX_FIELD_LIST_LENGTH);
  return [...printableLines(lines.slice(0, MAX_DETAIL_LINES)), `… and ${hiddenCount} more: ${fieldList}`];
}

/** Returns the lines with `***` for each secret, and with control characters escaped. */
function printableLines(lines: string[]): string[] {
  // A line that starts like JSON gets a `> `, so that a log parser cannot mistake it for a record.
  return lines.map((line) => escapeText(maskText(line.trimEnd()), '\t').replace(/^\s*(?=\{\s*")/, '$&> '));
}
