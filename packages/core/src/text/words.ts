// `indexOfWords` checks only this many candidate matches, which keeps the search linear.
const MAX_TRIES = 8;
// `indexOfWords` finds its candidates by searching for only this many of the first characters of `part`.
const PROBE_LENGTH = 100;

/** Whether `text` contains `part` as whole words, ignoring case and any punctuation at the end of `part`. */
export function mentions(text: string, part: string): boolean {
  const words = trimPunctuation(part);
  return words.length <= text.length && indexOfWords(text.toLowerCase(), words.toLowerCase()) >= 0;
}

/**
 * Returns the index of `part` in `text` as whole words, at or after `fromIndex`. Returns -1 if there is no such match
 * among the first MAX_TRIES candidates.
 */
export function indexOfWords(text: string, part: string, fromIndex?: number): number {
  const probe = part.slice(0, PROBE_LENGTH);
  let start = fromIndex ?? text.indexOf(probe);
  for (let tries = 0; part && start >= 0 && tries < MAX_TRIES; tries++) {
    if (text.startsWith(part, start) && standsAlone(text, start, start + part.length)) return start;
    start = text.indexOf(probe, start + 1);
  }
  return -1;
}

/** Whether the range is a whole name. False for the `app` in `apple`, `/srv/app` and `app.js`. */
function standsAlone(text: string, start: number, end: number): boolean {
  return !/[\w/]/.test(text.charAt(start - 1)) && !/^(?:[\w/]|\.\w)/.test(text.slice(end, end + 2));
}

/** Returns the text without any of `characters` at its end. A regex for this would take quadratic time. */
export function trimPunctuation(text: string, characters: string = ' .!:;,'): string {
  let end = text.length;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Returns the text on one line, with each line trimmed and joined to the next by a space. */
export function joinLines(text: string): string {
  if (!text.includes('\n') && !text.includes('\r')) return text.trim();
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

/** Returns the text without ANSI colour codes. */
export function withoutColors(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code opens with ESC
  return text.includes('\x1b') ? text.replace(/\x1b\[[\d;]{0,20}m/g, '') : text;
}

/** Returns how many characters at the start of the two texts are the same. */
export function commonPrefixLength(text: string, other: string): number {
  // A shortcut for the common case that `text` starts with all of `other`. One comparison is faster than the loop.
  if (text.slice(0, other.length) === other) return other.length;
  let length = 0;
  while (length < other.length && text.charCodeAt(length) === other.charCodeAt(length)) length++;
  return length;
}
