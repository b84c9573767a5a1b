import { maxLengthToFit, splitAtWord } from '../text/cut.js';

/** The parts of a sentence. A missing part is an empty string. */
export interface SentenceTexts {
  action: string;
  aside: string;
  clauses: string[];
  reason: string;
}

// The reason is cut before any other part is cut below this length.
const USUAL_LENGTH = 60;
// No part is cut shorter than this.
const LEAST_LENGTH = 20;
const MAX_CLAUSES = 3;
// A path up to this length is never shortened, so that an ordinary relative path stays whole.
const LEAST_PATH_LENGTH = 48;

/**
 * Returns the parts, cut to fit in `room` characters, and the removed text in order as `overflow`. The reason gets most
 * of the room. `endsWithOpening` means that the last clause only introduces the reason, and so is cut first.
 */
export function fitSentence(
  whole: SentenceTexts,
  room: number,
  endsWithOpening: boolean = false,
): { parts: SentenceTexts; overflow: string[] } {
  if (totalLength(whole) <= room) return { parts: whole, overflow: [] };
  // The middle clauses of a long chain move beneath the sentence, uncut.
  const movedClauses = whole.clauses.length > MAX_CLAUSES ? whole.clauses.slice(1, -1) : [];
  const clauses =
    movedClauses.length > 0 ? whole.clauses.toSpliced(1, movedClauses.length, '…') : whole.clauses;
  const opening = endsWithOpening ? (clauses.at(-1) ?? '') : '';
  // The opening's first word, which is usually the error's class, is never cut.
  const openingRoom = opening
    ? Math.max(opening.length + room - totalLength(whole), opening.indexOf(' ') + 1, LEAST_LENGTH)
    : 0;
  const others = [whole.action, whole.aside, ...(opening ? clauses.slice(0, -1) : clauses)];
  const roomLeft = room - Math.min(openingRoom, opening.length);
  const reasonRoom = Math.max(roomLeft - lengthOf(others, USUAL_LENGTH), USUAL_LENGTH);
  const partRoom = Math.max(
    maxLengthToFit(others, roomLeft - Math.min(whole.reason.length, reasonRoom)),
    LEAST_LENGTH,
  );

  const overflow: string[] = [];
  function cut(text: string, length: number): string {
    // `…` stands for the moved clauses. They join the overflow here, so that it keeps the sentence's order.
    if (text === '…') overflow.push(...movedClauses);
    if (text.length <= length) return text;
    const [start, remainder] = splitAtWord(text, length - 1);
    overflow.push(`…${remainder}`);
    return `${start}…`;
  }
  const parts = {
    action: cut(whole.action, partRoom),
    aside: cut(whole.aside, partRoom),
    clauses: clauses.map((clause) => cut(clause, clause === opening ? openingRoom : partRoom)),
    reason: cut(whole.reason, reasonRoom),
  };
  return { parts, overflow };
}

/** Returns the combined length of a sentence's parts, without the punctuation between them. */
export function totalLength({ action, aside, clauses, reason }: SentenceTexts): number {
  return action.length + aside.length + lengthOf(clauses) + reason.length;
}

/** Returns the path with its outer folders replaced by `…` to fit in `length`. The file name is never cut. */
export function shortenFolders(path: string, length: number): string {
  const excess = path.length - Math.max(length, LEAST_PATH_LENGTH);
  const nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  if (excess <= 0 || nameStart <= 0) return path;
  const separator = path.slice(excess + 1).search(/[\\/]/);
  return `…${path.slice(separator < 0 ? nameStart : excess + 1 + separator)}`;
}

/** Adds up the texts' lengths, counting none as more than `most`. */
function lengthOf(texts: string[], most: number = Number.POSITIVE_INFINITY): number {
  return texts.reduce((sum, text) => sum + Math.min(text.length, most), 0);
}
