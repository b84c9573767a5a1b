import { withoutColors } from '../../text/words.js';

// Matches lines that announce an error: `TypeError: x`, `fatal: x`, `a.ts(1,2): error TS2322` or `npm error x`.
const ERROR_LINE =
  /^\s*[\w.$]*(?:Error|Exception)(?: \[\w+\])?: |(?:^|[\s[])(?:error|fatal|panic|ERR!)(?:[:\]]| \S)/i;
// Matches lines such as `sh: 1: packer: not found`, which are used if no line announces an error.
const NEGATIVE_WORD =
  /\b(?:not|no such|cannot|can't|unable|failed|denied|refused|invalid|unknown|missing|illegal)\b/i;
// Matches lines that do not count as errors: warnings, hints, stack frames, and quoted source such as `throw error`.
const IGNORED_LINE = /^\s*(?:(?:npm )?warn|hint:|note:|at |throw |raise )/i;

const TAIL_LENGTH = 64 * 1024;
const MAX_LINES = 3;

/** Returns up to three lines of a child process's output that look like errors, such as `fatal: x`. May be empty. */
export function errorLines(output: string): string[] {
  const lines = linesOf(output).filter((line) => !IGNORED_LINE.test(line));
  const errors = lines.filter((line) => ERROR_LINE.test(line));
  // A Python traceback ends with the error that stopped the program.
  if (output.includes('Traceback (most recent call last)')) return lines.slice(-1);
  return (errors.length > 0 ? errors : lines.filter((line) => NEGATIVE_WORD.test(line))).slice(0, MAX_LINES);
}

/** Like `errorLines`, but returns the last line if no line looks like an error message. */
export function errorLinesOfStderr(stderr: string): string[] {
  const errors = errorLines(stderr);
  return errors.length > 0 ? errors : linesOf(stderr).slice(-1);
}

function linesOf(output: string): string[] {
  return withoutColors(output.slice(-TAIL_LENGTH))
    .replace(/,\r?\n/g, ', ') // A line that ends in a comma continues on the next.
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}
