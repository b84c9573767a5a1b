// How far back a cut looks for the end of a word.
const WORD_LENGTH = 20;
// A longer run with no space is data, or a language that has no spaces.
const LONGEST_NAME = 200;

/** The start of the text, in at most `length` characters. */
export function cutEnd(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, Math.max(length - 1, 0));
  const space = start.lastIndexOf(' ');
  const cutsWord = text[start.length] !== ' ';
  const hasSpaceNearby = space >= Math.max(start.length - WORD_LENGTH, 1);
  const kept = cutsWord && hasSpaceNearby ? start.slice(0, space) : start;
  // Half of a surrogate pair is no character.
  return `${kept.replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Splits before the word that `length` falls in, so that a name or a URL can still be searched for. */
export function splitAtWord(text: string, length: number): [start: string, remainder: string] {
  const space = text.lastIndexOf(' ', length);
  const word = text.slice(space + 1, space + 2 + LONGEST_NAME);
  if (space > 0 && (word.length <= LONGEST_NAME || word.includes(' ')))
    return [text.slice(0, space), text.slice(space + 1)];
  const start = text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
  return [start, text.slice(start.length)];
}

/** Keeps the end too, where a long message often has its reason. */
export function cutMiddle(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = text.slice(-Math.floor(length / 3)).replace(/^[\udc00-\udfff]/, '');
  return cutEnd(text, length - end.length) + end;
}

/** The greatest length to which the longest texts can be cut so that all of them fit in `total`. */
export function fairShare(texts: readonly string[], total: number): number {
  const lengths = texts.map((text) => text.length).sort((first, second) => first - second);
  let left = total;
  for (const [index, length] of lengths.entries()) {
    const share = Math.floor(left / (lengths.length - index));
    if (length > share) return share;
    left -= length;
  }
  return Number.POSITIVE_INFINITY;
}
