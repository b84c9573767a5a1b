// pino's default serializer joins a chain's messages with `: ` and its stacks with `\ncaused by: `.
// Reading the two side by side tells where each message ends, even one that looks like a frame.

/** One error's part of a stack text. */
export interface Section {
  /** The name and code in the header: `Name [CODE]: message`. */
  name?: string;
  code?: string;
  message: string;
  frames: string;
  /** What Node puts above a syntax error: its `FILE:LINE`, the source line and a caret. */
  excerpt?: string;
}

export const MAX_DEPTH: number = 32;

const CAUSED_BY = '\ncaused by: ';
// TypeError [ERR_CODE]:
const HEADER = /^([\w$.]+)(?: \[(\w+)\])?(?:: ?|$|(?=\n))/;
// QueryError: no such table
const ERROR_HEADER = /^[\w$.]*(?:Error|Exception)(?: \[\w+\])?: \S/;
// /app/bad.js:3, its source line and a caret, each on a line
const EXCERPT = /^(.+:\d+\n.*\n[ \t^]*)\n+(?=SyntaxError)/;

/** Whether this is an error's `stack`, as programs log it in the error's place. */
export function isStackText(value: unknown): value is string {
  return typeof value === 'string' && ERROR_HEADER.test(value) && value.includes('\n    at ');
}

/** Splits a stack into its errors, outermost first. An error that was not flattened gives one. */
export function splitStack(wholeStack: string, wholeMessage?: string): Section[] {
  const sections: Section[] = [];
  let stack = wholeStack;
  let messages = wholeMessage ?? '';
  for (;;) {
    let header = HEADER.exec(stack);
    const excerpt = header?.[1]?.endsWith('Error') ? null : EXCERPT.exec(stack);
    if (excerpt) {
      stack = stack.slice(excerpt[0].length);
      header = HEADER.exec(stack);
    }
    const body = stack.slice(header?.[0].length);
    const length = ownMessageLength(body, messages);
    const framesStart = length < 0 ? guessFramesStart(body, messages) : length;
    const next = sections.length < MAX_DEPTH ? body.indexOf(CAUSED_BY, framesStart) : -1;
    const frames = body.slice(framesStart, next < 0 ? undefined : next);
    stack = next < 0 ? '' : body.slice(next + CAUSED_BY.length);
    const end = next < 0 ? messages.length : length < 0 ? editedMessageLength(stack, messages) : length;
    // With no message, or once the joined messages have run out, there is only the header to go by.
    const goesByHeader = wholeMessage === undefined || sections.length > 0;
    const message = messages.slice(0, end) || (goesByHeader ? body.slice(0, framesStart) : '');
    const section = { name: header?.[1], code: header?.[2], message, frames, excerpt: excerpt?.[1] };
    const isReworded = length < 0 && sections.length === 0 && !!header?.[0].includes(':');
    if (isReworded) sections.push(...bothMessages(section, body.slice(0, framesStart)));
    else sections.push(section);
    if (next < 0) return sections;
    messages = messages.slice(end + 2);
  }
}

/** NestJS's `logger.error(message, error.stack)` gives one error's stack under other words, which wrap it. */
function bothMessages(section: Section, stackMessage: string): Section[] {
  if (section.message.includes(stackMessage.trim())) return [section];
  const thrown = { ...section, message: stackMessage };
  return stackMessage.includes(section.message)
    ? [thrown]
    : [{ message: section.message, frames: '' }, thrown];
}

/** How much of `messages` the stack repeats, or -1 if the message was edited after the throw. */
function ownMessageLength(body: string, messages: string): number {
  let length = body.slice(0, messages.length) === messages ? messages.length : 0;
  while (length < messages.length && body.charCodeAt(length) === messages.charCodeAt(length)) length++;
  const messageEnds = length === messages.length || messages.startsWith(': ', length);
  return messageEnds && (length === body.length || body[length] === '\n') ? length : -1;
}

function guessFramesStart(body: string, messages: string): number {
  const probe = body.indexOf(messages.slice(0, 100));
  const afterMessage = probe >= 0 && body.startsWith(messages, probe) ? probe + messages.length : 0;
  if (/^\s+at /.test(body)) return 0;
  const start = body.slice(afterMessage).search(/\n(?:[ \t]+at |caused by: )/);
  return start < 0 ? body.length : afterMessage + start;
}

function editedMessageLength(causeStack: string, messages: string): number {
  const causeStart = causeStack.replace(HEADER, '').slice(0, 100).split('\n')[0];
  const end = messages.lastIndexOf(`: ${causeStart}`);
  return end < 0 ? messages.length : end;
}
