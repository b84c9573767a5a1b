// Fits text to a terminal's columns.

// East Asian scripts, their punctuation and emoji take two columns each.
const WIDE_CHARACTER =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/gu;
// The fraction of a shortened text that is taken from the original's end
const END_SHARE = 0.4;
// Wrapping leaves gaps at the ends of rows, so a text as long as this many rows wraps to about three.
const MAX_TEXT_ROWS = 2.6;

/** Returns the number of terminal columns that the text takes. */
export function columnsOf(text: string): number {
  return text.replace(WIDE_CHARACTER, '  ').length;
}

/** Joins the non-empty items into as few rows as fit `width`. An item is never split, even if it is wider. */
export function fillRows(items: readonly string[], width: number, separator: string): string[] {
  const rows: string[] = [];
  for (const item of items.filter(Boolean)) {
    const joined = `${rows.at(-1)}${separator}${item}`;
    if (rows.length > 0 && columnsOf(joined) <= width) rows[rows.length - 1] = joined;
    else rows.push(item);
  }
  return rows;
}

/** Returns the text as rows that fit `width`. It breaks only at spaces, so a longer word gets a wider row. */
export function wrapWords(text: string, width: number): string[] {
  return fillRows(text.split(' '), width, ' ');
}

/** Returns the text cut to `width` columns. `…` replaces its middle, since a message often ends with its reason. */
export function shorten(text: string, width: number): string {
  if (columnsOf(text) <= width) return text;
  const characters = [...text];
  const end = takeColumns(characters.toReversed(), Math.floor(width * END_SHARE))
    .reverse()
    .join('');
  const start = takeColumns(characters, width - columnsOf(end) - 1).join('');
  // Drop a partial word on either side of the cut, unless it is long.
  return `${start.replace(/(?<= )\S{1,12}$/, '')}…${end.replace(/^\S{1,12}(?= )/, '')}`;
}

/** Returns the first characters that together fit `width`. */
function takeColumns(characters: string[], width: number): string[] {
  let used = 0;
  const end = characters.findIndex((character) => {
    used += columnsOf(character);
    return used > width;
  });
  return end < 0 ? characters : characters.slice(0, end);
}

/** The left edge of one item of a report, which may take several rows. */
export interface Margin {
  /** What starts the first row, such as a count and a level. It is at least `indent` long, and ends with a space. */
  prefix: string;
  /** The column at which the other rows start. */
  indent: number;
}

/**
 * Returns `text` wrapped to `width`, and shortened to about three rows. `unbreakableItems`, such as a file and line,
 * follow the text and are never split or cut. The rows lack their first `indent` columns, which `withMargin` adds. Any
 * part of `prefix` beyond those columns is included here, at the start of the first row.
 */
export function wrapAfterMargin(
  { prefix, indent }: Margin,
  text: string,
  unbreakableItems: readonly string[],
  width: number,
): string[] {
  const room = width - indent;
  const words = shorten(text, Math.floor(room * MAX_TEXT_ROWS))
    .split(' ')
    .map((word) => shorten(word, room));
  return fillRows([prefix.slice(indent, -1), ...words, ...unbreakableItems], room, ' ');
}

/** Adds the first `indent` columns to each row: the start of `prefix` for the first row, and spaces for the others. */
export function withMargin({ prefix, indent }: Margin, rows: readonly string[]): string[] {
  return rows.map((row, index) => (index === 0 ? prefix.slice(0, indent) : ' '.repeat(indent)) + row);
}
