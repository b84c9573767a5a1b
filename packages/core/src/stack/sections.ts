// Splits a stack back into the errors that pino's default serializer has flattened into it. That serializer joins their
// messages with `: ` and their stacks with `\ncaused by: `. Comparing the two texts shows where each message ends, even
// a message that looks like a frame.

import { commonPrefixLength } from '../text/words.js';

/** One error's part of a stack text. */
export interface StackSection {
  /** `Name` in the stack's header, which is `Name [CODE]: message`. */
  name?: string;
  /** `CODE` in the stack's header. */
  code?: string;
  message: string;
  /** The `at …` lines. */
  frames: string;
  excerpt?: SourceExcerpt;
}

/** What Node puts above a syntax error's stack. */
export interface SourceExcerpt {
  /** `FILE:LINE` */
  position: string;
  /** The line of source at fault. */
  line: string;
  /** Spaces, and then a `^` under each character at fault. Empty if the fault spans lines. */
  carets: string;
}

/** The longest chain of causes that is followed. */
export const MAX_CAUSES: number = 32;

const CAUSED_BY = '\ncaused by: ';
// Captures the name and the code in a stack's header, such as `TypeError [ERR_CODE]: `.
const HEADER = /^([\w$.]+)(?: \[(\w+)\])?(?:: ?|$|(?=\n))/;
// Matches a header that has an error's name and a message, such as `QueryError: no such table`.
const ERROR_HEADER = /^[\w$.]*(?:Error|Exception)(?: \[\w+\])?: \S/;
// Matches what Node puts above a syntax error's header: a position such as `/app/bad.js:3`, and then a line of source
// with its carets. For TypeScript, Node adds the surrounding lines too.
const EXCERPT = /^(.+:\d+)\n((?:.*\n){1,1000}?)\n*(?=SyntaxError)/;
const CARETS = /^[ \t]*\^+$/;
// How Node marks the first line of a TypeScript construct that spans lines
const SPAN_MARK = '  > ';

/** Whether the value is an error's `stack` string, which programs often log in place of the error. */
export function isStackText(value: unknown): value is string {
  return typeof value === 'string' && ERROR_HEADER.test(value) && value.includes('\n    at ');
}

/**
 * Returns a section for each error in a stack, outermost first. `errorMessage` is the error's `message`, to which
 * pino may have joined the messages of the causes. `depth` is for the recursion: it counts the sections so far.
 */
export function splitStack(stack: string, errorMessage?: string, depth: number = 0): StackSection[] {
  const { name, code, excerpt, hasMessage, body } = readHeader(stack);
  const joinedMessages = errorMessage ?? '';
  const repeatedLength = repeatedMessageLength(body, joinedMessages);
  const framesStart = repeatedLength ?? guessFramesStart(body, joinedMessages);
  const stackMessage = body.slice(0, framesStart);
  const causeStart = depth < MAX_CAUSES ? body.indexOf(CAUSED_BY, framesStart) : -1;
  const hasCause = causeStart >= 0;
  const causeStack = hasCause ? body.slice(causeStart + CAUSED_BY.length) : undefined;
  const frames = hasCause ? body.slice(framesStart, causeStart) : body.slice(framesStart);

  const messageEnd = findMessageEnd(joinedMessages, repeatedLength, causeStack);
  const isOutermost = depth === 0;
  // An empty `errorMessage` is trusted only for the outermost error. For a cause, it means that the message is unknown.
  const isMessageKnown = messageEnd > 0 || (isOutermost && errorMessage !== undefined);
  const message = isMessageKnown ? joinedMessages.slice(0, messageEnd) : stackMessage;
  const section = { name, code, message, frames, excerpt };

  const hasDifferentMessage = isOutermost && repeatedLength === undefined && hasMessage;
  const sections = hasDifferentMessage ? withBothMessages(section, stackMessage) : [section];
  if (causeStack === undefined) return sections;
  return [
    ...sections,
    ...splitStack(causeStack, joinedMessages.slice(messageEnd + ': '.length), depth + sections.length),
  ];
}

/** The header of a stack, and the `body` that follows it: the message, and then the frames. */
interface StackHeader extends Pick<StackSection, 'name' | 'code' | 'excerpt'> {
  hasMessage: boolean;
  body: string;
}

function readHeader(stack: string): StackHeader {
  const match = HEADER.exec(stack);
  const excerpt = match?.[1]?.endsWith('Error') ? null : EXCERPT.exec(stack);
  if (excerpt) return { ...readHeader(stack.slice(excerpt[0].length)), excerpt: readExcerpt(excerpt) };
  const [headerText = '', name, code] = match ?? [];
  return {
    name,
    code,
    excerpt: undefined,
    hasMessage: headerText.includes(':'),
    body: stack.slice(headerText.length),
  };
}

function readExcerpt([, position = '', source = '']: RegExpExecArray): SourceExcerpt {
  const lines = source.split('\n');
  const caretsIndex = lines.findIndex((line) => CARETS.test(line));
  if (caretsIndex > 0)
    return { position, line: lines[caretsIndex - 1] ?? '', carets: lines[caretsIndex] ?? '' };
  const marked = lines.find((line) => line.startsWith(SPAN_MARK))?.slice(SPAN_MARK.length);
  return { position, line: marked ?? lines[0] ?? '', carets: '' };
}

/**
 * Returns where the first error's message ends in `joinedMessages`. `repeatedLength` is how much of that text the stack
 * repeats, or undefined if the stack has a different message.
 */
function findMessageEnd(
  joinedMessages: string,
  repeatedLength: number | undefined,
  causeStack: string | undefined,
): number {
  if (causeStack === undefined) return joinedMessages.length;
  if (repeatedLength !== undefined) return repeatedLength;
  // The message was edited after the throw, so it ends where the cause's begins.
  const [causeFirstLine] = causeStack.replace(HEADER, '').slice(0, 100).split('\n');
  const end = joinedMessages.lastIndexOf(`: ${causeFirstLine}`);
  return end < 0 ? joinedMessages.length : end;
}

/**
 * Handles a stack whose message differs from the error's, as from NestJS's `logger.error(message, error.stack)`.
 * Returns two sections, a wrapper and the thrown error, or one with the longer message if that contains the other.
 */
function withBothMessages(section: StackSection, stackMessage: string): StackSection[] {
  if (section.message.includes(stackMessage.trim())) return [section];
  const thrown = { ...section, message: stackMessage };
  if (stackMessage.includes(section.message)) return [thrown];
  return [{ message: section.message, frames: '' }, thrown];
}

/** Returns the length of the texts' common prefix, or undefined if that is not a whole message, as after an edit. */
function repeatedMessageLength(body: string, joinedMessages: string): number | undefined {
  const length = commonPrefixLength(body, joinedMessages);
  const endsAMessage = length === joinedMessages.length || joinedMessages.startsWith(': ', length);
  const endsALine = length === body.length || body[length] === '\n';
  return endsAMessage && endsALine ? length : undefined;
}

/** Returns the index in `body` at which the frames start, for a stack whose message differs from the error's. */
function guessFramesStart(body: string, joinedMessages: string): number {
  if (/^\s+at /.test(body)) return 0;
  // A message may contain lines that look like frames, so the search starts after the message.
  const messageStart = body.indexOf(joinedMessages.slice(0, 100));
  const holdsMessage = messageStart >= 0 && body.startsWith(joinedMessages, messageStart);
  const searchStart = holdsMessage ? messageStart + joinedMessages.length : 0;
  const start = body.slice(searchStart).search(/\n(?:[ \t]+at |caused by: )/);
  return start < 0 ? body.length : searchStart + start;
}
