import { escapeText } from '@cant/core/internal';
import { counted, period } from '../output/wording.js';
import type { Levels } from '../record/levels.js';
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
  const { records, span, endings } = tally;
  const found = newSince === undefined ? foundCount(problems, tally) : newCount(problems, all, newSince);
  const when = span.isEmpty ? '' : `, ${period(span.first, span.last)}`;
  const totals =
    records === 0 && !isWhole(tally)
      ? 'No record was read'
      : `${found} in ${counted(records, 'record')}${when}`;
  const lines = [...problemLines(problems, span, levels), ...endingLines(endings, span, newSince), totals];
  return [...lines, ...leftOut(tally, levels), ''].join(newline);
}

/** What the counts do not cover, so that nobody takes them for the whole story. */
export function leftOut({ carried, otherLines }: Tally, levels: Levels): string[] {
  const lines: string[] = [];
  if (carried.count > 0) {
    const flag = `--errorLevel ${escapeText(levels.labelOf(carried.lowestLevel) ?? '')}`;
    lines.push(
      `Not counted: ${counted(carried.count, 'error')} at a lower level. To count ${carried.count === 1 ? 'it' : 'them'}, add ${flag}`,
    );
  }
  if (otherLines === 1) lines.push('1 line was not a record');
  if (otherLines > 1) lines.push(`${counted(otherLines, 'line')} were not records`);
  return lines;
}

function isWhole({ otherLines, hasUnreadFile }: Tally): boolean {
  return otherLines === 0 && !hasUnreadFile;
}

function foundCount(problems: readonly Problem[], { carried, hasUnreadFile }: Tally): string {
  if (problems.length > 0) return problemCount(problems, '');
  return carried.count > 0 || hasUnreadFile ? 'Nothing was counted' : 'No errors';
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
