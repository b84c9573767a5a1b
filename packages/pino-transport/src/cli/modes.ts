// The command's two modes: it either formats each line of a log, or prints one report on the whole log.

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
  type GateVerdict,
  gateJsonLines,
  gateRows,
  gateVerdict,
  renamedProblemNotes,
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

/** What `readFiles` needs from a mode. */
export interface CommandMode {
  /** Yields a file's bytes, or stdin's for `-`. */
  open(file: string): AsyncIterable<Buffer>;
  /** Returns the sink for one file's lines. `label` starts each line of text that is printed for them. */
  sink(label: string): LineSink;
  /** Called when a file could not be read, or was not a log. */
  noteUnreadFile?(): void;
  /** Prints what is left, and sets the exit code. Call this after the last file. */
  finish(): void;
}

// What a shell reports for a process that Ctrl-C ended
const INTERRUPTED_EXIT_CODE = 130;
// A narrower terminal gets rows of this width, and wraps them itself.
const MIN_WIDTH = 60;
// On a live stream, --problem holds the record of an HTTP 500 for one to two such periods, in case its cause follows.
const MAX_HOLD_MS = 1000;

/** Returns the default mode, which prints each selected line as it is read. */
export function formattingMode(command: CommandOptions, settings: Settings, output: Output): CommandMode {
  const { files, setsExitCode, problemFilter } = command;
  const hasLiveInput = files.some(isLive);
  const formatter = createFormatter(settings, hasLiveInput ? () => output.send() : undefined);
  const analyzer = setsExitCode ? new LogAnalyzer(settings, { filter: problemFilter }) : undefined;
  const lineFilter = problemFilter.isActive ? new ProblemLineFilter(problemFilter, settings) : undefined;
  if (lineFilter && hasLiveInput) {
    setInterval(() => {
      lineFilter.release(MAX_HOLD_MS);
      output.send();
    }, MAX_HOLD_MS).unref();
  }
  const skip = problemFilter.selectsProblems ? undefined : nonErrorSkipper(settings);

  function flushAndEnd(signal: NodeJS.Signals): void {
    formatter.flush();
    output.flushSync();
    // The listener was added with `once`, so the signal now has its default effect.
    process.kill(process.pid, signal);
  }
  const mayHoldRepeatCount = hasLiveInput && settings.options.fold;
  if (mayHoldRepeatCount) process.once('SIGTERM', flushAndEnd);

  return {
    open(file: string): AsyncIterable<Buffer> {
      // The first Ctrl-C is ignored. It reaches the whole pipeline, and the program that writes to us may still log
      // its last records.
      if (isLive(file) && !isatty(0))
        process.once('SIGINT', () => mayHoldRepeatCount && process.once('SIGINT', flushAndEnd));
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
        onOverflow(bytes: Buffer): void {
          if (problemFilter.selectsProblems) return;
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

/** Returns the mode of --summary, --new-since and --gate, which prints a report after the last line or at Ctrl-C. */
export function reportingMode(command: CommandOptions, settings: Settings, output: Output): CommandMode {
  const { newSince, setsExitCode, problemFilter } = command;
  const { levels, newline, options } = settings;
  const isJson = options.format === 'json';
  const gate = command.gate === undefined ? undefined : new Gate(command.gate);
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
    if (isJson) for (const note of renamedProblemNotes(verdict)) printNotice(note);
    if (verdict.inconclusiveReason)
      failWith(`Unable to tell whether anything got worse: ${verdict.inconclusiveReason}.`, EX_DATAERR);
    else process.exitCode ||= verdict.exitCode;
  }
  function printSummary(result: LogAnalysis, layout: ReportLayout): void {
    const problems = newProblems(result.problems, newSince);
    print(isJson ? summaryJsonLines(problems, levels) : summaryRows(result, analyzer, layout, newSince));
    // These lines are not JSON, so they go to stderr.
    if (isJson) for (const line of notCountedLines(analyzer, levels)) printNotice(line);
    if (newSince !== undefined) reportIfOutsideLog(newSince, analyzer);
    if (setsExitCode) setFailExitCode(problems, settings);
  }
  function finish(): void {
    process.off('SIGINT', interrupt);
    const result = analyzer.finish();
    const layout = layoutFor(analyzer, levels, reportWidth(output));
    if (gate) printVerdict(gateVerdict(gate, analyzer, result.endings), layout);
    else printSummary(result, layout);
    reportUnseenIds(problemFilter);
  }
  function interrupt(): void {
    clearProgress();
    finish();
    // `process.exit` would wait for a read of a named pipe, which may never return.
    if (process.platform !== 'win32') process.kill(process.pid, 'SIGINT');
    process.exit(INTERRUPTED_EXIT_CODE);
  }
  process.on('SIGINT', interrupt);
  return {
    open: (file) => (isatty(2) && !isLive(file) ? withProgress(file, openInput(file)) : openInput(file)),
    sink: () => analyzer.startFile(),
    noteUnreadFile(): void {
      analyzer.hasUnreadFile = true;
    },
    finish,
  };
}

/** Returns the terminal's columns, or Infinity when the report goes to a pipe or a file. */
function reportWidth({ errorsGoToTerminal }: Output): number {
  // A pseudo-terminal that nobody has sized, as in CI, reports 0 columns.
  const columns = errorsGoToTerminal && (process.stdout.columns || process.stderr.columns);
  return columns ? Math.max(columns, MIN_WIDTH) : Number.POSITIVE_INFINITY;
}

/** Sets the exit code for --fail, unless a failed input has set one. `problems` must have the worst first. */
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

/** Returns a `print` that starts each line with `label`. A JSON record gets no label, so that it can still be parsed. */
function withLabel(label: string, print: Print, { nonErrorMode, options }: Settings): Print {
  const keepsJson = nonErrorMode === 'json' || options.format === 'json';
  return (text, isError) => {
    const isJson = keepsJson && text.startsWith('{');
    print(isJson ? text : label + text.replace(/\n(?!$)/g, () => `\n${label}`), isError);
  };
}
