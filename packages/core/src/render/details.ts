import { maskText } from '../secrets/mask-text.js';
import { cutEnd, cutMiddle, fairShare } from '../text/cut.js';
import { escapeText } from './escape.js';

const MAX_LINES = 10;
const LAST_LINES = 3;
const MAX_LENGTH = 900;
const MAX_WIDTH = 600;
const MAX_LABELS_LENGTH = 160;
// `PORT: required`
const LABEL = /^(?!also: )([^\s:]{1,60}): /;

/** What goes under a sentence: what did not fit in it, and the other lines of its messages. None is indented yet. */
export function renderDetails(overflow: string[], details: string[], verbose: boolean): string[] {
  if (overflow.length === 0 && details.length === 0) return details;
  if (verbose) return [...overflow, ...safeLines(details)];
  const lines = [...overflow, ...shortened(details.filter((line) => /\S/.test(line)))];
  if (lines.length === 1) return [cutMiddle(lines[0] ?? '', MAX_WIDTH)];
  const width = Math.min(fairShare(lines, MAX_LENGTH), MAX_WIDTH);
  return lines.map((line) => cutMiddle(line, width));
}

/** About ten lines, and a count of the others. A long message often has its point at the end. */
function shortened(lines: string[]): string[] {
  // A count of one would take the place of the line that it counts.
  if (lines.length <= MAX_LINES + 1) return safeLines(lines);
  const hidden = lines.length - MAX_LINES;
  const labels = lines.slice(MAX_LINES, MAX_LINES + 100).map((line) => LABEL.exec(line)?.[1]);
  if (labels.includes(undefined))
    return safeLines(lines.toSpliced(MAX_LINES - LAST_LINES, hidden, `… ${hidden} more lines …`));
  // The names of invalid fields are worth searching for, even where there is no room for their messages.
  const names = cutEnd(escapeText(maskText(labels.join(', '))), MAX_LABELS_LENGTH);
  return [...safeLines(lines.slice(0, MAX_LINES)), `… and ${hidden} more: ${names}`];
}

function safeLines(lines: string[]): string[] {
  // A reader of JSON lines ignores indentation, so such a line needs a mark as well.
  return lines.map((line) => escapeText(maskText(line.trimEnd()), '\t').replace(/^\s*(?=\{\s*")/, '$&> '));
}
