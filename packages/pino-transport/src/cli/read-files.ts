import { basename } from 'node:path';
import { escapeText } from '@cant/core/internal';
import { decodeLog } from '../input/bytes.js';
import { createLineNotices, type LineSink } from '../input/line-handlers.js';
import { mergeByTime } from '../input/merge.js';
import { readSavedLog } from '../input/saved-log.js';
import { createNoticeWriter } from '../output/notices.js';
import type { Output } from '../output/output.js';
import { countWithNoun } from '../output/wording.js';
import type { Settings } from '../settings.js';
import type { CommandOptions } from './command-options.js';
import { LevelCheck } from './level-check.js';
import { LineSelector } from './line-selector.js';
import type { CommandMode } from './modes.js';
import { COMMAND_NAME, EX_DATAERR, inputName, printNotice, reportInputError } from './stderr.js';

const OMITTED_MESSAGE_NOTICE = `${COMMAND_NAME}: journalctl has left out a long message. Run it with --all.\n`;

/**
 * Reads the `pino-cant` command's files in turn or, with --merge, interleaved by time. The lines that --since, --until
 * and --where select go to `mode`, which formats or summarises them. `output` is flushed after each chunk. A file that
 * cannot be read is reported on stderr and sets the exit code, and the other files are still read.
 */
export async function readFiles(
  command: CommandOptions,
  mode: CommandMode,
  settings: Settings,
  output: Output,
): Promise<void> {
  const { files, encoding, mergesByTime, isSummary, failsOnErrors, gateTime } = command;
  const selector = new LineSelector(command, settings);
  const withNotices = createLineNotices(COMMAND_NAME);
  const noticeOnce = createNoticeWriter();
  const onOmittedMessage = (): void => noticeOnce('omitted', () => OMITTED_MESSAGE_NOTICE);

  /**
   * Reads one file, and passes its lines to the callbacks in `sink`. Yields after each chunk, so that --merge can take
   * turns between the files.
   */
  async function* read(file: string, sink: LineSink): AsyncGenerator<void> {
    const levelCheck = isSummary || failsOnErrors ? new LevelCheck(settings) : undefined;
    const selectingSink = selector.wrap(sink);
    const logSink = { ...withNotices(levelCheck?.wrap(selectingSink) ?? selectingSink), onOmittedMessage };
    try {
      for await (const _chunk of readSavedLog(decodeLog(mode.open(file), encoding), logSink, settings)) {
        output.send();
        yield;
      }
    } catch (error) {
      // The buffered output is written first, so that the error appears after the lines that were read.
      output.send();
      reportInputError(error, file);
      mode.noteUnreadFile?.();
      return;
    }
    if (levelCheck && !levelCheck.hasLevel) reportNoLevel(file, levelCheck.linesChecked);
  }

  function reportNoLevel(file: string, lineCount: number): void {
    output.send();
    printNotice(
      lineCount === 0
        ? `Nothing was read from ${inputName(file)}, which is empty.`
        : `No record with a level was found in the ${countWithNoun(lineCount, 'line')} of ${inputName(file)}, so its errors are not known. ` +
            'The input must be JSON, not formatted text. For another key or other levels, see --levelKey and --customLevels.',
    );
    if (lineCount > 0 && failsOnErrors) process.exitCode ||= EX_DATAERR;
    // An empty input is usually harmless, such as a log that was just rotated. But it may come from a failed
    // `kubectl logs`, so for --gate, which approves a deploy, it is noted as unread. That makes the command fail.
    if (lineCount > 0 || gateTime !== undefined) mode.noteUnreadFile?.();
  }

  // A summary does not depend on the order of the records, so it needs no merge.
  if (mergesByTime && !isSummary) {
    const labels = labelsOf(files);
    const logs = files.map((file, index) => ({
      read: (queueSink: LineSink) => read(file, queueSink),
      sink: mode.sink(labels[index] ?? ''),
      onNewestFirst(): void {
        output.send();
        printNotice(
          `The records of ${inputName(file)} are newest first, so --merge cannot put them in order. ` +
            'Reverse them with tac, or with --order=asc for gcloud.',
        );
      },
    }));
    await mergeByTime(logs, settings);
  } else {
    for (const file of files) for await (const _chunk of read(file, mode.sink('')));
  }
  output.send();
  if (selector.notice) printNotice(selector.notice);
}

/** Returns labels such as `web-1.log | `, all of one width. If two files share a name, every label is a whole path. */
function labelsOf(files: readonly string[]): string[] {
  const areDistinct = new Set(files.map((file) => basename(file))).size === files.length;
  const names = files
    .map((file) => (areDistinct ? basename(file) : file))
    .map((name) => (name === '-' ? 'stdin' : escapeText(name)));
  const width = Math.max(...names.map(({ length }) => length));
  return names.map((name) => `${name.padEnd(width)} | `);
}
