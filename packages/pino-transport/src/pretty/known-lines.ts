import { carriesError } from '../record/error-record.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { type LinePattern, linePattern } from './line-pattern.js';
import { fill, learnTemplate, type Template } from './templates.js';

interface KnownLine extends LinePattern {
  template: Template;
  hits: number;
}

// A line of an unknown shape is tested against every known pattern, so there must be few.
const MAX_KNOWN = 16;
const MAX_LENGTH = 2000;
// The gap between attempts to learn a shape grows by this many lines, so that a log of ever new shapes costs little.
const GAP_STEP = 4;
// With other values under these keys, a record of the same shape could be in a dialect, or carry an error.
const READ_BY_VALUE = /"(?:severity|stack|trace|stack_trace|syscall)":/;

/** Learns the commonest shapes of records that hold no error, and formats lines of those shapes without parsing them. */
export class KnownLines {
  readonly #pretty: (record: LogRecord) => string;
  readonly #settings: Settings;
  readonly #known: KnownLine[] = [];
  #gap = GAP_STEP;
  #linesSinceAttempt = 0;

  /** `pretty` takes a record whose time has already been formatted. */
  constructor(pretty: (record: LogRecord) => string, settings: Settings) {
    this.#pretty = pretty;
    this.#settings = settings;
  }

  /** Returns the line's formatted text, or undefined if its shape is not known. */
  textOf(line: string): string | undefined {
    for (const known of this.#known) {
      const match = known.pattern.exec(line);
      if (!match) continue;
      known.hits++;
      return fill(known.template, valuesOf(match, known));
    }
    return undefined;
  }

  /** Takes a record below level error that had to be parsed, and now and then learns its shape. */
  offer(json: string): void {
    if (++this.#linesSinceAttempt < this.#gap || json.length > MAX_LENGTH) return;
    this.#linesSinceAttempt = 0;
    this.#gap += GAP_STEP;
    const known = this.#learn(json);
    if (!known) return;
    this.#known.sort((one, other) => other.hits - one.hits).splice(MAX_KNOWN - 1);
    this.#known.push(known);
  }

  #learn(json: string): KnownLine | undefined {
    const { levelKey, timestampKey } = this.#settings;
    const record: LogRecord = JSON.parse(json);
    if (READ_BY_VALUE.test(json) || carriesError(record, this.#settings)) return undefined;
    const line = linePattern(record, levelKey, timestampKey);
    if (!line.pattern.test(json)) return undefined;
    const timed = { ...record, [timestampKey]: clockTime(record[timestampKey]) };
    const template = learnTemplate(this.#pretty, timed, levelKey);
    return template && { ...line, template, hits: 0 };
  }
}

function valuesOf(match: RegExpExecArray, { kinds }: LinePattern): unknown[] {
  return kinds.map((kind, index) => {
    const text = match[index + 1];
    if (kind === 'text') return text;
    // As a number, `1.50` is shown as `1.5`.
    return kind === 'time' ? clockTime(Number(text)) : Number(text);
  });
}
