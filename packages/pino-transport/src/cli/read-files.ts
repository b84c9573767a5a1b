import { basename } from 'node:path';
import { escapeText } from '@cant/core/internal';
import { decodeLog } from '../input/bytes.js';
import { createLineNotices, type LineSink } from '../input/line-handlers.js';
import { mergeByTime } from '../input/merge.js';
import { SavedLogReader } from '../input/saved-log.js';
import { createNotices } from '../output/notices.js';
import type { Output } from '../output/output.js';
import { countWithNoun } from '../output/wording.js';
import type { Settings } from '../settings.js';
import type { CommandOptions } from './command-options.js';
import { LevelCheck } from './level-check.js';
import { LineSelector } from './line-selector.js';
import type { CommandMode } from './modes.js';
import { COMMAND_NAME, EX_DATAERR, inputName, printNotice, reportInputError } from './stderr.js';

const OMITTED_MESSAGE_NOTICE = `${COMMAND_NAME}: journalctl has left out a long message. Run it with --all.\n`;

/** Passes the selected lines of each file to the mode. Like cat, it goes on to the next file after a failure. */
export async function readFiles(
  command: CommandOptions,
  mode: CommandMode,
  settings: Settings,
  output: Output,
): Promise<void> {
  const { files, encoding, mergesFiles, isSummary, setsExitCode, gate } = command;
  const selector = new LineSelector(command, settings);
  const withNotices = createLineNotices(COMMAND_NAME);
  const notice = createNotices();
  const onOmittedMessage = (): void => notice('omitted', () => OMITTED_MESSAGE_NOTICE);

  /** Reads one file into the sink. Yields after each chunk, so that --merge can take turns between the files. */
  async function* read(file: string, sink: LineSink): AsyncGenerator<void> {
    const levelCheck = isSummary || setsExitCode ? new LevelCheck(settings) : undefined;
    const selected = selector.wrap(sink);
    const log = new SavedLogReader(
      { ...withNotices(levelCheck?.wrap(selected) ?? selected), onOmittedMessage },
      settings,
    );
    try {
      for await (const _chunk of log.read(decodeLog(mode.open(file), encoding))) {
        output.send();
        yield;
      }
    } catch (error) {
      // The lines that came before the failure go first.
      output.send();
      reportInputError(error, file);
      mode.noteUnreadFile?.();
      return;
    }
    if (levelCheck && !levelCheck.hasLevel) reportNoRecord(file, levelCheck.lines);
  }

  function reportNoRecord(file: string, lines: number): void {
    output.send();
    printNotice(
      lines === 0
        ? `Nothing was read from ${inputName(file)}, which is empty.`
        : `No record with a level was found in the ${countWithNoun(lines, 'line')} of ${inputName(file)}, so its errors are not known. ` +
            'The input must be JSON, not formatted text. For another key or other levels, see --levelKey and --customLevels.',
    );
    if (lines > 0 && setsExitCode) process.exitCode ||= EX_DATAERR;
    // A rotated log may well be empty, but so is the output of a failed `kubectl logs`, and a gate must not pass that.
    if (lines > 0 || gate !== undefined) mode.noteUnreadFile?.();
  }

  // A summary does not depend on the order of the records, so it needs no merge.
  if (mergesFiles && !isSummary) {
    const labels = labelsOf(files);
    const logs = files.map((file, index) => ({
      read: (queue: LineSink) => read(file, queue),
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

/** Returns labels such as `web-1.log | `, all of one width. Files that share a name keep their folders. */
function labelsOf(files: readonly string[]): string[] {
  const areDistinct = new Set(files.map((file) => basename(file))).size === files.length;
  const names = files
    .map((file) => (areDistinct ? basename(file) : file))
    .map((name) => (name === '-' ? 'stdin' : escapeText(name)));
  const width = Math.max(...names.map(({ length }) => length));
  return names.map((name) => `${name.padEnd(width)} | `);
}
