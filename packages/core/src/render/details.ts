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

/** Returns the unindented lines to print under a sentence: `overflow`, which did not fit in it, and then `details`. */
export function renderDetails(overflow: string[], details: string[], verbose: boolean): string[] {
  if (overflow.length === 0 && details.length === 0) return details;
  if (verbose) return [...overflow, ...safeLines(details)];
  const lines = [...overflow, ...shortened(details.filter((line) => /\S/.test(line)))];
  if (lines.length === 1) return [cutMiddle(lines[0] ?? '', MAX_WIDTH)];
  const width = Math.min(fairShare(lines, MAX_LENGTH), MAX_WIDTH);
  return lines.map((line) => cutMiddle(line, width));
}

/** Returns about ten of the lines and a count of the rest. The last few are kept, as they often hold the point. */
function shortened(lines: string[]): string[] {
  // Hiding a single line would save nothing, since the count takes a line.
  if (lines.length <= MAX_LINES + 1) return safeLines(lines);
  const hidden = lines.length - MAX_LINES;
  const labels = lines.slice(MAX_LINES, MAX_LINES + 100).map((line) => LABEL.exec(line)?.[1]);
  if (labels.includes(undefined))
    return safeLines(lines.toSpliced(MAX_LINES - LAST_LINES, hidden, `… ${hidden} more lines …`));
  // Every hidden line starts with a validation path. Those paths are listed, because people search for them.
  const names = cutEnd(escapeText(maskText(labels.join(', '))), MAX_LABELS_LENGTH);
  return [...safeLines(lines.slice(0, MAX_LINES)), `… and ${hidden} more: ${names}`];
}

function safeLines(lines: string[]): string[] {
  // A line that starts like JSON gets a `> `, so that a log parser cannot mistake it for a record.
  return lines.map((line) => escapeText(maskText(line.trimEnd()), '\t').replace(/^\s*(?=\{\s*")/, '$&> '));
}
