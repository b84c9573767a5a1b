import { isatty } from 'node:tty';
import { createFormatter } from '../formatter.js';
import { isLive, openInput } from '../input/file.js';
import { type LineSink, routineSkipper } from '../input/line-handlers.js';
import type { Output } from '../output/output.js';
import type { Settings } from '../settings.js';
import { clearProgress, withProgress } from '../summary/progress.js';
import { summaryReport } from '../summary/report.js';
import { Tally } from '../summary/tally.js';

/** What the command does with a log's lines. */
export interface Job extends LineSink {
  open(file: string): AsyncIterable<Buffer>;
  finish(): void;
}

// What a shell reports for Ctrl-C.
const INTERRUPTED = 130;

export function formatting(settings: Settings, output: Output): Job {
  const format = createFormatter(settings);
  return {
    open(file: string): AsyncIterable<Buffer> {
      // Ctrl-C reaches the whole pipeline, and the program before us still has its last words to log.
      if (isLive(file) && !isatty(0)) process.once('SIGINT', () => {});
      return openInput(file);
    },
    onLine: (line) => format(line, output.print),
    onOverflow: (bytes) => output.print(bytes, false),
    skip: routineSkipper(settings),
    finish(): void {},
  };
}

export function summarizing(settings: Settings, output: Output): Job {
  const tally = new Tally(settings, settings.options.format === 'json');
  function finish(): void {
    process.off('SIGINT', interrupt);
    output.print(summaryReport(tally.problems.finish(), tally, settings), true);
    output.flushSync();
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
    onLine: (line) => tally.add(line),
    onOverflow(): void {},
    skip: routineSkipper(settings, (time) => tally.addRoutine(time)),
    finish,
  };
}
