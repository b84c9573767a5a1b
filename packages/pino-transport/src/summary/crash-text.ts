// Recognises the reports that V8 and Node print as plain text when a process dies.

import { type ErrorIdentity, identifyError, maskText } from '@cant/core/internal';
import { detachedCopy, printableText } from './safe-text.js';

interface ParsedCrash {
  /** What happened. It is safe to print: control characters are escaped, and secrets are removed. */
  text: string;
  /** The process's id, or an empty string if the report does not give it. */
  pid: string;
  /** The uncaught error, if the report is Node's and is complete. */
  error?: ErrorIdentity;
}

// The next three patterns match anywhere in a line, because a log collector may add a prefix such as `web-1  | `.

// Matches V8's report: `FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory`.
const V8_FATAL = /(?:^|\s)(FATAL ERROR: .*(?:Allocation failed|out of memory|v8::).*)/;
// Captures the pid in a line that V8 prints before that report: `[24404:0xc9f31a0]    87279 ms: Mark-Compact …`.
const V8_GC_TRACE = /\[(\d+):(?:0x)?[\dA-Fa-f]+\] +\d+ ms: /;
// Matches the last line of Node's report of an uncaught error, such as `Node.js v22.1.0`.
const NODE_VERSION = /(?:^|\s)Node\.js v\d+\.\d+\.\d+\S*$/;

// Node's report starts with an excerpt: FILE:LINE, that line of source, and a row of carets under the failing code.
const SOURCE_POSITION = /^(\S.*):(\d+)$/;
const CARETS = /^\s*\^+$/;
const FRAME = /^\s+at /;
// Matches the hint about `node --trace-uncaught` that Node adds when the thrown value is not an Error.
const TRACE_HINT = /^\(Use `.* --trace-/;

const MAX_LINE_LENGTH = 1000;
const MAX_TEXT_LENGTH = 300;
// This is high because Node prints an error's properties too, which take hundreds of lines for an HTTP client's error.
const MAX_REPORT_LINES = 2000;

/** Finds crash reports in one file's lines of plain text. It keeps the latest lines, since a report spans many. */
export class CrashTextReader {
  #pid = '';
  #recentLines: string[] = [];

  /** Returns the crash when this line completes a report, and otherwise undefined. */
  add(wholeLine: string): ParsedCrash | undefined {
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

  #readV8Fatal(line: string): ParsedCrash | undefined {
    const fatal = V8_FATAL.exec(line)?.[1];
    return fatal ? { text: printableText(maskText(fatal), MAX_TEXT_LENGTH), pid: this.#pid } : undefined;
  }

  #readNodeReport(line: string): ParsedCrash | undefined {
    const prefixLength = line.search(NODE_VERSION);
    if (prefixLength < 0) return undefined;
    // Remove any log collector's prefix from each line. It is measured in words, as a timestamp in it varies in length.
    const prefixWords = line.slice(0, prefixLength).match(/\S+/g)?.length ?? 0;
    const prefix = new RegExp(`^(?:\\s*\\S+){${prefixWords}}${prefixWords > 0 ? ' ?' : ''}`);
    const lines = this.#recentLines.map((recent) => recent.replace(prefix, ''));
    const excerptStart = lines.findLastIndex(
      (text, index) => SOURCE_POSITION.test(text) && isExcerpt(lines, index),
    );
    if (excerptStart >= 0 && lines.at(-1) === '')
      return { text: 'Crashed', pid: '', error: uncaughtError(lines.slice(excerptStart)) };
    // No complete report was found. Count a crash only if the version starts its line and a stack frame is among the
    // last five lines. Otherwise this is probably the application's banner, such as `Running on Node.js v22.1.0`.
    const hasStack = lines.slice(-5).some((text) => FRAME.test(text));
    return hasStack && prefixWords === 0 ? { text: 'Crashed', pid: '' } : undefined;
  }
}

/** Whether an excerpt starts at `index`. Its third line has the carets, or is blank if the source line is very long. */
function isExcerpt(lines: readonly string[], index: number): boolean {
  const carets = lines[index + 2];
  return !FRAME.test(lines[index] ?? '') && carets !== undefined && (carets === '' || CARETS.test(carets));
}

/** Returns the error in one of Node's crash reports, given the report's lines from its `FILE:LINE` to its end. */
function uncaughtError([position = '', , , ...errorLines]: string[]): ErrorIdentity {
  const stack = errorLines.filter((line) => !TRACE_HINT.test(line)).join('\n');
  const error = identifyError(stack.trim(), { record: { isFatal: true } });
  // If the stack has no frame in the application, as for a SyntaxError in an ES module, use FILE:LINE as the location,
  // unless that file belongs to Node or to a dependency.
  const [, file = '', line] = SOURCE_POSITION.exec(position.replace(/^file:\/\//, '')) ?? [];
  if (file.startsWith('node:') || file.includes('node_modules')) return error;
  return { ...error, location: error.location ?? { file, line: Number(line) } };
}
