// Decodes the `mappings` string of a source map, as ECMA-426 defines it. Node's `module.SourceMap` is not used, because
// it accepts an invalid string and then gives wrong locations.

/**
 * Maps a column of generated code to its source. `source` and `name` are indexes into the map's lists, and all numbers
 * count from 0. A segment with only a column marks generated code that has no source.
 */
export type Segment = [column: number, source?: number, line?: number, sourceColumn?: number, name?: number];

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const CONTINUATION_BIT = 32;
const MAX_NUMBER = 2 ** 31;
const FIELDS_PER_SEGMENT = 5;
const ABSENT = -1;

/** A source map's decoded segments, which can be searched by their position in the generated file. */
export class Mappings {
  /** For each generated line, its segments' fields, one after another. */
  readonly #lines: Int32Array[];

  /** Throws if `text` is invalid, or refers to a source or a name that the map does not have. */
  constructor(text: string, sourceCount: number, nameCount: number) {
    const limits = [MAX_NUMBER, sourceCount, MAX_NUMBER, MAX_NUMBER, nameCount];
    // In `text`, each number is the difference from the previous segment's. Only the column restarts on each line.
    const previous = [0, 0, 0, 0, 0];
    this.#lines = text.split(';').map((line) => {
      previous[0] = 0;
      const segments = (line ? line.split(',') : []).map((segment) => advance(previous, segment, limits));
      // A map may list a line's segments in any order, so they are sorted by column for the binary search in `find`.
      segments.sort((one, other) => (one[0] as number) - (other[0] as number));
      const fields = new Int32Array(segments.length * FIELDS_PER_SEGMENT).fill(ABSENT);
      for (const [index, segment] of segments.entries()) fields.set(segment, index * FIELDS_PER_SEGMENT);
      return fields;
    });
  }

  /** Returns the segment that covers this position in the generated file, or undefined. Both numbers count from 0. */
  find(line: number, column: number): Segment | undefined {
    const fields = this.#lines[line] ?? [];
    let low = 0;
    let high = fields.length / FIELDS_PER_SEGMENT;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((fields[middle * FIELDS_PER_SEGMENT] as number) <= column) low = middle + 1;
      else high = middle;
    }
    const found =
      low > 0 ? [...fields.slice((low - 1) * FIELDS_PER_SEGMENT, low * FIELDS_PER_SEGMENT)] : undefined;
    return found?.filter((field) => field !== ABSENT) as Segment | undefined;
  }
}

/** Adds a segment's differences to `previous`, in place, and returns the segment's absolute values. */
function advance(previous: number[], segment: string, limits: number[]): number[] {
  const numbers = decode(segment);
  if (numbers.length !== 1 && numbers.length !== 4 && numbers.length !== 5)
    throw new Error('Invalid segment');
  return numbers.map((difference, field) => {
    const value = (previous[field] as number) + difference;
    if (!(value >= 0 && value < (limits[field] as number))) throw new Error('A field is out of range');
    previous[field] = value;
    return value;
  });
}

/** Decodes Base64 VLQ: each digit has five bits, the least significant first, and a number's lowest bit is its sign. */
function decode(segment: string): number[] {
  const numbers: number[] = [];
  let value = 0;
  let scale = 1;
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) throw new Error('Invalid digit');
    value += (digit % CONTINUATION_BIT) * scale;
    scale *= CONTINUATION_BIT;
    if (digit >= CONTINUATION_BIT) continue;
    numbers.push(value % 2 === 1 ? -(value - 1) / 2 : value / 2);
    value = 0;
    scale = 1;
  }
  if (scale > 1) throw new Error('A number is cut short');
  return numbers;
}
