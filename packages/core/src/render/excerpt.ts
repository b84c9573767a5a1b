import type { Finding } from '../diagnose/examine.js';
import { maskText } from '../secrets/mask-text.js';
import type { Sources } from '../source/sources.js';
import { escapeText } from './escape.js';

// A longer line is minified, or too wide for its caret to be of use.
const MAX_WIDTH = 200;

/** A bug's line of source, and a caret under the fault. Whole lines, each indented. */
export function renderExcerpt(
  { links, place: { frame }, bug }: Finding,
  sources: Sources | undefined,
): string {
  // Node's own, for a syntax error: `FILE:LINE`, the source line and its carets.
  const nodesExcerpt = links.find(({ cause }) => cause.excerpt)?.cause.excerpt;
  if (nodesExcerpt)
    return layOut(nodesExcerpt.line, nodesExcerpt.carets.indexOf('^'), nodesExcerpt.carets.trim());
  const line = bug && frame ? sources?.lineAt(frame) : undefined;
  return line && frame ? layOut(line, frame.column - 1, '^') : '';
}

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

/** In a terminal's columns: an ideograph or an emoji takes two, and a combining mark none. */
function widthOf(text: string): number {
  return text
    .replace(/\p{M}/gu, '')
    .replace(/[\p{sc=Han}\u3040-\u30ff\uac00-\ud7a3\p{Emoji_Presentation}]/gu, '..').length;
}
