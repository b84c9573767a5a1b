import type { LineSink } from '../input/line-handlers.js';
import { readEntry } from '../record/entry.js';
import type { Settings } from '../settings.js';

// pino's lowest level. A smaller number counts as a level only with the `customLevels` option, because it may be one
// of syslog's levels, which run the other way: 0 is the worst and 7 the mildest.
const LOWEST_LEVEL = 10;

/** Watches one file for a record with a known level. Without one, errors cannot be told from other lines. */
export class LevelCheck {
  hasLevel = false;
  /** How many lines were read up to the first record with a level, not counting blank ones. */
  lineCount = 0;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /**
   * Takes the callbacks that receive the file's lines, and returns callbacks that do the same and also set `hasLevel`.
   * `skip` is an optional shortcut that drops a line unparsed, so that the line never reaches `onLine`.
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
          // `skip` returns an index only when it drops the line, and it drops only lines that start with a pino level.
          this.hasLevel ||= nextLineStart !== undefined;
          return nextLineStart;
        }),
    };
  }

  #check(line: string): void {
    if (/\S/.test(line)) this.lineCount++;
    const level = readEntry(line, this.#settings)?.level;
    this.hasLevel = level !== undefined && (level >= LOWEST_LEVEL || !!this.#settings.options.customLevels);
  }
}
