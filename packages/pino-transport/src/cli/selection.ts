import type { LineSink } from '../input/line-handlers.js';
import { counted, period } from '../output/wording.js';
import { readEntry } from '../record/entry.js';
import { Span } from '../record/span.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import { holds } from './condition.js';
import type { CommandOptions } from './request.js';

/** Passes on only what `--since`, `--until` and `--where` select. */
export class Selection {
  readonly #command: CommandOptions;
  readonly #settings: Settings;
  readonly #span = new Span();
  #records = 0;
  #selected = 0;

  constructor(command: CommandOptions, settings: Settings) {
    this.#command = command;
    this.#settings = settings;
  }

  get #isEverything(): boolean {
    const { since, until, conditions } = this.#command;
    return since === undefined && until === undefined && conditions.length === 0;
  }

  /** For one file. A line that has no time, such as a crash's text, takes that of the record before it. */
  before(sink: LineSink): LineSink {
    if (this.#isEverything) return sink;
    const { conditions } = this.#command;
    let time = Number.NEGATIVE_INFINITY;
    const takesText = (): boolean => conditions.length === 0 && this.#includes(time);

    const takes = (line: string): boolean => {
      const entry = readEntry(line, this.#settings);
      if (!entry) return takesText();
      const ownTime = recordTime(entry.inPinosTerms, this.#settings.timestampKey);
      time = ownTime ?? time;
      this.#records++;
      this.#span.add(ownTime);
      const isSelected = this.#includes(time) && conditions.every((one) => holds(one, entry, this.#settings));
      if (isSelected) this.#selected++;
      return isSelected;
    };
    return {
      onLine: (line) => takes(line) && sink.onLine(line),
      onOverflow: (bytes) => takesText() && sink.onOverflow(bytes),
    };
  }

  /** Why there was no output, if that is our doing. */
  get notice(): string | undefined {
    if (this.#isEverything || this.#selected > 0) return undefined;
    const { isEmpty, first, last } = this.#span;
    const when = isEmpty ? 'with no time' : `from ${period(first, last)}`;
    return `Nothing was selected. The log has ${counted(this.#records, 'record')}, ${when}.`;
  }

  #includes(time: number): boolean {
    const { since = Number.NEGATIVE_INFINITY, until = Number.POSITIVE_INFINITY } = this.#command;
    return time >= since && time <= until;
  }
}
