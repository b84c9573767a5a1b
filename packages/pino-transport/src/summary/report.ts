import { counted, period } from '../output/wording.js';
import type { Settings } from '../settings.js';
import { endingLines } from './endings-report.js';
import { jsonReport } from './json-report.js';
import type { Problem } from './problem.js';
import type { Tally } from './tally.js';
import { problemCount, problemLines } from './text-report.js';

export function summaryReport(
  all: readonly Problem[],
  tally: Tally,
  settings: Settings,
  newSince?: number,
): string {
  const { options, levels, newline } = settings;
  const problems = newProblems(all, newSince);
  if (options.format === 'json') return jsonReport(problems, levels);
  const { records, span } = tally;
  const found = newSince === undefined ? problemCount(problems, '') : newCount(problems, all, newSince);
  const when = span.isEmpty ? '' : `, ${period(span.first, span.last)}`;
  const totals = `${found} in ${counted(records, 'record')}${when}`;
  return [
    ...problemLines(problems, span, levels),
    ...endingLines(tally.endings, span, newSince),
    totals,
    '',
  ].join(newline);
}

/** Those first seen at or after `since`, and those of which that is not known, since they must not pass a gate unseen. */
export function newProblems(problems: readonly Problem[], since: number | undefined): readonly Problem[] {
  if (since === undefined) return problems;
  return problems.filter(({ occurrences, rest }) => {
    const { first, last } = occurrences.timeline.span;
    // With no time, `first` is infinite.
    return first >= since || (rest !== undefined && last >= since);
  });
}

function newCount(problems: readonly Problem[], all: readonly Problem[], since: number): string {
  const found = problems.length > 0 ? problemCount(problems, 'new ') : 'No new problem';
  return `${found} since ${period(since, since)}, beside ${counted(all.length - problems.length, 'older problem')},`;
}
