// Lays out the summary's "Endings" section, which says how processes ended, as rows of text.

import { countWithNoun, withCommas } from '../output/wording.js';
import { TimeSpan } from '../record/time-span.js';
import { groupBy } from './counter.js';
import { locationText } from './describe.js';
import type { ProcessEnding } from './endings.js';
import { hostsText, periodText, type ReportLayout } from './problems-report.js';
import { withMargin, wrapAfter } from './wrap.js';

/** One or more endings that have the same text, such as those of a crash loop, in order of time. */
export type RepeatedEnding = [first: ProcessEnding, ...others: ProcessEnding[]];

const MAX_BAD_ROWS = 10;
const MAX_GOOD_ROWS = 5;
const MAX_PIDS = 3;
const DURATION = / in [\d.,]+ m?s\b/;

/**
 * Returns a heading and rows for the latest endings, the bad ones first, or no rows if there is no ending. `hasMore`
 * says that earlier endings were dropped while the log was read.
 */
export function endingRows(
  endings: readonly ProcessEnding[],
  hasMore: boolean,
  layout: ReportLayout,
): string[] {
  if (endings.length === 0) return [];
  const groups = groupRepeats(endings);
  const [bad, good] = [groups.filter(([{ isBad }]) => isBad), groups.filter(([{ isBad }]) => !isBad)];
  const shown = [...bad.slice(-MAX_BAD_ROWS), ...good.slice(-MAX_GOOD_ROWS)];
  const omitted = endings.length - shown.flat().length;
  const rows = ['Endings:', ...shown.flatMap((group) => groupRows(group, layout))];
  if (omitted === 0) return hasMore ? [...rows, '  and earlier endings'] : rows;
  return [...rows, `  and ${hasMore ? 'at least ' : ''}${countWithNoun(omitted, 'earlier ending')}`];
}

/** Returns groups of the endings that differ only in process, time and duration. The latest group comes last. */
export function groupRepeats(endings: readonly ProcessEnding[]): RepeatedEnding[] {
  const groups = groupBy(endings, ({ isBad, program, text, error }) =>
    [isBad, program, text.replace(DURATION, ''), error?.sourceKey, error?.wordingKey].join('\n'),
  );
  const lastTime = (group: ProcessEnding[]): number => group.at(-1)?.time ?? 0;
  return [...groups.values()].sort((one, other) => lastTime(one) - lastTime(other)) as RepeatedEnding[];
}

/** Returns what all the endings of a group say: `worker: Ended by a crash with exit code 255: No config`. */
export function endingText(group: RepeatedEnding): string {
  const [{ program, text, error }] = group;
  const isSameError = group.every((one) => one.error?.text === error?.text);
  const cause = error && error.textPrefix + (isSameError ? error.text : error.pattern);
  return [program, group.length > 1 ? text.replace(DURATION, '') : text, cause].filter(Boolean).join(': ');
}

/** Returns the different pids that are known for these endings. */
export function pidsOf(group: RepeatedEnding): string[] {
  return [...new Set(group.map(({ pid }) => pid))].filter(Boolean);
}

/** Returns the period from the group's first ending to its last. */
export function spanOf(group: RepeatedEnding): TimeSpan {
  const span = new TimeSpan();
  for (const { time } of group) span.add(time);
  return span;
}

function groupRows(group: RepeatedEnding, layout: ReportLayout): string[] {
  const { isBad, error, evidence, problemId } = group.at(-1) as ProcessEnding;
  const repeats = group.length > 1 ? `${withCommas(group.length)}×` : '';
  const opening = `${repeats.padStart(5)}  ${isBad ? 'BAD' : 'OK '}    `;
  const when = periodText(spanOf(group), layout);
  const preposition = { 'crash text': 'after ', silence: 'last heard from at ' }[evidence as string] ?? '';
  const pids = pidsOf(group);
  const facts = [
    when && preposition + when,
    isBad && pids.length > 0 && pids.length <= MAX_PIDS && `pid ${pids.join(', ')}`,
    hostsText(
      group.map(({ host }) => host),
      layout,
    ),
    problemId && `problem ${problemId}`,
  ].filter(Boolean);
  const bracketed = facts.map(
    (fact, index) => `${index === 0 ? '(' : ''}${fact}${index === facts.length - 1 ? ')' : ';'}`,
  );
  const unbroken = [locationText(error?.location), ...bracketed];
  const margin = { opening, indent: opening.length };
  return withMargin(margin, wrapAfter(margin, endingText(group), unbroken, layout.width));
}
