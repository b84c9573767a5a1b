// The `pino-cant` command's two modes: it either formats each line of a log, or prints one report on the whole log.
// A problem is a group of errors with one likely cause. An input is live if it is stdin from a pipe or a terminal.

import { isatty } from 'node:tty';
import { createFormatter } from '../formatter.js';
import { isLive, openInput } from '../input/file.js';
import { type LineSink, nonErrorSkipper } from '../input/line-handlers.js';
import type { Print } from '../output/destination.js';
import type { Output } from '../output/output.js';
import { formatPeriod } from '../output/wording.js';
import type { Settings } from '../settings.js';
import { Gate } from '../summary/gate.js';
import {
  excusedProblemNotes,
  type GateVerdict,
  gateJsonLines,
  gateRows,
  gateVerdict,
} from '../summary/gate-report.js';
import { summaryJsonLines } from '../summary/json-report.js';
import { type LogAnalysis, LogAnalyzer } from '../summary/log-analyzer.js';
import type { Problem } from '../summary/problem.js';
import { type ProblemFilter, ProblemLineFilter } from '../summary/problem-filter.js';
import type { ReportLayout } from '../summary/problems-report.js';
import { layoutFor, newProblems, notCountedLines, summaryRows } from '../summary/summary-report.js';
import type { CommandOptions } from './command-options.js';
import { clearProgress, withProgress } from './progress.js';
import { EX_DATAERR, failWith, printNotice } from './stderr.js';

/** What a mode provides to `readFiles` in read-files.ts, which loops over the files. */
export interface CommandMode {
  /** Yields a file's bytes, or stdin's for `-`. */
  open(file: string): AsyncIterable<Buffer>;
  /** Returns the callbacks that receive one file's lines. `label`, such as `web.log | `, starts each printed line. */
  sink(label: string): LineSink;
  /** Called when a file could not be read, or was not a log. */
  noteUnreadFile?(): void;
  /** Called after the last file. Prints the remaining output, and sets the exit code for --fail or --gate. */
  finish(): void;
}

// What a shell reports for a process that Ctrl-C ended
const INTERRUPTED_EXIT_CODE = 130;
// The report's minimum width, even on a narrower terminal
const MIN_WIDTH = 60;
// For --problem, ProblemLineFilter holds back the record of an HTTP 500, in case the error that caused it follows. On a
// live input, a timer fires at this interval and prints the records that have been held for at least this long.
const HOLD_MS = 1000;

/**
 * Returns the default mode, which formats and prints each line that it is given, unless a flag such as --problem or
 * `--others hide` leaves the line out. With --fail, `finish` sets the exit code from the worst problem. For a live
 * input, the mode adds signal listeners, so that the last output is not lost.
 */
export function formattingMode(command: CommandOptions, settings: Settings, output: Output): CommandMode {
  const { files, failsOnErrors, problemFilter } = command;
  const hasLiveInput = files.some(isLive);
  const formatter = createFormatter(settings, hasLiveInput ? () => output.send() : undefined);
  const analyzer = failsOnErrors ? new LogAnalyzer(settings, { filter: problemFilter }) : undefined;
  const lineFilter = problemFilter.isActive ? new ProblemLineFilter(problemFilter, settings) : undefined;
  if (lineFilter && hasLiveInput) {
    setInterval(() => {
      lineFilter.release(HOLD_MS);
      output.send();
    }, HOLD_MS).unref();
  }
  // For speed, `skip` drops the records that `--others hide` would hide, unparsed. It is not used with --problem.
  const skip = problemFilter.hasWantedIds ? undefined : nonErrorSkipper(settings);

  function flushAndResendSignal(signal: NodeJS.Signals): void {
    formatter.flush();
    output.flushSync();
    // This listener was added with `once`, so the repeated signal has its default effect and ends the process.
    process.kill(process.pid, signal);
  }
  // --fold replaces the repeats of an error with a count. A pending count must be printed before the process ends.
  const mayHoldRepeatCount = hasLiveInput && settings.options.fold;
  if (mayHoldRepeatCount) process.once('SIGTERM', flushAndResendSignal);

  return {
    open(file: string): AsyncIterable<Buffer> {
      // This listener absorbs the first Ctrl-C, because the program that writes to the pipe gets it too, and may still
      // log its last records. The second Ctrl-C ends this process, after printing any count of repeats.
      if (isLive(file) && !isatty(0))
        process.once('SIGINT', () => mayHoldRepeatCount && process.once('SIGINT', flushAndResendSignal));
      return openInput(file);
    },
    sink(label: string): LineSink {
      const print = label ? withLabel(label, output.print, settings) : output.print;
      const format = (line: string): void => formatter.format(line, print);
      return {
        skip,
        onLine(line: string): void {
          analyzer?.add(line);
          if (lineFilter) lineFilter.add(line, format);
          else format(line);
        },
        // A line that is too long to parse is printed unchanged, unless --problem asks for certain errors only.
        onOverlongLine(bytes: Buffer): void {
          if (problemFilter.hasWantedIds) return;
          formatter.flush();
          output.print(bytes, false);
        },
      };
    },
    finish(): void {
      lineFilter?.release();
      formatter.flush();
      output.send();
      reportUnseenIds(problemFilter);
      if (analyzer) setFailExitCode(analyzer.finish().problems, settings);
    },
  };
}

/**
 * Returns the mode that prints a report after the last line or at Ctrl-C. For --summary and --new-since, the report
 * lists the problems. For --gate, it says whether errors got worse after a deploy.
 */
export function reportingMode(command: CommandOptions, settings: Settings, output: Output): CommandMode {
  const { newSince, failsOnErrors, problemFilter } = command;
  const { levels, newline, options } = settings;
  const isJson = options.format === 'json';
  const gate = command.gateTime === undefined ? undefined : new Gate(command.gateTime);
  const analyzer = new LogAnalyzer(settings, {
    countsFingerprints: isJson && !gate,
    filter: problemFilter,
    gate,
  });

  function print(lines: string[]): void {
    output.print(lines.map((line) => line + newline).join(''), true);
    output.flushSync();
  }
  function printVerdict(verdict: GateVerdict, layout: ReportLayout): void {
    print((isJson ? gateJsonLines : gateRows)(verdict, layout));
    if (isJson) for (const note of excusedProblemNotes(verdict)) printNotice(note);
    if (verdict.inconclusiveReason)
      failWith(`Unable to tell whether anything got worse: ${verdict.inconclusiveReason}.`, EX_DATAERR);
    else process.exitCode ||= verdict.exitCode;
  }
  function printSummary(analysis: LogAnalysis, layout: ReportLayout): void {
    const problems = newProblems(analysis.problems, newSince);
    print(isJson ? summaryJsonLines(problems, levels) : summaryRows(analysis, analyzer, layout, newSince));
    // The notes on what the summary did not count are not JSON, so they go to stderr.
    if (isJson) for (const line of notCountedLines(analyzer, levels)) printNotice(line);
    if (newSince !== undefined) reportIfOutsideLog(newSince, analyzer);
    if (failsOnErrors) setFailExitCode(problems, settings);
  }
  function finish(): void {
    process.off('SIGINT', reportAndExit);
    const analysis = analyzer.finish();
    const layout = layoutFor(analyzer, levels, reportWidth(output));
    if (gate) printVerdict(gateVerdict(gate, analyzer, analysis.endings), layout);
    else printSummary(analysis, layout);
    reportUnseenIds(problemFilter);
  }
  function reportAndExit(): void {
    clearProgress();
    finish();
    // `finish` has removed this listener, so the signal ends the process at once. `process.exit` would wait for a read
    // of a named pipe, which may never return, so it is only the fallback for Windows.
    if (process.platform !== 'win32') process.kill(process.pid, 'SIGINT');
    process.exit(INTERRUPTED_EXIT_CODE);
  }
  process.on('SIGINT', reportAndExit);
  return {
    open: (file) => (isatty(2) && !isLive(file) ? withProgress(file, openInput(file)) : openInput(file)),
    sink: () => analyzer.startFile(),
    noteUnreadFile(): void {
      analyzer.hasUnreadFile = true;
    },
    finish,
  };
}

/** Returns the width of the terminal that shows the report, or Infinity if the report goes to a pipe or a file. */
function reportWidth({ errorsGoToTerminal }: Output): number {
  // The report shares the destination of a log's error lines: stdout by default, or stderr with `--errorDestination 2`.
  // A pseudo-terminal that nobody has sized, as in CI, reports 0 columns, and is treated as a pipe.
  const columns = errorsGoToTerminal && (process.stdout.columns || process.stderr.columns);
  return columns ? Math.max(columns, MIN_WIDTH) : Number.POSITIVE_INFINITY;
}

/** Sets the exit code, if none is set, from the first problem at level error or above. `problems` is worst first. */
function setFailExitCode(problems: readonly Problem[], { levels }: Settings): void {
  const worst = problems.find((problem) => levels.severityOf(problem.highestLevel.level) === 'error');
  if (worst) process.exitCode ||= worst.exitCode;
}

function reportUnseenIds({ unseenIds }: ProblemFilter): void {
  for (const id of unseenIds) printNotice(`No record has the problem id '${id}'. --summary lists the ids.`);
}

/** Prints a notice if the --new-since time is outside the log, since then either every problem is new or none is. */
function reportIfOutsideLog(newSince: number, { span }: LogAnalyzer): void {
  if (span.isEmpty || (newSince > span.first && newSince <= span.last)) return;
  const side = newSince > span.last ? 'after' : 'before';
  printNotice(
    `The log has no record ${side} ${formatPeriod(newSince, newSince)}. It runs from ${formatPeriod(span.first, span.last)}.`,
  );
}

/** Returns a `print` that starts each line with `label`. A record printed as JSON gets none, so it stays valid. */
function withLabel(label: string, print: Print, { nonErrorMode, options }: Settings): Print {
  const keepsJson = nonErrorMode === 'json' || options.format === 'json';
  return (text, isError) => {
    const isJson = keepsJson && text.startsWith('{');
    print(isJson ? text : label + text.replace(/\n(?!$)/g, () => `\n${label}`), isError);
  };
}
