import type { ChainLink } from '../diagnose/chain.js';
import type { Location } from '../rules/location.js';
import { maskText } from '../secrets/mask-text.js';
import type { Sources } from '../source/sources.js';
import { type StackFrame, shownLocation } from '../stack/frames.js';
import { escapeText } from './escape.js';

// A line wider than this is not shown. It is probably minified, and would wrap so that its caret is misplaced.
const MAX_WIDTH = 200;

/** The line of source code at which an error happened, ready to print. */
export interface Excerpt {
  location: Location;
  /**
   * The line, and then a line with a caret under the fault, if the caret can be placed. Each is indented and ends with
   * a newline. Empty if the line is blank or too wide to show, in which case only `location` is of use.
   */
  snippet: string;
}

/**
 * Returns the excerpt for one error. For a syntax error, that is the line which Node has put in the stack. For any
 * other error, it is the line at `faultyFrame`, read from `sources`. Returns undefined if no line is found.
 */
export function excerptOf(
  { error: { excerpt }, parsed: { location } }: ChainLink,
  faultyFrame: StackFrame | undefined,
  sources: Sources | undefined,
): Excerpt | undefined {
  if (excerpt && location)
    return { location, snippet: layOut(excerpt.line, excerpt.carets.indexOf('^'), excerpt.carets.trim()) };
  const line = faultyFrame && sources?.lineAt(faultyFrame);
  if (!line) return undefined;
  return { location: shownLocation(faultyFrame), snippet: layOut(line, faultyFrame.column - 1, '^') };
}

/** Returns the line, with `***` for each secret, and its carets. Returns '' if the line is blank or too wide. */
function layOut(line: string, column: number, carets: string): string {
  const indent = line.search(/\S/);
  if (indent < 0 || line.length - indent > MAX_WIDTH) return '';
  const printable = (text: string): string => escapeText(maskText(text.replaceAll('\t', ' ')));
  const shownLine = printable(line.slice(indent).trimEnd());
  const textBeforeCaret = printable(line.slice(indent, column));
  // The caret is left out if it would point inside a secret or outside the line.
  const hasCaret =
    column >= indent && column <= line.length && shownLine.startsWith(textBeforeCaret.trimEnd());
  return `\t${shownLine}\n${hasCaret ? `\t${' '.repeat(widthOf(textBeforeCaret))}${carets}\n` : ''}`;
}

/** Counts a terminal's columns: an ideograph or an emoji takes two, and a combining mark none. */
function widthOf(text: string): number {
  return text
    .replace(/\p{M}/gu, '')
    .replace(/[\p{sc=Han}\u3040-\u30ff\uac00-\ud7a3\p{Emoji_Presentation}]/gu, '..').length;
}
