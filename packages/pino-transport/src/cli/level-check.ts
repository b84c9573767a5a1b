import type { LineSink } from '../input/line-handlers.js';
import { readEntry } from '../record/entry.js';
import type { Settings } from '../settings.js';

// pino's lowest level. A smaller number counts as a level only with the `customLevels` option, because it may be one
// of syslog's levels, which run the other way: 0 is the worst and 7 the mildest.
const LOWEST_LEVEL = 10;

/** Watches one file for a record with a known level. Without one, errors cannot be told from other lines. */
export class LevelCheck {
  hasLevel = false;
  /** Blank lines are not counted, and checking stops once a level is found. */
  linesChecked = 0;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /**
   * Takes the callbacks that receive the file's lines, and returns callbacks that do the same and also set `hasLevel`.
   * `skip` is an optional shortcut that drops a line before `onLine` by returning where the next line starts.
   */
  wrap({ onLine, onOverlongLine, skip }: LineSink): LineSink {
    return {
      onOverlongLine,
      onLine: (line) => {
        if (!this.hasLevel) this.#check(line);
        onLine(line);
      },
      skip:
        skip &&
        ((chunk, start) => {
          const nextLineStart = skip(chunk, start);
          // `skip` drops only lines that start with a pino level, so a dropped line shows that the file has one.
          this.hasLevel ||= nextLineStart !== undefined;
          return nextLineStart;
        }),
    };
  }

  #check(line: string): void {
    if (/\S/.test(line)) this.linesChecked++;
    const level = readEntry(line, this.#settings)?.level;
    this.hasLevel = level !== undefined && (level >= LOWEST_LEVEL || !!this.#settings.options.customLevels);
  }
}
