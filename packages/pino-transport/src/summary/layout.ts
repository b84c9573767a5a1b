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
