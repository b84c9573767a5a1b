import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { type LinePattern, linePattern } from './line-pattern.js';
import { fill, type Layout, learn } from './templates.js';

interface KnownLine extends LinePattern {
  layout: Layout;
  hits: number;
}

// Each is tried in turn on a line that none of them knows.
const MAX_KNOWN = 16;
const MAX_LENGTH = 2000;
// Each lesson waits for this many lines more than the last did, so that a log of ever new shapes pays little.
const STEP = 4;

/** The commonest shapes of routine record. A line that has one goes from JSON to its output with no parse. */
export class KnownLines {
  readonly #pretty: (record: LogRecord) => string;
  readonly #settings: Settings;
  readonly #known: KnownLine[] = [];
  #wait = STEP;
  #waited = 0;

  /** `pretty` takes a record whose time is already a text. */
  constructor(pretty: (record: LogRecord) => string, settings: Settings) {
    this.#pretty = pretty;
    this.#settings = settings;
  }

  textOf(line: string): string | undefined {
    for (const known of this.#known) {
      const match = known.pattern.exec(line);
      if (!match) continue;
      known.hits++;
      return fill(known.layout, valuesOf(match, known));
    }
    return undefined;
  }

  /** Takes a routine record that had to be parsed, and now and then learns its shape. */
  offer(json: string): void {
    if (++this.#waited < this.#wait || json.length > MAX_LENGTH) return;
    this.#waited = 0;
    this.#wait += STEP;
    const { levelKey, timestampKey } = this.#settings;
    const record: LogRecord = JSON.parse(json);
    const line = linePattern(record, levelKey, timestampKey);
    // The value of `severity` decides whether a record is in Google's dialect.
    const match = 'severity' in record ? null : line.pattern.exec(json);
    if (!match || line.timeIndex < 0) return;
    const timed = { ...record, [timestampKey]: clockTime(record[timestampKey]) };
    const layout = learn(this.#pretty, timed, levelKey, valuesOf(match, line));
    if (layout.length === 0) return;
    this.#known.sort((one, other) => other.hits - one.hits).splice(MAX_KNOWN - 1);
    this.#known.push({ ...line, layout, hits: 0 });
  }
}

function valuesOf(match: RegExpExecArray, { values, timeIndex }: LinePattern): unknown[] {
  return values.map((sample, index) => {
    const text = match[index + 1];
    if (index === timeIndex) return clockTime(Number(text));
    // `1.50` is shown as `1.5`.
    return typeof sample === 'number' ? Number(text) : text;
  });
}
