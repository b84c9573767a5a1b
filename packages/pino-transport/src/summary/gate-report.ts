// Decides the verdict of `pino-cant --gate TIME`, and words it as text or JSON. The gate compares the log before a
// deploy at TIME with the log from then on. It fails if a process ended badly, as by a crash, or if a problem (a group
// of errors with one likely cause) got worse. The text report looks like this:
//
//      58  ERROR  1a4369a  api: TypeError: Cannot read properties of undefined (reading 'vat')
//                 New: 0 before, 58 after
//                 …
//   13 problems got worse and 8 processes ended badly since Dec 24 15:49:01, in 4,341 records …

import { escapeText } from '@cant/core/internal';
import { countWithNoun, formatPeriod, withCommas } from '../output/wording.js';
import { FATAL_LEVEL } from '../record/levels.js';
import { describeProblem, locationText } from './describe.js';
import { mayHaveEndedSince, type ProcessEnding } from './endings.js';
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
import { DEFAULT_EXIT_CODE } from './problem.js';
import { problemRows, type ReportLayout } from './problems-report.js';
import { wrapWords } from './wrap.js';

/** What `--gate` found. */
export interface GateVerdict extends GateComparison {
  gate: Gate;
  /** The crashes and other bad endings of processes, from the deploy on. */
  endings: ProcessEnding[];
  /** The bad endings before the deploy. */
  earlierEndings: ProcessEnding[];
  /** Why the gate cannot tell whether anything got worse. Undefined when it can tell. */
  inconclusiveReason: string | undefined;
  /** The code to exit with, such as an error's errno. Undefined if no problem got worse and no process ended badly. */
  exitCode: number | undefined;
}

/** Returns what `gate` found in the log that `analyzer` read. `allEndings` is the `endings` of `analyzer.finish()`. */
export function gateVerdict(
  gate: Gate,
  analyzer: LogAnalyzer,
  allEndings: readonly ProcessEnding[],
): GateVerdict {
  const bad = allEndings.filter(({ isBad }) => isBad);
  const endings = bad.filter((ending) => mayHaveEndedSince(ending, gate.time, analyzer.span.last));
  const earlierEndings = bad.filter((ending) => !mayHaveEndedSince(ending, gate.time, analyzer.span.last));
  // With no record before the deploy, nothing is compared, because every problem would look new.
  const { regressions, excusedProblems } =
    gate.records.before > 0 ? gate.compare(analyzer.span) : { regressions: [], excusedProblems: [] };
  const worst = regressions[0]?.problem;
  const endingCode =
    endings.length > 0
      ? endings.findLast(({ exitCode }) => exitCode)?.exitCode || DEFAULT_EXIT_CODE
      : undefined;
  // The exit code comes from a problem at level fatal, or else from a bad ending, or else from the first problem.
  const exitCode =
    worst && worst.highestLevel.rank >= FATAL_LEVEL ? worst.exitCode : (endingCode ?? worst?.exitCode);
  return {
    gate,
    regressions,
    excusedProblems,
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
  const notes = new Map(
    regressions.map((regression) => [regression.problem, reasonText(regression, durations, layout)]),
  );
  const findings = [
    regressions.length > 0 && `${countWithNoun(regressions.length, 'problem')} got worse`,
    endings.length > 0 &&
      `${withCommas(endings.length)} ${endings.length === 1 ? 'process' : 'processes'} ended badly`,
  ].filter(Boolean);
  const { before, after } = gate.records;
  const totals =
    `${findings.join(' and ') || 'Nothing got worse'} since ${formatPeriod(gate.time, gate.time)}, ` +
    `in ${countWithNoun(after, 'record')} compared with ${withCommas(before)} before`;
  return [
    ...problemRows([...notes.keys()], layout, notes),
    ...endingRows(endings, false, layout),
    ...(inconclusiveReason && findings.length === 0 ? [] : wrapWords(totals, layout.width)),
    ...excusedProblemNotes(verdict).flatMap((note) => wrapWords(note, layout.width)),
  ];
}

/**
 * Returns a note that counts the new messages that did not fail the gate, because they differ from earlier ones only in
 * a name, as `User cy not found` does from `User ann not found`. The array holds that one note, or is empty if there is
 * no such message or the gate found something.
 */
export function excusedProblemNotes({ excusedProblems, exitCode }: GateVerdict): string[] {
  const [example] = excusedProblems;
  if (!example || exitCode !== undefined) return [];
  const explanation =
    excusedProblems.length === 1
      ? 'was taken for an old error with a new name'
      : 'were taken for old errors with new names, such as';
  return [
    `${countWithNoun(excusedProblems.length, 'unseen message')} ${explanation}: ${describeProblem(example).cause}`,
  ];
}

/** Returns one JSON line for each problem that got worse, and one for each bad ending together with its repeats. */
export function gateJsonLines(verdict: GateVerdict, layout: ReportLayout): string[] {
  const durations = verdict.gate.durations(layout.span);
  const findings = [
    ...verdict.regressions.map((regression) => regressionJson(regression, durations, layout)),
    ...groupRepeats(verdict.endings).map((group) => endingJson(group, verdict.earlierEndings)),
  ];
  return findings.map((finding) => JSON.stringify(finding));
}

/** Returns why the log does not allow a comparison, or undefined if it does. */
function inconclusiveReasonOf(
  { time, records }: Gate,
  { span, hasUnreadFile }: LogAnalyzer,
  hasBadEnding: boolean,
): string | undefined {
  if (hasUnreadFile) return 'an input could not be read as a log';
  if (records.before + records.after === 0) return 'no record was read';
  // A bad ending can stand in for records after the deploy, since code that crashes while loading logs no record.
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
  const qualifier = (task ? ` in ${task}` : '') + (message ? ` as "${message}"` : '');
  return `More frequent${qualifier}: ${before} before${rate('before')}, ${after} after${rate('after')}`;
}

function regressionJson(regression: Regression, durations: BeforeAndAfter, { levels }: ReportLayout): object {
  const { reason, problem, counts, task, earlierLevel } = regression;
  const { program, activity, cause, location } = describeProblem(problem);
  const periodJson = (side: keyof BeforeAndAfter): object => ({
    count: counts[side],
    perMinute: ratePerMinute(counts[side], durations[side]),
  });
  return {
    finding: reason,
    problemId: problem.id ?? null,
    level: levels.labelOf(problem.highestLevel.level) ?? null,
    line: `${program}${activity}${cause} ${locationText(location)}`.trim(),
    // The route, job or message, if only that part of the problem became more frequent
    place: task ?? regression.message,
    before: { ...periodJson('before'), level: levels.labelOf(earlierLevel) },
    after: periodJson('after'),
    exitCode: problem.exitCode,
  };
}

function endingJson(group: RepeatedEnding, earlierEndings: readonly ProcessEnding[]): object {
  const { problemId, error, exitCode } = group.at(-1) as ProcessEnding;
  // To count how often this ending came before the deploy, group the earlier ones with `group[0]`, and subtract 1.
  const withEarlier =
    groupRepeats([...earlierEndings, group[0]]).find((repeats) => repeats.includes(group[0])) ?? group;
  return {
    finding: 'badEnding',
    problemId: problemId ?? null,
    line: `${endingText(group)} ${locationText(error?.location)}`.trim(),
    before: { count: withEarlier.length - 1 },
    after: { count: group.length },
    last: new Date(spanOf(group).last).toJSON(),
    pids: pidsOf(group),
    exitCode: exitCode || DEFAULT_EXIT_CODE,
  };
}

/** Returns the rate to two significant digits, or null for a period with no length. */
function ratePerMinute(count: number, milliseconds: number): number | null {
  return milliseconds > 0 ? Number(((count / milliseconds) * 60_000).toPrecision(2)) : null;
}
