// Fits text to a terminal's columns.

// East Asian scripts, their punctuation and emoji take two columns each.
const WIDE_CHARACTER =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/gu;

/** Returns the number of terminal columns that the text takes. */
export function columnsOf(text: string): number {
  return text.replace(WIDE_CHARACTER, '  ').length;
}

/**
 * Returns the items joined into as few rows as fit `width`. An item is never split, so a wider one gets its own row.
 */
export function fillRows(items: readonly string[], width: number, separator: string): string[] {
  const rows: string[] = [];
  for (const item of items.filter(Boolean)) {
    const joined = `${rows.at(-1)}${separator}${item}`;
    if (rows.length > 0 && columnsOf(joined) <= width) rows[rows.length - 1] = joined;
    else rows.push(item);
  }
  return rows;
}

/** Returns the text as rows of at most `width` columns, broken only at spaces. */
export function wrapWords(text: string, width: number): string[] {
  return fillRows(text.split(' '), width, ' ');
}

/**
 * Returns the text cut to `width` columns. Its middle is replaced with `…`, since a message often ends with its
 * reason.
 */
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

/** The left edge of one item of a report, which may take several rows. */
export interface Margin {
  /**
   * The text that starts the first row, such as the count and the level. It is at least `indent` long, and ends with
   * a space.
   */
  opening: string;
  /** The column at which the other rows start. */
  indent: number;
}

/**
 * Returns `text` wrapped to `width`, and shortened to about three rows. The items of `unbroken`, such as a location,
 * follow it and are never split or cut. The rows lack their first `indent` columns, which `withMargin` adds.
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

/**
 * Returns the rows with their first `indent` columns: the start of `opening` for the first row, and spaces for the
 * rest.
 */
export function withMargin({ opening, indent }: Margin, rows: readonly string[]): string[] {
  return rows.map((row, index) => (index === 0 ? opening.slice(0, indent) : ' '.repeat(indent)) + row);
}
