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

// When the reason's room is worked out, each other part reserves at most this much. The reason gets at least this much.
const RESERVED_LENGTH = 60;
// Every part is allowed at least this many characters, even if the sentence then does not fit.
const MIN_LENGTH = 20;
const MAX_CLAUSES = 3;
// A path up to this length is never shortened, so that an ordinary relative path stays whole.
const SHORT_PATH_LENGTH = 48;

/**
 * Returns the parts, cut to about `room` characters in all, and the removed text in order as `overflow`. If
 * `lastClauseIsIntroduction`, that clause only leads up to the reason, as `SyntaxError: Parse error on line 1` does, so
 * it is cut before any other part.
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
  // The introduction keeps room for its first word, such as `SyntaxError:`.
  const introductionRoom = introduction
    ? Math.max(introduction.length + room - totalLength(uncut), introduction.indexOf(' ') + 1, MIN_LENGTH)
    : 0;
  const otherParts = [uncut.action, uncut.aside, ...(introduction ? clauses.slice(0, -1) : clauses)];
  const roomLeft = room - Math.min(introductionRoom, introduction.length);
  const reasonRoom = Math.max(roomLeft - lengthOf(otherParts, RESERVED_LENGTH), RESERVED_LENGTH);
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

/** Shortens a long path towards `length` by replacing its outer folders with `…`. The file name is never cut. */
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
