// Decides the verdict of --gate, and words it as text or as JSON.

import { escapeText } from '@cant/core/internal';
import { countWithNoun, formatPeriod, withCommas } from '../output/wording.js';
import { describeProblem, locationText } from './describe.js';
import { mayBeSince, type ProcessEnding } from './endings.js';
import {
  endingRows,
  endingText,
  groupRepeats,
  pidsOf,
  type RepeatedEnding,
  spanOf,
} from './endings-report.js';
import type { BeforeAndAfter, Gate, GateComparison, Regression } from './gate.js';
import type { LogAnalyzer } from './log-analyzer.js';
import { FATAL_RANK } from './occurrence.js';
import { problemRows, type ReportLayout } from './problems-report.js';
import { wrapWords } from './wrap.js';

/** What `--gate` found. */
export interface GateVerdict extends GateComparison {
  gate: Gate;
  /** The bad endings from the gate's time on. */
  endings: ProcessEnding[];
  /** The bad endings before the gate's time. */
  earlierEndings: ProcessEnding[];
  /** Why the gate cannot tell whether anything got worse. Undefined when it can tell. */
  inconclusiveReason: string | undefined;
  /** `die`'s exit code for the worst finding. Undefined when nothing got worse. */
  exitCode: number | undefined;
}

/** Returns the findings and the exit code. Call this after `analyzer.finish()`, with the endings that it returned. */
export function gateVerdict(
  gate: Gate,
  analyzer: LogAnalyzer,
  allEndings: readonly ProcessEnding[],
): GateVerdict {
  const bad = allEndings.filter(({ isBad }) => isBad);
  const endings = bad.filter((ending) => mayBeSince(ending, gate.time, analyzer.span.last));
  const earlierEndings = bad.filter((ending) => !mayBeSince(ending, gate.time, analyzer.span.last));
  // With no baseline every problem would look new.
  const { regressions, renamedOldProblems } =
    gate.records.before > 0 ? gate.compare(analyzer.span) : { regressions: [], renamedOldProblems: [] };
  const worst = regressions[0]?.problem;
  const endingCode =
    endings.length > 0 ? endings.findLast(({ exitCode }) => exitCode)?.exitCode || 255 : undefined;
  // A fatal problem decides the exit code, then a bad ending, and then any other problem.
  const exitCode =
    worst && worst.highestLevel.rank >= FATAL_RANK ? worst.exitCode : (endingCode ?? worst?.exitCode);
  return {
    gate,
    regressions,
    renamedOldProblems,
    endings,
    earlierEndings,
    inconclusiveReason: inconclusiveReasonOf(gate, analyzer, endings.length > 0),
    exitCode,
  };
}

/** Returns the rows of the gate's text report: the problems that got worse, the bad endings, and the totals. */
export function gateRows(verdict: GateVerdict, layout: ReportLayout): string[] {
  const { gate, regressions, endings, inconclusiveReason } = verdict;
  const durations = gate.durations(layout.span);
  const notes = new Map(regressions.map((one) => [one.problem, reasonText(one, durations, layout)]));
  const found = [
    regressions.length > 0 && `${countWithNoun(regressions.length, 'problem')} got worse`,
    endings.length > 0 &&
      `${withCommas(endings.length)} ${endings.length === 1 ? 'process' : 'processes'} ended badly`,
  ].filter(Boolean);
  const { before, after } = gate.records;
  const totals =
    `${found.join(' and ') || 'Nothing got worse'} since ${formatPeriod(gate.time, gate.time)}, ` +
    `in ${countWithNoun(after, 'record')} compared with ${withCommas(before)} before`;
  return [
    ...problemRows([...notes.keys()], layout, notes),
    ...endingRows(endings, false, layout),
    ...(inconclusiveReason && found.length === 0 ? [] : wrapWords(totals, layout.width)),
    ...renamedProblemNotes(verdict).flatMap((note) => wrapWords(note, layout.width)),
  ];
}

/**
 * Returns one line that tells of `renamedOldProblems`, with an example. Returns no line if that is empty or the gate failed.
 */
export function renamedProblemNotes({ renamedOldProblems, exitCode }: GateVerdict): string[] {
  const [example] = renamedOldProblems;
  if (!example || exitCode !== undefined) return [];
  const were =
    renamedOldProblems.length === 1
      ? 'was taken for an old error with a new name'
      : 'were taken for old errors with new names, such as';
  return [
    `${countWithNoun(renamedOldProblems.length, 'unseen message')} ${were}: ${describeProblem(example).cause}`,
  ];
}

/** Returns one JSON line for each finding. */
export function gateJsonLines(verdict: GateVerdict, layout: ReportLayout): string[] {
  const durations = verdict.gate.durations(layout.span);
  const findings = [
    ...verdict.regressions.map((regression) => regressionMembers(regression, durations, layout)),
    ...groupRepeats(verdict.endings).map((group) => endingMembers(group, verdict.earlierEndings)),
  ];
  return findings.map((members) => JSON.stringify(members));
}

/** Returns why the log does not allow a comparison, or undefined if it does. */
function inconclusiveReasonOf(
  { time, records }: Gate,
  { span, hasUnreadFile }: LogAnalyzer,
  hasBadEnding: boolean,
): string | undefined {
  if (hasUnreadFile) return 'an input could not be read as a log';
  if (records.before + records.after === 0) return 'no record was read';
  // A release that dies at import logs no record, but its crash report is an answer.
  if (records.before > 0 && (records.after > 0 || hasBadEnding)) return undefined;
  const range = span.isEmpty
    ? 'Its records have no time'
    : `It runs from ${formatPeriod(span.first, span.last)}`;
  return `the log has no record ${records.before === 0 ? 'before' : 'after'} ${formatPeriod(time, time)}. ${range}`;
}

/** Returns why a problem is listed, such as `New: 0 before, 5 after`. */
function reasonText(regression: Regression, durations: BeforeAndAfter, { levels }: ReportLayout): string {
  const { reason, problem, counts, task, message, earlierLevel } = regression;
  const [before, after] = [withCommas(counts.before), withCommas(counts.after)];
  if (reason === 'new') return `New: 0 before, ${after} after`;
  if (reason === 'higherLevel') {
    const [from, to] = [earlierLevel, problem.highestLevel.level].map((level) =>
      escapeText(levels.labelOf(level) ?? 'no level'),
    );
    return `Higher level: ${before} before, up to ${from}; ${after} after, up to ${to}`;
  }
  const rate = (side: keyof BeforeAndAfter): string => {
    const perMinute = ratePerMinute(counts[side], durations[side]);
    return perMinute ? ` (${perMinute}/min)` : '';
  };
  const part = (task ? ` in ${task}` : '') + (message ? ` as "${message}"` : '');
  return `More frequent${part}: ${before} before${rate('before')}, ${after} after${rate('after')}`;
}

/** Returns the members of a problem's JSON line. */
function regressionMembers(
  regression: Regression,
  durations: BeforeAndAfter,
  { levels }: ReportLayout,
): object {
  const { reason, problem, counts, task, earlierLevel } = regression;
  const { program, activity, cause, location } = describeProblem(problem);
  const members = (side: keyof BeforeAndAfter): object => ({
    count: counts[side],
    perMinute: ratePerMinute(counts[side], durations[side]),
  });
  return {
    finding: reason,
    problemId: problem.id ?? null,
    level: levels.labelOf(problem.highestLevel.level) ?? null,
    line: `${program}${activity}${cause} ${locationText(location)}`.trim(),
    place: task ?? regression.message,
    before: { ...members('before'), level: levels.labelOf(earlierLevel) },
    after: members('after'),
    exitCode: problem.exitCode,
  };
}

/** Returns the members of the JSON line for a group of bad endings. */
function endingMembers(group: RepeatedEnding, earlierEndings: readonly ProcessEnding[]): object {
  const { problemId, error, exitCode } = group.at(-1) as ProcessEnding;
  const sameBefore =
    groupRepeats([...earlierEndings, group[0]]).find((one) => one.includes(group[0])) ?? group;
  return {
    finding: 'badEnding',
    problemId: problemId ?? null,
    line: `${endingText(group)} ${locationText(error?.location)}`.trim(),
    before: { count: sameBefore.length - 1 },
    after: { count: group.length },
    last: new Date(spanOf(group).last).toJSON(),
    pids: pidsOf(group),
    exitCode: exitCode || 255,
  };
}

/** Returns the rate to two significant digits, or null for a period with no length. */
function ratePerMinute(count: number, milliseconds: number): number | null {
  return milliseconds > 0 ? Number(((count / milliseconds) * 60_000).toPrecision(2)) : null;
}
