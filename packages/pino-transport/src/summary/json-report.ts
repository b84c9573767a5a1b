import type { Levels } from '../record/levels.js';
import { type FingerprintGroup, type FingerprintGroups, mergeGroup } from './fingerprint-groups.js';
import type { Problem } from './problem.js';

/**
 * Returns the output of `pino-cant --summary --format json`: a line for each fingerprint, the most frequent first. A
 * fingerprint is a hash that errors share if they differ only in details such as ids. `problems` are the groups that
 * the text summary lists, in its order, and each line gives the position and id of the problem that has its errors.
 * At the end comes one line for each problem that has errors with no fingerprint. `levels` names the log levels.
 */
export function summaryJsonLines(problems: readonly Problem[], levels: Levels): string[] {
  function jsonLineOf(group: FingerprintGroup, parentProblems: readonly Problem[]): string {
    const positions = parentProblems.map((problem) => problems.indexOf(problem) + 1);
    const ids = parentProblems.map(({ id }) => id ?? null);
    // Errors with one fingerprint can be in several problems, for example if they came from different functions.
    const spansProblems = parentProblems.length > 1;
    return JSON.stringify({
      count: group.count,
      first: new Date(group.span.first).toJSON(),
      last: new Date(group.span.last).toJSON(),
      fingerprint: group.fingerprint,
      level: levels.labelOf(group.level) ?? null,
      line: group.sentence,
      problem: positions[0],
      problems: spansProblems ? positions : undefined,
      problemId: ids[0],
      problemIds: spansProblems ? ids : undefined,
    });
  }

  const merged: FingerprintGroups = new Map();
  const linesWithoutFingerprint: string[] = [];
  for (const problem of problems) {
    for (const group of problem.fingerprintGroups.values()) {
      if (group.fingerprint === null) linesWithoutFingerprint.push(jsonLineOf(group, [problem]));
      else mergeGroup(merged, group);
    }
  }
  const problemsWith = ({ fingerprint }: FingerprintGroup): Problem[] =>
    problems.filter(({ fingerprintGroups }) => fingerprintGroups.has(fingerprint));
  const ranked = [...merged.values()].sort(
    (one, other) => other.count - one.count || one.order - other.order,
  );
  return [...ranked.map((group) => jsonLineOf(group, problemsWith(group))), ...linesWithoutFingerprint];
}
