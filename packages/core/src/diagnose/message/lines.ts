import { trimStops } from '../../text/words.js';
import type { Message } from './message.js';

// `Invalid call:`, or Prisma's `Invalid call in`, which its file follows
const INTRODUCES = /(?::|\bin)$/;
// A sentence at the left margin, as a line of code, a diff or a list seldom is
const PROSE = /^\p{Lu}\S* +\S/u;
// `------^`, under a line of source
const CARET = /^[ -]*[~^]+$/;
// `  - PORT is missing`, `1) no such table`
const BULLET = /^\s*(?:[-*•✖]|\d+[.)]) +/;
const MAX_JOINED = 3;

/** Chooses the line that says what is wrong. The others keep their layout. */
export function splitLines(text: string): Message {
  const lines = withoutEdges(text.split('\n'));
  if (lines.length <= 1) return { text: lines[0]?.trim() ?? '', details: [] };
  const length = firstSentenceLength(lines);
  const opening = lines.slice(0, length).map((line) => line.trim());
  const first = opening.join(' ');
  const rest = withoutEdges(lines.slice(length));
  const [next] = rest;
  if (next === undefined || !INTRODUCES.test(first.slice(-4))) return { text: first, details: rest };

  // The first line only introduces what follows.
  const fault = rest.findIndex((line, index) => PROSE.test(line) && !CARET.test(rest[index + 1] ?? ''));
  const followsBlankLine = lines[length] !== next;
  // In Prisma's messages and Python's tracebacks the fault stands apart, after a gap or a picture of the code.
  if (fault > 0 || (fault === 0 && followsBlankLine)) {
    return {
      text: rest[fault]?.trim() ?? '',
      details: withoutEdges([...opening, ...rest.toSpliced(fault, 1)]),
    };
  }
  const introducesBlock = rest.length > 1 && fault < 0 && !BULLET.test(next);
  if (introducesBlock) return { text: trimStops(first), details: rest };
  return { text: `${first} ${next.replace(BULLET, '').trim()}`, details: withoutEdges(rest.slice(1)) };
}

/** A sentence goes on after a comma, and through a line break that it quotes. */
function firstSentenceLength(lines: string[]): number {
  let isQuoting = false;
  for (const [index, line] of lines.slice(0, MAX_JOINED).entries()) {
    if (line.split('"').length % 2 === 0) isQuoting = !isQuoting;
    if (!isQuoting && !line.trimEnd().endsWith(',')) return index + 1;
  }
  return 1;
}

function withoutEdges(lines: string[]): string[] {
  const hasText = (line: string): boolean => /\S/.test(line);
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
}
