import { type LineSink, nonMatchingSkipper } from '../input/line-handlers.js';
import { countWithNoun, formatPeriod } from '../output/wording.js';
import { readEntry } from '../record/entry.js';
import { recordTime } from '../record/time.js';
import { TimeSpan } from '../record/time-span.js';
import type { Settings } from '../settings.js';
import type { CommandOptions } from './command-options.js';
import { meetsCondition, searchTermsFor } from './condition.js';

/** Passes on only the lines that `--since`, `--until` and `--where` select. */
export class LineSelector {
  readonly #command: CommandOptions;
  readonly #settings: Settings;
  readonly #timeSpan = new TimeSpan();
  #recordCount = 0;
  #selectedCount = 0;

  constructor(command: CommandOptions, settings: Settings) {
    this.#command = command;
    this.#settings = settings;
  }

  get #selectsEverything(): boolean {
    const { since, until, whereConditions } = this.#command;
    return since === undefined && until === undefined && whereConditions.length === 0;
  }

  /**
   * Takes a sink, the callbacks that receive one file's lines. Returns a sink that forwards only the selected lines.
   * A line that has no time, such as a line of a stack trace, takes the time of the record before it. With --where, a
   * line that is not a record is never selected.
   */
  wrap(sink: LineSink): LineSink {
    if (this.#selectsEverything) return sink;
    const { since, until, whereConditions } = this.#command;
    const settings = this.#settings;
    let lastTime = Number.NEGATIVE_INFINITY;

    const noteRecord = (timeInRecord: number | undefined): void => {
      lastTime = timeInRecord ?? lastTime;
      this.#recordCount++;
      this.#timeSpan.add(timeInRecord);
    };
    const selectsNonRecord = (): boolean => whereConditions.length === 0 && this.#isInPeriod(lastTime);
    const selects = (line: string): boolean => {
      const entry = readEntry(line, settings);
      if (!entry) return selectsNonRecord();
      noteRecord(recordTime(entry.normalizedRecord, settings.timestampKey));
      const isSelected =
        this.#isInPeriod(lastTime) &&
        whereConditions.every((condition) => meetsCondition(condition, entry, settings));
      if (isSelected) this.#selectedCount++;
      return isSelected;
    };
    // For speed, `skip` drops a line unparsed if a text search shows that it fails --where. It does not check that
    // the line is valid JSON, so it could set `lastTime` from a damaged line. --since and --until therefore disable it.
    const searchTerms =
      since === undefined && until === undefined ? searchTermsFor(whereConditions, settings) : undefined;
    const skip = searchTerms && nonMatchingSkipper(settings, searchTerms, noteRecord);
    return {
      skip,
      onLine: (line) => selects(line) && sink.onLine(line),
      // A line that is too long to parse is selected as plain text would be.
      onOverlongLine: (bytes) => selectsNonRecord() && sink.onOverlongLine(bytes),
    };
  }

  /** A notice that explains an empty output. Undefined if a record was selected, or with none of the three flags. */
  get notice(): string | undefined {
    if (this.#selectsEverything || this.#selectedCount > 0) return undefined;
    const { isEmpty, first, last } = this.#timeSpan;
    const when = isEmpty ? 'with no time' : `from ${formatPeriod(first, last)}`;
    return `Nothing was selected. The log has ${countWithNoun(this.#recordCount, 'record')}, ${when}.`;
  }

  #isInPeriod(time: number): boolean {
    const { since = Number.NEGATIVE_INFINITY, until = Number.POSITIVE_INFINITY } = this.#command;
    return time >= since && time <= until;
  }
}
