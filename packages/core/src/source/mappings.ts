// The `mappings` of a source map, as ECMA-426 defines them. Node's own SourceMap reads an invalid one with no
// complaint, and so would give a wrong location.

/** Each number is from 0. One with only a column starts code that has no source. */
export type Segment = [column: number, source?: number, line?: number, sourceColumn?: number, name?: number];

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const CONTINUES = 32;
const MAX_NUMBER = 2 ** 31;
const FIELDS = 5;
const ABSENT = -1;

export class Mappings {
  /** For each generated line, its segments' fields, one after another. */
  readonly #lines: Int32Array[];

  /** Throws for a text that is invalid, or that names a source or a name which the map lacks. */
  constructor(text: string, sourceCount: number, nameCount: number) {
    const limits = [MAX_NUMBER, sourceCount, MAX_NUMBER, MAX_NUMBER, nameCount];
    // Each field is written as its difference from the last. Only the column starts afresh on each line.
    const last = [0, 0, 0, 0, 0];
    this.#lines = text.split(';').map((line) => {
      last[0] = 0;
      const segments = (line ? line.split(',') : []).map((segment) => advance(last, segment, limits));
      // They may come in any order.
      segments.sort((one, other) => (one[0] as number) - (other[0] as number));
      const fields = new Int32Array(segments.length * FIELDS).fill(ABSENT);
      for (const [index, segment] of segments.entries()) fields.set(segment, index * FIELDS);
      return fields;
    });
  }

  /** The last segment that starts at or before a place. */
  find(line: number, column: number): Segment | undefined {
    const fields = this.#lines[line] ?? [];
    let low = 0;
    let high = fields.length / FIELDS;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((fields[middle * FIELDS] as number) <= column) low = middle + 1;
      else high = middle;
    }
    const found = low > 0 ? [...fields.slice((low - 1) * FIELDS, low * FIELDS)] : undefined;
    return found?.filter((field) => field !== ABSENT) as Segment | undefined;
  }
}

/** Adds a segment's differences to `last`, and gives its fields. */
function advance(last: number[], segment: string, limits: number[]): number[] {
  const numbers = decode(segment);
  if (numbers.length !== 1 && numbers.length !== 4 && numbers.length !== 5)
    throw new Error('Invalid segment');
  return numbers.map((difference, field) => {
    const value = (last[field] as number) + difference;
    if (!(value >= 0 && value < (limits[field] as number))) throw new Error('A field is out of range');
    last[field] = value;
    return value;
  });
}

/** Base64 VLQ: five bits a digit, the lowest first, and the sign in the lowest bit of all. */
function decode(segment: string): number[] {
  const numbers: number[] = [];
  let value = 0;
  let scale = 1;
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) throw new Error('Invalid digit');
    value += (digit % CONTINUES) * scale;
    scale *= CONTINUES;
    if (digit >= CONTINUES) continue;
    numbers.push(value % 2 === 1 ? -(value - 1) / 2 : value / 2);
    value = 0;
    scale = 1;
  }
  if (scale > 1) throw new Error('A number is cut short');
  return numbers;
}
