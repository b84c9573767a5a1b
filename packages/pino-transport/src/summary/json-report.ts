import type { Levels } from '../record/levels.js';
import { addKind, type Kind, type Kinds } from './kinds.js';
import type { Problem } from './problem.js';

/** One JSON line for each kind, the most frequent first. Then one for each problem that has errors of further kinds. */
export function jsonReport(problems: readonly Problem[], levels: Levels): string {
  const kinds: Kinds = new Map();
  const numbersOf = new Map<string | null, number[]>();
  const rests: string[] = [];

  for (const [index, problem] of problems.entries()) {
    for (const [fingerprint, kind] of problem.kinds) {
      if (fingerprint === null) {
        rests.push(kindLine(null, kind, [index + 1], levels));
        continue;
      }
      addKind(kinds, fingerprint, kind);
      numbersOf.set(fingerprint, [...(numbersOf.get(fingerprint) ?? []), index + 1]);
    }
  }
  const ranked = [...kinds].sort(([, one], [, other]) => other.count - one.count || one.order - other.order);
  const lines = ranked.map(([fingerprint, kind]) =>
    kindLine(fingerprint, kind, numbersOf.get(fingerprint) ?? [], levels),
  );
  return [...lines, ...rests].join('');
}

function kindLine(fingerprint: string | null, kind: Kind, problems: number[], levels: Levels): string {
  const members = {
    count: kind.count,
    first: new Date(kind.span.first).toJSON(),
    last: new Date(kind.span.last).toJSON(),
    fingerprint,
    level: levels.labelOf(kind.level) ?? null,
    line: kind.line,
    problem: problems[0],
    // A fingerprint overlooks ports and functions, so a kind can span problems.
    problems: problems.length > 1 ? problems : undefined,
  };
  return `${JSON.stringify(members)}\n`;
}
