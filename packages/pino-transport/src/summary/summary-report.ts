// Assembles the output of `pino-cant --summary` and `--new-since TIME`. It lists the problems, which are groups of
// errors with one likely cause, then how processes ended, and then the totals:
//
//   1,095 errors of 19 problems in 5,853 records, Dec 24 15:47:53 to 15:51:51
//   30 lines were not records

import { escapeText } from '@cant/core/internal';
import { countWithNoun, formatPeriod } from '../output/wording.js';
import type { Levels } from '../record/levels.js';
import { mayHaveEndedSince } from './endings.js';
import { endingRows } from './endings-report.js';
import type { LogAnalysis, LogAnalyzer } from './log-analyzer.js';
import type { Problem } from './problem.js';
import { problemCountText, problemRows, type ReportLayout } from './problems-report.js';
import { wrapWords } from './wrap.js';

/**
 * Returns what is needed to format a report's rows: the `width` to wrap at (Infinity for a pipe), the log's time `span`
 * for scaling histograms, whether there are several hosts to tell apart, and `levels` for naming the log levels.
 */
export function layoutFor({ span, hosts }: LogAnalyzer, levels: Levels, width: number): ReportLayout {
  return { width, span, showsHosts: hosts.size > 1, levels };
}

/** Returns the summary's lines. With `newSince`, it omits the problems and endings already seen before that time. */
export function summaryRows(
  { problems: allProblems, endings }: LogAnalysis,
  analyzer: LogAnalyzer,
  layout: ReportLayout,
  newSince?: number,
): string[] {
  const problems = newProblems(allProblems, newSince);
  const { recordCount, span } = analyzer;
  const found =
    newSince === undefined ? totalText(problems, analyzer) : newTotalText(problems, allProblems, newSince);
  const when = span.isEmpty ? '' : `, ${formatPeriod(span.first, span.last)}`;
  const totals =
    recordCount === 0 ? 'No record was read' : `${found} in ${countWithNoun(recordCount, 'record')}${when}`;
  const listedEndings = endings.filter(
    (ending) => newSince === undefined || mayHaveEndedSince(ending, newSince, span.last),
  );
  return [
    ...problemRows(problems, layout),
    ...endingRows(listedEndings, analyzer.processTracker.endings.hasDroppedEarlier, layout),
    ...[totals, ...notCountedLines(analyzer, layout.levels)].flatMap((line) => wrapWords(line, layout.width)),
  ];
}

/** Returns a note about each kind of input that the summary did not count, such as `30 lines were not records`. */
export function notCountedLines(
  { belowErrorLevel, responsesWithoutError, nonRecordLineCount }: LogAnalyzer,
  levels: Levels,
): string[] {
  const lines: string[] = [];
  if (belowErrorLevel.count > 0) {
    const flag = `--errorLevel ${escapeText(levels.labelOf(belowErrorLevel.lowestLevel) ?? '')}`;
    const them = belowErrorLevel.count === 1 ? 'it' : 'them';
    lines.push(
      `Not counted: ${countWithNoun(belowErrorLevel.count, 'error')} at a lower level. To count ${them}, add ${flag}`,
    );
  }
  if (responsesWithoutError > 0)
    lines.push(
      `Not counted: ${countWithNoun(responsesWithoutError, 'response')} of 500 or more with no error attached`,
    );
  if (nonRecordLineCount === 1) lines.push('1 line was not a record');
  if (nonRecordLineCount > 1) lines.push(`${countWithNoun(nonRecordLineCount, 'line')} were not records`);
  return lines;
}

/**
 * Returns the problems first seen at or after `since`, or all of them if `since` is undefined. Those with no time are
 * included, since they may be new. An entry with `isFloodRow` stands for many problems that were merged to save memory.
 * It is included if it has any error from `since` on, because some of those problems may be new.
 */
export function newProblems(problems: readonly Problem[], since: number | undefined): readonly Problem[] {
  if (since === undefined) return problems;
  // For a problem with no time, `span.first` is Infinity.
  return problems.filter(
    ({ timeline: { span }, isFloodRow }) => span.first >= since || (isFloodRow && span.last >= since),
  );
}

function totalText(
  problems: readonly Problem[],
  { belowErrorLevel, responsesWithoutError, hasUnreadFile }: LogAnalyzer,
): string {
  if (problems.length > 0) return problemCountText(problems);
  return belowErrorLevel.count + responsesWithoutError > 0 || hasUnreadFile
    ? 'Nothing was counted'
    : 'No errors';
}

function newTotalText(problems: readonly Problem[], allProblems: readonly Problem[], since: number): string {
  const found = problems.length > 0 ? problemCountText(problems, 'new ') : 'No new problem';
  return `${found} since ${formatPeriod(since, since)}, beside ${countWithNoun(allProblems.length - problems.length, 'older problem')},`;
}
