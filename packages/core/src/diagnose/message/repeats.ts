import { indexOfWords, trimPunctuation } from '../../text/words.js';
import type { ParsedMessage } from './message.js';

// `TypeError: ` or `Error [ERR_CODE]: `, which `${error}` puts before the message
const CLASS_PREFIX = /\b\w{0,40}Error(?: \[\w{1,60}\])?: $/;
// What stands before a quotation: `a: b`, `a (b)`, `a - b`
const OPENS_QUOTATION = /(?:^|[:(\n]|[:,-] )$/;
// What follows a quotation: `b. c`, `b (c)`
const CLOSES_QUOTATION = /^(?:$|[.:),;\n]| \()/;

/** Returns `text` without an inner error's message, which is often repeated: `Failed to save: ${error}`. */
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
  const isQuotation = OPENS_QUOTATION.test(before.slice(-2)) && CLOSES_QUOTATION.test(after);
  if (!isQuotation && innerMessage.split(' ', 3).length < 3) return text;
  return joinAround(trimPunctuation(before, ' \n:,(-'), after);
}

function withoutClassPrefix(before: string): string {
  const match = before.endsWith(': ') ? CLASS_PREFIX.exec(before) : null;
  if (!match) return before;
  const rest = before.slice(0, match.index);
  // In `Database Error: x`, `Error` is part of the message and not a class name.
  const isAuthorsWord = match[0] === 'Error: ' && rest !== '' && !/[:(,-] ?$/.test(rest);
  return isAuthorsWord ? before : rest;
}

function joinAround(before: string, after: string): string {
  if (after.startsWith('\n')) return before + after;
  const rest = after.replace(/^ \(([^()]*)\)$/, '$1').replace(/^[ .:),;-]+/, '');
  return before && rest ? `${before}; ${rest}` : before || rest;
}

/**
 * Returns `message`, after setting its `quotingLine` if `original` began by quoting an inner error. `remainder` is
 * `original` without that quotation, and is the text that `message` was parsed from.
 */
export function withQuotingLine(message: ParsedMessage, original: string, remainder: string): ParsedMessage {
  if (remainder === original) return message;
  // The first word stops at a semicolon, which `joinAround` may have added.
  const firstWord = /[^\s;]+/.exec(remainder)?.[0];
  const written = original.trimStart();
  if (firstWord === undefined || written.startsWith(firstWord)) return message;
  const lineEnd = written.indexOf('\n');
  // Assigned in place, because a spread that adds a property is slow in V8.
  message.quotingLine = (lineEnd < 0 ? written : written.slice(0, lineEnd)).trimEnd();
  return message;
}
