// Fits text to a terminal's columns.

// East Asian scripts, their punctuation and emoji take two columns each.
const WIDE_CHARACTER =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/gu;

/** Returns the number of terminal columns that the text takes. */
export function columnsOf(text: string): number {
  return text.replace(WIDE_CHARACTER, '  ').length;
}

/** Joins the items into as few rows as fit `width`. An item is never split, so a wider one gets a row to itself. */
export function fillRows(items: readonly string[], width: number, separator: string): string[] {
  const rows: string[] = [];
  for (const item of items.filter(Boolean)) {
    const joined = `${rows.at(-1)}${separator}${item}`;
    if (rows.length > 0 && columnsOf(joined) <= width) rows[rows.length - 1] = joined;
    else rows.push(item);
  }
  return rows;
}

export function wrapWords(text: string, width: number): string[] {
  return fillRows(text.split(' '), width, ' ');
}

/** Shortens the text to `width` columns by replacing its middle with `…`, since a reason often comes last. */
export function shorten(text: string, width: number): string {
  if (columnsOf(text) <= width) return text;
  const characters = [...text];
  const end = takeColumns(characters.toReversed(), Math.floor(width * 0.4))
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

/** Where the rows of one item of a report start. */
export interface Margin {
  /** The columns that start the first row. They must be at least `indent` wide, and end with a space. */
  opening: string;
  /** The column at which the other rows start. */
  indent: number;
}

/**
 * Wraps `text` after the margin's opening, shortened to about three rows. Each of `unbroken`, such as a location,
 * follows it and is never split or cut. The rows start at the margin's indent: pass them to `withMargin`.
 */
export function wrapAfter(
  { opening, indent }: Margin,
  text: string,
  unbroken: readonly string[],
  width: number,
): string[] {
  const room = width - indent;
  const words = shorten(text, Math.floor(room * 2.6))
    .split(' ')
    .map((word) => shorten(word, room));
  return fillRows([opening.slice(indent, -1), ...words, ...unbroken], room, ' ');
}

export function withMargin({ opening, indent }: Margin, rows: readonly string[]): string[] {
  return rows.map((row, index) => (index === 0 ? opening.slice(0, indent) : ' '.repeat(indent)) + row);
}
