import { chainOf } from '../diagnose/chain.js';
import type { Context } from '../diagnose/context.js';
import { examine, type Finding } from '../diagnose/examine.js';
import { gatherFacts } from '../diagnose/facts/facts.js';
import type { Fact } from '../diagnose/facts/sheet.js';
import { renderBacktrace } from './backtrace.js';
import { renderDetails } from './details.js';
import { frameFacts, limitFacts, renderFields, withRecordFields } from './fields.js';
import { renderLine } from './line.js';
import { paletteOf, type Style } from './style.js';

/** Chooses what is printed under the sentence. The sentence itself is always made from the whole error. */
export interface ShownParts {
  facts: boolean;
  /** The error without the properties that the `ignore` or `include` option hides. Facts then come from this copy. */
  visibleError?: unknown;
  /** Hides every frame, even when verbose. */
  hidesStack?: boolean;
  /** A log record's own fields, which follow the facts. */
  fields?: readonly Fact[];
}

const INDENT = '    ';

/**
 * Returns an error's whole text, ending in a newline: the sentence, its details, the `key=value` line and the
 * backtrace.
 */
export function renderError(error: unknown, context: Context, style: Style, parts: ShownParts): string {
  const finding = examine(error, context);
  const hasBacktrace = !parts.hidesStack && wantsBacktrace(finding, style);
  const facts = parts.facts ? shownFacts(finding, style, parts, hasBacktrace) : [];
  const fields = withRecordFields(facts, parts.fields ?? [], finding);
  const text = sentenceAndDetails(finding, style) + fieldsLine(fields, style);
  return hasBacktrace ? `${text}\n${renderBacktrace(finding, style, context.sources)}` : `${text}\n`;
}

function wantsBacktrace({ bug, verb }: Finding, { verbose, backtrace = 'bugs' }: Style): boolean {
  return verbose || backtrace === 'always' || (backtrace === 'bugs' && bug && !verb);
}

function shownFacts(finding: Finding, style: Style, parts: ShownParts, hasBacktrace: boolean): Fact[] {
  if (hidesItsCause(finding)) return [];
  const { visibleError, hidesStack } = parts;
  const links = visibleError === undefined ? finding.links : chainOf(visibleError).links;
  const facts = gatherFacts(finding, links, {
    isThorough: !style.isLog || !!style.verbose,
    // `ignore: 'err.code'` hides the name, even though the message has it too.
    namesErrno: style.hasHeader && links[0]?.cause.code === finding.links[0]?.cause.code,
  });
  const shown = style.verbose ? facts : limitFacts(facts);
  if (!hidesStack) shown.push(...frameFacts(finding.place, hasBacktrace));
  return shown;
}

/**
 * Whether a CantError's text omits its cause, as that of `die('No config', error)` does. Its facts are then hidden too.
 */
function hidesItsCause({ verb, sentence: { reason }, links }: Finding): boolean {
  if (!verb) return false;
  return links.length < 2 || !reason || !verb.text.includes(reason);
}

function sentenceAndDetails(finding: Finding, style: Style): string {
  const { text, overflow } = renderLine(finding, style);
  const lineBreak = style.singleLine ? '\\n' : `\n${INDENT}`;
  let whole = style.isLog && text.includes('\n') ? asOneRecord(text, style) : text;
  for (const line of renderDetails(overflow, finding.details, style.verbose ?? false))
    whole += lineBreak + line;
  return whole;
}

/**
 * Indents every line after the first, so that none looks like a new record. Lines that start with a tab are left alone.
 */
function asOneRecord(text: string, { singleLine }: Style): string {
  if (singleLine) return text.trimStart().replaceAll('\n', '\\n');
  return text.replace(/(?<!^)\n(?!\t)/g, `\n${INDENT}`);
}

function fieldsLine(fields: readonly Fact[], style: Style): string {
  if (fields.length === 0) return '';
  const text = paletteOf(style).dim(renderFields(fields, style.verbose ?? false));
  return style.singleLine ? ` ${text}` : `\n${INDENT}${text}`;
}
