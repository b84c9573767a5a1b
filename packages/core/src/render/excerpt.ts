import type { ChainLink } from '../diagnose/chain.js';
import type { Location } from '../rules/location.js';
import { maskText } from '../secrets/mask-text.js';
import type { Sources } from '../source/sources.js';
import { type StackFrame, shownLocation } from '../stack/frames.js';
import { escapeText } from './escape.js';

// A longer line is probably minified, and would wrap so that its caret points at the wrong place.
const MAX_WIDTH = 200;

export interface Excerpt {
  location: Location;
  /** The line of source, and a caret under the fault. Each is indented and ends with a newline. */
  source: string;
}

/**
 * Returns the source that Node has put in a syntax error's stack (`excerpt`, at `location`), or else the line at
 * `faultyFrame`. Returns undefined when neither can be shown.
 */
export function excerptOf(
  { error: { excerpt }, parsed: { location } }: ChainLink,
  faultyFrame: StackFrame | undefined,
  sources: Sources | undefined,
): Excerpt | undefined {
  if (excerpt && location)
    return { location, source: layOut(excerpt.line, excerpt.carets.indexOf('^'), excerpt.carets.trim()) };
  const line = faultyFrame && sources?.lineAt(faultyFrame);
  if (!line) return undefined;
  return { location: shownLocation(faultyFrame), source: layOut(line, faultyFrame.column - 1, '^') };
}

/** Returns the line and its carets, masked and indented, or an empty string if the line is blank or too wide. */
function layOut(line: string, column: number, carets: string): string {
  const indent = line.search(/\S/);
  if (indent < 0 || line.length - indent > MAX_WIDTH) return '';
  const safe = (text: string): string => escapeText(maskText(text.replaceAll('\t', ' ')));
  const shown = safe(line.slice(indent).trimEnd());
  const before = safe(line.slice(indent, column));
  // A caret inside a secret, or beyond the line, would point at nothing.
  const hasCaret = column >= indent && column <= line.length && shown.startsWith(before.trimEnd());
  return `\t${shown}\n${hasCaret ? `\t${' '.repeat(widthOf(before))}${carets}\n` : ''}`;
}

/** Counts a terminal's columns: an ideograph or an emoji takes two, and a combining mark none. */
function widthOf(text: string): number {
  return text
    .replace(/\p{M}/gu, '')
    .replace(/[\p{sc=Han}\u3040-\u30ff\uac00-\ud7a3\p{Emoji_Presentation}]/gu, '..').length;
}
