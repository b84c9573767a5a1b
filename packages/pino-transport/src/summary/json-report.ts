// Builds the output of `--summary --format json`. It groups errors by fingerprint, a stable hash that is the same for
// errors of one kind. The text summary groups them differently, into problems, which each have one likely cause.

import type { Levels } from '../record/levels.js';
import { type FingerprintGroup, type FingerprintGroups, mergeGroup } from './fingerprint-groups.js';
import type { Problem } from './problem.js';

/**
 * Returns one JSON line for each fingerprint, the most frequent first. After those comes one line for each problem that
 * has errors with no fingerprint. Each line gives its problem's position in `problems`, so pass them in the order of
 * the text summary.
 */
export function summaryJsonLines(problems: readonly Problem[], levels: Levels): string[] {
  function jsonLineOf(group: FingerprintGroup, owners: readonly Problem[]): string {
    const numbers = owners.map((problem) => problems.indexOf(problem) + 1);
    const ids = owners.map(({ id }) => id ?? null);
    // Errors with one fingerprint can be in several problems, for example if they came from different functions.
    const spansProblems = owners.length > 1;
    return JSON.stringify({
      count: group.count,
      first: new Date(group.span.first).toJSON(),
      last: new Date(group.span.last).toJSON(),
      fingerprint: group.fingerprint,
      level: levels.labelOf(group.level) ?? null,
      line: group.sentence,
      problem: numbers[0],
      problems: spansProblems ? numbers : undefined,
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
  const ownersOf = ({ fingerprint }: FingerprintGroup): Problem[] =>
    problems.filter(({ fingerprintGroups }) => fingerprintGroups.has(fingerprint));
  const ranked = [...merged.values()].sort(
    (one, other) => other.count - one.count || one.order - other.order,
  );
  return [...ranked.map((group) => jsonLineOf(group, ownersOf(group))), ...linesWithoutFingerprint];
}
