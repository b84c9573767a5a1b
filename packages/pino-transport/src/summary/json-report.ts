import type { Levels } from '../record/levels.js';
import { addKind, type Kind, type Kinds } from './fingerprint-groups.js';
import type { Problem } from './problem.js';

/** A problem's position in the text summary, from 1, and its id. */
interface ProblemReference {
  number: number;
  id: string | null;
}

/**
 * Returns one JSON line for each kind, the most frequent first. After those comes one line for each problem that
 * has errors beyond the limit on kinds.
 */
export function summaryJsonLines(problems: readonly Problem[], levels: Levels): string[] {
  const kinds: Kinds = new Map();
  const problemsOf = new Map<string | null, ProblemReference[]>();
  const beyondLimit: string[] = [];

  for (const [index, problem] of problems.entries()) {
    const reference = { number: index + 1, id: problem.id ?? null };
    for (const [fingerprint, kind] of problem.kinds) {
      if (fingerprint === null) {
        beyondLimit.push(kindLine(null, kind, [reference], levels));
        continue;
      }
      addKind(kinds, fingerprint, kind);
      problemsOf.set(fingerprint, [...(problemsOf.get(fingerprint) ?? []), reference]);
    }
  }
  const ranked = [...kinds].sort(([, one], [, other]) => other.count - one.count || one.order - other.order);
  const lines = ranked.map(([fingerprint, kind]) =>
    kindLine(fingerprint, kind, problemsOf.get(fingerprint) ?? [], levels),
  );
  return [...lines, ...beyondLimit];
}

function kindLine(
  fingerprint: string | null,
  kind: Kind,
  problems: ProblemReference[],
  levels: Levels,
): string {
  // A fingerprint ignores ports and functions, so a kind can span several problems.
  const spansProblems = problems.length > 1;
  return JSON.stringify({
    count: kind.count,
    first: new Date(kind.span.first).toJSON(),
    last: new Date(kind.span.last).toJSON(),
    fingerprint,
    level: levels.labelOf(kind.level) ?? null,
    line: kind.line,
    problem: problems[0]?.number,
    problems: spansProblems ? problems.map(({ number }) => number) : undefined,
    problemId: problems[0]?.id,
    problemIds: spansProblems ? problems.map(({ id }) => id) : undefined,
  });
}
