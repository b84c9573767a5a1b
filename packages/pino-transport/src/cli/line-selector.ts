import { type LineSink, nonMatchingSkipper } from '../input/line-handlers.js';
import { countWithNoun, formatPeriod } from '../output/wording.js';
import { readEntry } from '../record/entry.js';
import { recordTime } from '../record/time.js';
import { TimeSpan } from '../record/time-span.js';
import type { Settings } from '../settings.js';
import type { CommandOptions } from './command-options.js';
import { meetsCondition, requiredSearchTerms } from './condition.js';

/** Passes on only the lines that `--since`, `--until` and `--where` select. */
export class LineSelector {
  readonly #command: CommandOptions;
  readonly #settings: Settings;
  readonly #span = new TimeSpan();
  #records = 0;
  #selected = 0;

  constructor(command: CommandOptions, settings: Settings) {
    this.#command = command;
    this.#settings = settings;
  }

  get #selectsEverything(): boolean {
    const { since, until, conditions } = this.#command;
    return since === undefined && until === undefined && conditions.length === 0;
  }

  /**
   * Returns a sink that passes one file's selected lines to `sink`. A line that has no time, such as a crash
   * report's, takes the time of the record before it.
   */
  wrap(sink: LineSink): LineSink {
    if (this.#selectsEverything) return sink;
    const { since, until, conditions } = this.#command;
    const settings = this.#settings;
    let time = Number.NEGATIVE_INFINITY;

    const noteRecord = (ownTime: number | undefined): void => {
      time = ownTime ?? time;
      this.#records++;
      this.#span.add(ownTime);
    };
    const selectsText = (): boolean => conditions.length === 0 && this.#isInPeriod(time);
    const selects = (line: string): boolean => {
      const entry = readEntry(line, settings);
      if (!entry) return selectsText();
      noteRecord(recordTime(entry.normalizedRecord, settings.timestampKey));
      const isSelected =
        this.#isInPeriod(time) && conditions.every((one) => meetsCondition(one, entry, settings));
      if (isSelected) this.#selected++;
      return isSelected;
    };
    // --since and --until get no shortcut. A skipped line may be invalid JSON, and its time must not select the lines
    // after it.
    const wanted =
      since === undefined && until === undefined ? requiredSearchTerms(conditions, settings) : undefined;
    const skip = wanted && nonMatchingSkipper(settings, wanted, noteRecord);
    return {
      skip,
      onLine: (line) => selects(line) && sink.onLine(line),
      onOverflow: (bytes) => selectsText() && sink.onOverflow(bytes),
    };
  }

  /** A notice that explains an empty output. Undefined if a record was selected, or if none of the flags was given. */
  get notice(): string | undefined {
    if (this.#selectsEverything || this.#selected > 0) return undefined;
    const { isEmpty, first, last } = this.#span;
    const when = isEmpty ? 'with no time' : `from ${formatPeriod(first, last)}`;
    return `Nothing was selected. The log has ${countWithNoun(this.#records, 'record')}, ${when}.`;
  }

  #isInPeriod(time: number): boolean {
    const { since = Number.NEGATIVE_INFINITY, until = Number.POSITIVE_INFINITY } = this.#command;
    return time >= since && time <= until;
  }
}
