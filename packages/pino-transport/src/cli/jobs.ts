import { isatty } from 'node:tty';
import { createFormatter } from '../formatter.js';
import { isLive, openInput } from '../input/file.js';
import { type LineSink, routineSkipper } from '../input/line-handlers.js';
import type { Print } from '../output/destination.js';
import type { Output } from '../output/output.js';
import { period } from '../output/wording.js';
import type { Settings } from '../settings.js';
import type { Problem } from '../summary/problem.js';
import { clearProgress, withProgress } from '../summary/progress.js';
import { leftOut, newProblems, summaryReport } from '../summary/report.js';
import { Tally } from '../summary/tally.js';
import { say } from './failures.js';
import type { CommandOptions } from './request.js';

/** What the command does with a log's lines. */
export interface Job {
  open(file: string): AsyncIterable<Buffer>;
  /** Takes one file's lines. `label` opens each line of text that is printed for them. */
  sink(label: string): LineSink;
  /** A file could not be read, or not as a log. */
  noteUnreadFile?(): void;
  finish(): void;
}

// What a shell reports for Ctrl-C.
const INTERRUPTED = 130;

export function formatting(command: CommandOptions, settings: Settings, output: Output): Job {
  const formatter = createFormatter(settings, command.files.some(isLive) ? () => output.send() : undefined);
  const tally = command.fails ? new Tally(settings, false) : undefined;
  const skip = routineSkipper(settings);
  return {
    open(file: string): AsyncIterable<Buffer> {
      // Ctrl-C reaches the whole pipeline, and the program before us still has its last words to log.
      if (isLive(file) && !isatty(0)) process.once('SIGINT', () => {});
      return openInput(file);
    },
    sink(label: string): LineSink {
      const print = label ? withLabel(label, output.print, settings) : output.print;
      return {
        skip,
        onLine(line: string): void {
          tally?.add(line);
          formatter.format(line, print);
        },
        onOverflow(bytes: Buffer): void {
          formatter.flush();
          output.print(bytes, false);
        },
      };
    },
    finish(): void {
      formatter.flush();
      if (tally) failFor(tally.problems.finish(), settings);
    },
  };
}

export function summarizing({ newSince, fails }: CommandOptions, settings: Settings, output: Output): Job {
  const tally = new Tally(settings, settings.options.format === 'json');
  const skip = routineSkipper(settings, (time) => tally.addRoutine(time));

  function finish(): void {
    process.off('SIGINT', interrupt);
    const all = tally.problems.finish();
    output.print(summaryReport(all, tally, settings, newSince), true);
    output.flushSync();
    // JSON has no place for these.
    if (settings.options.format === 'json') for (const line of leftOut(tally, settings.levels)) say(line);
    if (newSince !== undefined) checkSpan(newSince, tally);
    if (fails) failFor(newProblems(all, newSince), settings);
  }
  function interrupt(): void {
    clearProgress();
    finish();
    // `process.exit` would wait for a read of a named pipe, which may never return.
    if (process.platform !== 'win32') process.kill(process.pid, 'SIGINT');
    process.exit(INTERRUPTED);
  }
  process.on('SIGINT', interrupt);
  return {
    open: (file) => (isatty(2) && !isLive(file) ? withProgress(file, openInput(file)) : openInput(file)),
    sink: () => ({ skip, onLine: (line) => tally.add(line), onOverflow(): void {} }),
    noteUnreadFile(): void {
      tally.hasUnreadFile = true;
    },
    finish,
  };
}

/** `problems` are the worst first. The code of an input that could not be read stays. */
function failFor(problems: readonly Problem[], { levels }: Settings): void {
  const worst = problems.find(({ occurrences }) => levels.severityOf(occurrences.worst.level) === 'error');
  if (worst) process.exitCode ||= worst.exitCode;
}

/** A time outside the log makes every problem new, or none, which would pass for an answer. */
function checkSpan(newSince: number, { span }: Tally): void {
  if (span.isEmpty || (newSince > span.first && newSince <= span.last)) return;
  const side = newSince > span.last ? 'after' : 'before';
  say(
    `The log has no record ${side} ${period(newSince, newSince)}. It runs from ${period(span.first, span.last)}.`,
  );
}

/** A record that stays JSON gets no label, so that it can still be parsed. */
function withLabel(label: string, print: Print, { others, options }: Settings): Print {
  const keepsJson = others === 'json' || options.format === 'json';
  return (text, isError) => {
    const isJson = keepsJson && text.startsWith('{');
    print(isJson ? text : label + text.replace(/\n(?!$)/g, () => `\n${label}`), isError);
  };
}
