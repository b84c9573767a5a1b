// How many characters `cutEnd` may give up in order to cut at a space.
const MAX_LOOK_BACK = 20;
// The longest word that `splitAtWord` keeps whole. A longer one is data, or a language without spaces.
const LONGEST_WORD = 200;

/** Returns the text, cut to at most `length` with `…` at the end. It cuts at a space if one is within MAX_LOOK_BACK. */
export function cutEnd(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, Math.max(length - 1, 0));
  const space = start.lastIndexOf(' ');
  const cutsWord = text[start.length] !== ' ';
  const hasSpaceNearby = space >= Math.max(start.length - MAX_LOOK_BACK, 1);
  const kept = cutsWord && hasSpaceNearby ? start.slice(0, space) : start;
  // A cut must not leave half of a surrogate pair.
  return `${kept.replace(/[\ud800-\udbff]$/, '')}…`;
}

/**
 * Splits the text at the last space up to `index`, so that a name or a URL stays whole and can be searched for. If
 * there is no such space, or the word after it is longer than LONGEST_WORD, the text is split at `index` itself.
 */
export function splitAtWord(text: string, index: number): [start: string, remainder: string] {
  const space = text.lastIndexOf(' ', index);
  const word = text.slice(space + 1, space + 2 + LONGEST_WORD);
  if (space > 0 && (word.length <= LONGEST_WORD || word.includes(' ')))
    return [text.slice(0, space), text.slice(space + 1)];
  const start = text.slice(0, index).replace(/[\ud800-\udbff]$/, '');
  return [start, text.slice(start.length)];
}

/** Returns the text cut to `length`, with `…` in the middle, since a long message often ends with its reason. */
export function cutMiddle(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = text.slice(-Math.floor(length / 3)).replace(/^[\udc00-\udfff]/, '');
  return cutEnd(text, length - end.length) + end;
}

/** Returns the length to which the longest texts must be cut for all to fit in `total`, or Infinity if they fit. */
export function maxLengthToFit(texts: readonly string[], total: number): number {
  const lengths = texts.map((text) => text.length).sort((first, second) => first - second);
  let remaining = total;
  for (const [index, length] of lengths.entries()) {
    const share = Math.floor(remaining / (lengths.length - index));
    if (length > share) return share;
    remaining -= length;
  }
  return Number.POSITIVE_INFINITY;
}
