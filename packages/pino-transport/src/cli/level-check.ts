import type { LineSink } from '../input/line-handlers.js';
import { readEntry } from '../record/entry.js';
import type { Settings } from '../settings.js';

// Below this a level is not on pino's scale. syslog's levels run from 0 to 7, in the opposite direction.
const LOWEST_LEVEL = 10;

/** Watches one file for a record with a known level. Without one, errors cannot be told from other lines. */
export class LevelCheck {
  hasLevel = false;
  /** How many lines were read up to the first record with a level, not counting blank ones. */
  lines = 0;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Returns a sink that checks each line and then passes it on. */
  wrap({ onLine, onOverflow, skip }: LineSink): LineSink {
    return {
      onOverflow,
      onLine: (line) => {
        if (!this.hasLevel) this.#check(line);
        onLine(line);
      },
      skip:
        skip &&
        ((bytes, start) => {
          const next = skip(bytes, start);
          this.hasLevel ||= next !== undefined;
          return next;
        }),
    };
  }

  #check(line: string): void {
    if (/\S/.test(line)) this.lines++;
    const level = readEntry(line, this.#settings)?.level;
    this.hasLevel = level !== undefined && (level >= LOWEST_LEVEL || !!this.#settings.options.customLevels);
  }
}
