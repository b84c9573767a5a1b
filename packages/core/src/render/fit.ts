import { fairShare, splitAtWord } from '../text/cut.js';

/** A sentence's parts, each empty if it has none. */
export interface Parts {
  action: string;
  aside: string;
  clauses: string[];
  reason: string;
}

// What each other part keeps for as long as the reason can give way, and what it keeps in any case
const USUAL_LENGTH = 60;
const LEAST_LENGTH = 20;
const MAX_CLAUSES = 3;

/** Cuts the parts until they take no more than `room`, the reason last. `overflow` has what was cut off, in order. */
export function fit(whole: Parts, room: number): { parts: Parts; overflow: string[] } {
  if (lengthOf([whole.action, whole.aside, ...whole.clauses, whole.reason]) <= room)
    return { parts: whole, overflow: [] };
  // Of a long chain, the middle moves beneath whole.
  const moved = whole.clauses.length > MAX_CLAUSES ? whole.clauses.slice(1, -1) : [];
  const clauses = moved.length > 0 ? whole.clauses.toSpliced(1, moved.length, '…') : whole.clauses;
  const others = [whole.action, whole.aside, ...clauses];
  const reasonRoom = Math.max(room - lengthOf(others, USUAL_LENGTH), USUAL_LENGTH);
  const share = Math.max(fairShare(others, room - Math.min(whole.reason.length, reasonRoom)), LEAST_LENGTH);

  const overflow: string[] = [];
  function cut(text: string, length: number): string {
    if (text === '…') overflow.push(...moved);
    if (text.length <= length) return text;
    const [start, remainder] = splitAtWord(text, length - 1);
    overflow.push(`…${remainder}`);
    return `${start}…`;
  }
  const parts = {
    action: cut(whole.action, share),
    aside: cut(whole.aside, share),
    clauses: clauses.map((clause) => cut(clause, share)),
    reason: cut(whole.reason, reasonRoom),
  };
  return { parts, overflow };
}

/** With no text counted as more than `most`. */
function lengthOf(texts: string[], most: number = Number.POSITIVE_INFINITY): number {
  return texts.reduce((sum, text) => sum + Math.min(text.length, most), 0);
}
