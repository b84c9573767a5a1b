// Recognises the reports that V8 and Node print as plain text when a process dies.

import { type ErrorIdentity, identifyError, maskText } from '@cant/core/internal';
import { detachedCopy, printableText } from './safe-text.js';

/** A crash, as told by a report in plain text. */
export interface CrashText {
  /** What happened, escaped and masked so that it is safe to print. */
  text: string;
  /** The process's id, or an empty string if the report does not give it. */
  pid: string;
  /** The uncaught error, if the report is Node's. */
  error?: ErrorIdentity;
}

// A collector may put a prefix before each line: `web-1  | ` or `2026-12-24T15:50:44Z stderr F `.
// FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory
const V8_FATAL = /(?:^|\s)(FATAL ERROR: .*(?:Allocation failed|out of memory|v8::).*)/;
// [24404:0xc9f31a0]    87279 ms: Mark-Compact 159.8 (194.5) -> …
const V8_GC_TRACE = /\[(\d+):(?:0x)?[\dA-Fa-f]+\] +\d+ ms: /;
// Node's report ends with an empty line and Node's version.
const NODE_VERSION = /(?:^|\s)Node\.js v\d+\.\d+\.\d+\S*$/;
// Node's report starts with FILE:LINE, then that line of source and, unless the line is very long, a row of carets.
const SOURCE_POSITION = /^(\S.*):(\d+)$/;
const CARETS = /^\s*\^+$/;
const FRAME = /^\s+at /;
// For a thrown value that is not an Error: (Use `node --trace-uncaught ...` to show where the exception was thrown)
const TRACE_HINT = /^\(Use `.* --trace-/;

const MAX_LINE_LENGTH = 1000;
// Node prints the error's properties after its stack, and an HTTP client's error has hundreds of lines of them.
const MAX_REPORT_LINES = 2000;

/** Finds crash reports among one file's lines of plain text. A report spans many lines, so the latest ones are kept. */
export class CrashTextReader {
  #pid = '';
  #recentLines: string[] = [];

  /** Returns the crash when this line completes a report, and otherwise undefined. */
  add(wholeLine: string): CrashText | undefined {
    const line = wholeLine.slice(0, MAX_LINE_LENGTH).trimEnd();
    this.#pid = V8_GC_TRACE.exec(line)?.[1] ?? this.#pid;
    const crash = this.#readV8Fatal(line) ?? this.#readNodeReport(line);
    if (crash) {
      this.#pid = '';
      this.#recentLines = [];
    } else if (this.#recentLines.push(detachedCopy(line)) >= 2 * MAX_REPORT_LINES) {
      this.#recentLines.splice(0, MAX_REPORT_LINES);
    }
    return crash;
  }

  #readV8Fatal(line: string): CrashText | undefined {
    const fatal = V8_FATAL.exec(line)?.[1];
    return fatal ? { text: printableText(maskText(fatal), 300), pid: this.#pid } : undefined;
  }

  #readNodeReport(line: string): CrashText | undefined {
    const prefixLength = line.search(NODE_VERSION);
    if (prefixLength < 0) return undefined;
    // A log collector's prefix, such as `web-1 | `, is removed by its word count, since a timestamp's length varies.
    const prefixWords = line.slice(0, prefixLength).match(/\S+/g)?.length ?? 0;
    const prefix = new RegExp(`^(?:\\s*\\S+){${prefixWords}}${prefixWords > 0 ? ' ?' : ''}`);
    const lines = this.#recentLines.map((recent) => recent.replace(prefix, ''));
    const start = lines.findLastIndex((one, index) => SOURCE_POSITION.test(one) && isExcerpt(lines, index));
    if (start >= 0 && lines.at(-1) === '')
      return { text: 'Crashed', pid: '', error: uncaughtError(lines.slice(start)) };
    // Without an excerpt or a stack, the line is the application's own banner: `Running on Node.js v22.1.0`.
    const hasStack = lines.slice(-5).some((one) => FRAME.test(one));
    return hasStack && prefixWords === 0 ? { text: 'Crashed', pid: '' } : undefined;
  }
}

/** Whether the two lines after `index` are a line of source and its carets. For a long line Node prints no carets. */
function isExcerpt(lines: readonly string[], index: number): boolean {
  const carets = lines[index + 2];
  return !FRAME.test(lines[index] ?? '') && carets !== undefined && (carets === '' || CARETS.test(carets));
}

/** Returns the error in one of Node's crash reports, given the report's lines from its `FILE:LINE` to its end. */
function uncaughtError([position = '', , , ...rest]: string[]): ErrorIdentity {
  const stack = rest.filter((line) => !TRACE_HINT.test(line)).join('\n');
  const error = identifyError(stack.trim(), { record: { isFatal: true } });
  // The stack of a SyntaxError in an ES module has no frame in the application's code, so FILE:LINE stands in.
  const [, file = '', line] = SOURCE_POSITION.exec(position.replace(/^file:\/\//, '')) ?? [];
  if (file.startsWith('node:') || file.includes('node_modules')) return error;
  return { ...error, location: error.location ?? { file, line: Number(line) } };
}
