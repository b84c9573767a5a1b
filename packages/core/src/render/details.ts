import { maskText } from '../secrets/mask-text.js';
import { cutEnd, cutMiddle, fairShare } from '../text/cut.js';
import { escapeText } from './escape.js';

const MAX_LINES = 10;
const MAX_LENGTH = 900;
const MAX_WIDTH = 600;
const MAX_LABELS_LENGTH = 160;
// `PORT: required`
const LABEL = /^([^\s:]{1,60}): /;

/** What goes under a sentence: what did not fit in it, and the other lines of its messages. None is indented yet. */
export function renderDetails(overflow: string[], details: string[], verbose: boolean): string[] {
  if (overflow.length === 0 && details.length === 0) return details;
  if (verbose) return [...overflow, ...safeLines(details)];
  const filled = details.filter((line) => /\S/.test(line));
  // A count of one would take the place of the line that it counts.
  const shown = filled.length <= MAX_LINES + 1 ? filled.length : MAX_LINES;
  const lines = [...overflow, ...safeLines(filled.slice(0, shown))];
  const width = Math.min(fairShare(lines, MAX_LENGTH), MAX_WIDTH);
  const cut = lines.map((line) => cutMiddle(line, width));
  return shown < filled.length ? [...cut, countOf(filled.slice(shown))] : cut;
}

/** The names of invalid fields are worth searching for, even where there is no room for their messages. */
function countOf(hidden: string[]): string {
  const labels = hidden.slice(0, 100).map((line) => LABEL.exec(line)?.[1]);
  if (labels.includes(undefined)) return `… and ${hidden.length} more lines`;
  return `… and ${hidden.length} more: ${cutEnd(escapeText(maskText(labels.join(', '))), MAX_LABELS_LENGTH)}`;
}

function safeLines(lines: string[]): string[] {
  // A reader of JSON lines ignores indentation, so such a line needs a mark as well.
  return lines.map((line) => escapeText(maskText(line.trimEnd()), '\t').replace(/^\s*(?=\{\s*")/, '$&> '));
}
