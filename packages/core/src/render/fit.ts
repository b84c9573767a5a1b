import { cutEnd } from '../text/cut.js';

/** A sentence's parts, each empty if it has none. */
export type Parts = Record<'note' | 'operation' | 'action' | 'reason', string>;

// The order in which parts are cut, and the length that each keeps. The root's reason goes last.
const CUTS: readonly [part: keyof Parts, least: number][] = [
  ['note', 60],
  ['operation', 70],
  ['action', 70],
  ['reason', 100],
  ['note', 20],
  ['operation', 20],
  ['action', 30],
  ['reason', 40],
];

/** Cuts the parts until they take no more than `room`. `overflow` has each one that was cut, whole. */
export function fit(whole: Parts, room: number): { parts: Parts; overflow: string[] } {
  if (lengthOf(whole) <= room) return { parts: whole, overflow: [] };
  const parts = { ...whole };
  for (const [part, least] of CUTS) {
    const excess = lengthOf(parts) - room;
    if (excess > 0) parts[part] = cutEnd(whole[part], Math.max(parts[part].length - excess, least));
  }
  const cut = (['reason', 'action', 'operation', 'note'] as const).filter(
    (part) => parts[part] !== whole[part],
  );
  return { parts, overflow: cut.map((part) => whole[part]) };
}

function lengthOf({ note, operation, action, reason }: Parts): number {
  return note.length + operation.length + action.length + reason.length;
}
