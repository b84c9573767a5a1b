// Finds the line that says what is wrong in a message of several lines. A code frame is quoted source code, with line
// numbers or a caret.
import { trimPunctuation } from '../../text/words.js';
import type { TextRules } from '../text-rules.js';
import type { ParsedMessage } from './message.js';

// Matches the end of a line that introduces the next one: `Invalid call:`, or Prisma's `Invalid call in`.
const INTRODUCES = /(?::|\bin)$/;
// Matches prose, which is unindented and starts with a capital. Lines of code, diffs and lists seldom do.
const PROSE = /^\p{Lu}\S* +\S/u;
// Matches the marker under a line of source, such as `------^`.
const CARET = /^[ -]*[~^]+$/;
// Matches the bullet or number of a list item: `  - PORT is missing`, `• PORT`, `✖ PORT` or `1) no such table`.
const BULLET = /^\s*(?:[-*\u2022\u2716]|\d+[.)]) +/;
// Matches a numbered line of source, such as ` >> 3| <p>` or `  12 | a = 1`.
const NUMBERED = /^[ >]{0,8}\d+ ?\|/;
// Matches the position on the first line of a template engine's message, such as `/srv/views/mail.ejs:3` or `Pug:2:7`.
const TEMPLATE_POSITION = /^(?:\S+:\d+|on line \d+:?)$/;
// The most lines that are joined to make the first sentence
const MAX_JOINED = 3;

/** Whether the text quotes lines of source with a caret or line numbers, whose layout must be kept. */
export function hasCodeFrame(text: string): boolean {
  return /[|^]/.test(text) && text.split('\n', 100).some(isCodeFrameLine);
}

/** Whether the line looks like quoted code or data: it is indented, closes a bracket or is in a code frame. */
export function isQuotedLine(line: string): boolean {
  return /^[\s}\])>→?]/.test(line) || isCodeFrameLine(line);
}

/**
 * Returns the line that says what is wrong as `text`, and the other lines as `details`. A line that only leads up to
 * `text` is returned as `introduction`.
 * - `Disk is full\nFree some space` gives the text `Disk is full` and the detail `Free some space`.
 * - `Invalid call:\n\nUnknown field` gives the introduction `Invalid call` and the text `Unknown field`.
 * `rules.isQuotedLine` is `isQuotedLine` above, except when errors are hashed for storage. That code passes an older
 * version of the test, so that stored hashes never change.
 */
export function splitLines(text: string, rules: TextRules): ParsedMessage {
  const lines = trimBlankLines(text.split('\n'));
  if (lines.length <= 1) return { text: lines[0]?.trim() ?? '', details: [] };
  return splitAtCodeFrame(lines) ?? joinAcrossValue(lines) ?? splitAfterFirstSentence(lines, rules);
}

/** Takes the first sentence as `text`, unless it only introduces the later lines, as `Invalid call:` does. */
function splitAfterFirstSentence(lines: string[], rules: TextRules): ParsedMessage {
  const length = firstSentenceLength(lines);
  const first = lines
    .slice(0, length)
    .map((line) => line.trim())
    .join(' ');
  const rest = trimBlankLines(lines.slice(length));
  const [next] = rest;
  if (next === undefined || !INTRODUCES.test(first.slice(-4))) return { text: first, details: rest };

  // Look for the error in the later lines. The first line of prose is taken if it follows quoted code, as in Prisma's
  // messages, or if only blank lines separate it from the introduction.
  const errorIndex = rest.findIndex((line, index) => PROSE.test(line) && !CARET.test(rest[index + 1] ?? ''));
  const followsBlankLine = lines[length] !== next;
  const lineBeforeError = trimBlankLines(rest.slice(0, Math.max(errorIndex, 0))).at(-1);
  const followsCode = lineBeforeError !== undefined && rules.isQuotedLine(lineBeforeError);
  if (followsCode || (errorIndex === 0 && followsBlankLine)) {
    return {
      introduction: trimPunctuation(first, ' :').replace(/ in$/, ''),
      text: rest[errorIndex]?.trim() ?? '',
      details: trimBlankLines(rest.toSpliced(errorIndex, 1)),
    };
  }
  // A block of code or data stays in the details. Otherwise the next line is joined on: `Bad config: PORT is missing`.
  const introducesBlock =
    rest.length > 1 && errorIndex < 0 && (!BULLET.test(next) || rest.some(isCodeFrameLine));
  if (introducesBlock) return { text: trimPunctuation(first), details: rest };
  return { text: `${first} ${next.replace(BULLET, '').trim()}`, details: trimBlankLines(rest.slice(1)) };
}

/** Splits a template engine's message: a position, a code frame, then the error. Otherwise returns undefined. */
function splitAtCodeFrame(lines: string[]): ParsedMessage | undefined {
  if (!TEMPLATE_POSITION.test(lines[0] ?? '')) return undefined;
  const frameEnd = lines.findLastIndex(isCodeFrameLine);
  const errorIndex = lines.findIndex((line, index) => index > frameEnd && /^\S/.test(line));
  if (frameEnd < 0 || errorIndex < 0) return undefined;
  const [position = '', ...frame] = lines.toSpliced(errorIndex, 1);
  return {
    introduction: trimPunctuation(position),
    text: lines[errorIndex]?.trim() ?? '',
    details: trimBlankLines(frame),
  };
}

/**
 * Joins the two ends of a sentence that has a multi-line value in its middle, to give a text such as
 * `Cast failed for value "{…}" at path "price"`. Returns undefined for any other message.
 */
function joinAcrossValue(lines: string[]): ParsedMessage | undefined {
  const [first = ''] = lines;
  const end = /\S.*[[{]$/.test(first.slice(-200)) ? lines.findIndex((line) => /^[\]}]/.test(line)) : -1;
  const last = lines[end];
  if (last === undefined || !/\w/.test(last)) return undefined;
  return { text: `${first.trim()}…${last.trim()}`, details: lines.toSpliced(end, 1).slice(1) };
}

function isCodeFrameLine(line: string): boolean {
  return NUMBERED.test(line) || CARET.test(line);
}

/** Counts the lines of the first sentence, which runs on after a comma or inside quotes. */
function firstSentenceLength(lines: string[]): number {
  let isQuoting = false;
  for (const [index, line] of lines.slice(0, MAX_JOINED).entries()) {
    // An even number of pieces means an odd number of quotes, so the line opens or closes a quotation.
    if (line.split('"').length % 2 === 0) isQuoting = !isQuoting;
    if (!isQuoting && !line.trimEnd().endsWith(',')) return index + 1;
  }
  // The sentence has too many lines to join, so only its first is used.
  return 1;
}

function trimBlankLines(lines: string[]): string[] {
  const hasText = (line: string): boolean => /\S/.test(line);
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
}
