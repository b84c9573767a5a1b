// Shortens an error's sentence, `Unable to ACTION (ASIDE): CLAUSE: CLAUSE: REASON`, to fit on a line.
import { maxLengthToFit, splitAtWord } from '../text/cut.js';

/** The parts of a sentence. A missing part is an empty string. */
export interface SentenceTexts {
  action: string;
  /** The words after the action in its message: `will retry` in `Failed to save, will retry`. */
  aside: string;
  /** What the errors in the chain of causes add, outermost first, such as `open 'eu.json'`. */
  clauses: string[];
  reason: string;
}

// The reason gets the room that is left when every other part is cut to this length, but never less than this length.
const USUAL_PART_LENGTH = 60;
// No part is cut shorter than this.
const MIN_LENGTH = 20;
const MAX_CLAUSES = 3;
// A path up to this length is never shortened, so that an ordinary relative path stays whole.
const SHORT_PATH_LENGTH = 48;

/**
 * Returns the parts, cut to fit in `room` characters, and the removed text in order as `overflow`. The reason gets most
 * of the room. If `lastClauseIsIntroduction`, the last clause is a lead-in such as `Parse error`, and is cut first.
 */
export function fitSentence(
  uncut: SentenceTexts,
  room: number,
  lastClauseIsIntroduction: boolean = false,
): { parts: SentenceTexts; overflow: string[] } {
  if (totalLength(uncut) <= room) return { parts: uncut, overflow: [] };
  // If there are many clauses, all but the first and the last move to `overflow`, and `…` takes their place.
  const movedClauses = uncut.clauses.length > MAX_CLAUSES ? uncut.clauses.slice(1, -1) : [];
  const clauses =
    movedClauses.length > 0 ? uncut.clauses.toSpliced(1, movedClauses.length, '…') : uncut.clauses;
  const introduction = lastClauseIsIntroduction ? (clauses.at(-1) ?? '') : '';
  // The introduction's first word, which is usually the error's class, is never cut.
  const introductionRoom = introduction
    ? Math.max(introduction.length + room - totalLength(uncut), introduction.indexOf(' ') + 1, MIN_LENGTH)
    : 0;
  const otherParts = [uncut.action, uncut.aside, ...(introduction ? clauses.slice(0, -1) : clauses)];
  const roomLeft = room - Math.min(introductionRoom, introduction.length);
  const reasonRoom = Math.max(roomLeft - lengthOf(otherParts, USUAL_PART_LENGTH), USUAL_PART_LENGTH);
  const partRoom = Math.max(
    maxLengthToFit(otherParts, roomLeft - Math.min(uncut.reason.length, reasonRoom)),
    MIN_LENGTH,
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
    action: cut(uncut.action, partRoom),
    aside: cut(uncut.aside, partRoom),
    clauses: clauses.map((clause) => cut(clause, clause === introduction ? introductionRoom : partRoom)),
    reason: cut(uncut.reason, reasonRoom),
  };
  return { parts, overflow };
}

/** Returns the combined length of a sentence's parts, without the punctuation between them. */
export function totalLength({ action, aside, clauses, reason }: SentenceTexts): number {
  return action.length + aside.length + lengthOf(clauses) + reason.length;
}

/** Returns the path with its outer folders replaced by `…` to fit in `length`. The file name is never cut. */
export function shortenFolders(path: string, length: number): string {
  const excess = path.length - Math.max(length, SHORT_PATH_LENGTH);
  const nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  if (excess <= 0 || nameStart <= 0) return path;
  const separator = path.slice(excess + 1).search(/[\\/]/);
  return `…${path.slice(separator < 0 ? nameStart : excess + 1 + separator)}`;
}

/** Adds up the texts' lengths, counting none as more than `maxEach`. */
function lengthOf(texts: string[], maxEach: number = Number.POSITIVE_INFINITY): number {
  return texts.reduce((sum, text) => sum + Math.min(text.length, maxEach), 0);
}
