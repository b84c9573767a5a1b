// Formats common log lines without parsing them. A record's "shape" is its keys, its level and the types of its values.
import { carriesError } from '../record/error-record.js';
import type { LogRecord } from '../record/record.js';
import { readDigits } from '../record/time.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { type LinePattern, linePattern, type ValueKind } from './line-pattern.js';
import { fillTemplate, learnTemplate, type Template } from './templates.js';

interface KnownShape extends LinePattern {
  template: Template;
  hits: number;
  /** The shape of the line that followed, the last time that a line had this shape. */
  next?: KnownShape;
}

// A line of an unknown shape is tested against every known shape's regex, so only a few shapes are kept.
const MAX_SHAPES = 16;
const MAX_LINE_LENGTH = 2000;
// An integer of up to this many digits is never rounded by parsing.
const MAX_EXACT_DIGITS = 15;
// Learning a shape is slow, so after each attempt the wait for the next one grows by this many lines.
const GAP_STEP = 4;
// Matches a key whose value can decide whether a record is an error. The shape of a line with such a key is never
// learnt, because a later line of the same shape could be an error.
const KEY_WHOSE_VALUE_MATTERS = /"(?:severity|stack|trace|stack_trace|syscall)":/;

/**
 * For each of the commonest shapes that hold no error, keeps a regex that captures the values in the JSON, and a
 * template of pino-pretty's output to put those values in.
 */
export class KnownShapes {
  readonly #pretty: (record: LogRecord) => string;
  readonly #settings: Settings;
  readonly #shapes: KnownShape[] = [];
  #previous: KnownShape | undefined;
  #gap = GAP_STEP;
  #linesSinceAttempt = 0;

  /** `pretty` runs pino-pretty on a record whose time has already been formatted. */
  constructor(pretty: (record: LogRecord) => string, settings: Settings) {
    this.#pretty = pretty;
    this.#settings = settings;
  }

  /** Returns the line's formatted text, or undefined if its shape is not known. */
  formatIfKnown(line: string): string | undefined {
    // Try first the shape that followed last time. Shapes tend to alternate, and testing a wrong pattern is slow.
    const likeliest = this.#previous?.next;
    let text = likeliest && this.#formatAs(likeliest, line);
    for (const shape of this.#shapes) {
      if (text !== undefined) break;
      if (shape !== likeliest) text = this.#formatAs(shape, line);
    }
    return text;
  }

  /** Call this with each line that is not an error. It tries to learn one line's shape in every `#gap` lines. */
  offer(json: string): void {
    if (++this.#linesSinceAttempt < this.#gap || json.length > MAX_LINE_LENGTH) return;
    this.#linesSinceAttempt = 0;
    this.#gap += GAP_STEP;
    const shape = this.#learn(json);
    if (!shape) return;
    // Keep only the most used shapes, leaving room for the new one.
    this.#shapes.sort((one, other) => other.hits - one.hits).splice(MAX_SHAPES - 1);
    this.#shapes.push(shape);
  }

  /** Returns undefined if the line does not have this shape. */
  #formatAs(shape: KnownShape, line: string): string | undefined {
    const match = shape.pattern.exec(line);
    if (!match) return undefined;
    shape.hits++;
    if (this.#previous) this.#previous.next = shape;
    this.#previous = shape;
    return fillTemplate(shape.template, (index) =>
      formatValue(match[index + 1] as string, shape.kinds[index]),
    );
  }

  /** Returns the line's shape. Undefined if a line of that shape may be an error, or if no regex and template fit. */
  #learn(json: string): KnownShape | undefined {
    const { levelKey, timestampKey } = this.#settings;
    const record: LogRecord = JSON.parse(json);
    if (KEY_WHOSE_VALUE_MATTERS.test(json) || carriesError(record, this.#settings)) return undefined;
    const matcher = linePattern(record, levelKey, timestampKey);
    if (!matcher.pattern.test(json)) return undefined;
    const withClockTime = { ...record, [timestampKey]: clockTime(record[timestampKey]) };
    const template = learnTemplate(this.#pretty, withClockTime, levelKey);
    return template && { ...matcher, template, hits: 0 };
  }
}

/** Takes a value's text in the JSON, and returns what pino-pretty prints for that value. */
function formatValue(text: string, kind: ValueKind | undefined): string | undefined {
  if (kind === 'time') return clockTime(readDigits(text, 0));
  if (kind === 'text' || (text.length <= MAX_EXACT_DIGITS && !text.includes('.'))) return text;
  // Parsing turns `1.50` into `1.5`, and rounds a long integer.
  return String(Number(text));
}
