// An error's message often repeats the message of its cause. This file removes the repeat, so that it is printed once.
import { indexOfWords, trimPunctuation } from '../../text/words.js';
import type { ParsedMessage } from './message.js';

// Matches a final `TypeError: ` or `Error [ERR_CODE]: `, which `${error}` puts before an error's message.
const CLASS_PREFIX = /\b\w{0,40}Error(?: \[\w{1,60}\])?: $/;
// Matches the end of the text before a repeated message, such as the punctuation in `a: b`, `a (b)` or `a - b`.
const SEPARATOR_BEFORE = /(?:^|[:(\n]|[:,-] )$/;
// Matches the start of the text after a repeated message, such as the punctuation in `b. c` or `b (c)`.
const SEPARATOR_AFTER = /^(?:$|[.:),;\n]| \()/;

/** Returns `text` without `innerMessage`. `Failed to save: Error: Disk is full` becomes `Failed to save`. */
export function withoutRepeat(text: string, innerMessage: string): string {
  if (!innerMessage || text.length < innerMessage.length) return text;
  if (text === innerMessage) return '';
  const start = indexOfWords(
    text,
    innerMessage,
    text.endsWith(innerMessage) ? text.length - innerMessage.length : undefined,
  );
  if (start < 0) return text;

  const before = withoutClassPrefix(text.slice(0, start));
  const after = text.slice(start + innerMessage.length);
  // A match of one or two words is removed only if punctuation sets it apart. Otherwise it may be chance, as `timeout`
  // is in `request timeout`.
  const isSetApart = SEPARATOR_BEFORE.test(before.slice(-2)) && SEPARATOR_AFTER.test(after);
  if (!isSetApart && innerMessage.split(' ', 3).length < 3) return text;
  return joinAround(trimPunctuation(before, ' \n:,(-'), after);
}

function withoutClassPrefix(before: string): string {
  const match = before.endsWith(': ') ? CLASS_PREFIX.exec(before) : null;
  if (!match) return before;
  const rest = before.slice(0, match.index);
  // In `Database Error: x`, `Error` is part of the message and not a class name.
  const isPartOfMessage = match[0] === 'Error: ' && rest !== '' && !/[:(,-] ?$/.test(rest);
  return isPartOfMessage ? before : rest;
}

/** Joins the texts on either side of a repeat: `Save failed` and `. Will retry` give `Save failed; Will retry`. */
function joinAround(before: string, after: string): string {
  if (after.startsWith('\n')) return before + after;
  const rest = after.replace(/^ \(([^()]*)\)$/, '$1').replace(/^[ .:),;-]+/, '');
  return before && rest ? `${before}; ${rest}` : before || rest;
}

/**
 * `remainder` is what `withoutRepeat` left of `original`, and `message` was parsed from it. If the repeat was at the
 * start of `original`, stores the first line of `original` in `message.originalFirstLine`. Returns `message`.
 */
export function keepOriginalFirstLine(
  message: ParsedMessage,
  original: string,
  remainder: string,
): ParsedMessage {
  if (remainder === original) return message;
  // If both texts start with the same word, nothing was removed from the start. A semicolon ends the word, because
  // `withoutRepeat` puts one where it removes text.
  const firstWord = /[^\s;]+/.exec(remainder)?.[0];
  const written = original.trimStart();
  if (firstWord === undefined || written.startsWith(firstWord)) return message;
  const lineEnd = written.indexOf('\n');
  // Assigned in place, because a spread that adds a property is slow in V8.
  message.originalFirstLine = (lineEnd < 0 ? written : written.slice(0, lineEnd)).trimEnd();
  return message;
}
