// Lays out the "Endings" section of `--summary` and `--gate`, which says how processes ended:
//
//   Endings:
//          BAD    api: No ending was logged (last heard from at 15:51:26; pid 23273)
//      3×  OK     worker: Ended by SIGTERM (15:49:01 to 15:51:51)
//
// An ending is OK only if the package @cant/exit-handler logged it below level warn, as after a clean shutdown.

import { countWithNoun, withCommas } from '../output/wording.js';
import { TimeSpan } from '../record/time-span.js';
import { groupBy } from './counter.js';
import { locationText } from './describe.js';
import type { ProcessEnding } from './endings.js';
import { hostsText, periodText, type ReportLayout } from './problems-report.js';
import { withMargin, wrapAfterMargin } from './wrap.js';

/** One or more endings that `groupRepeats` put together, such as those of a crash loop, in order of time. */
export type RepeatedEnding = [first: ProcessEnding, ...others: ProcessEnding[]];

const MAX_BAD_ROWS = 10;
const MAX_GOOD_ROWS = 5;
const MAX_PIDS = 3;
// Matches the duration in `Ended by SIGTERM in 5 ms`, which is ignored when endings are compared.
const DURATION = / in [\d.,]+ m?s\b/;

/**
 * Returns a heading and rows for the latest endings, the bad ones first, or no rows if there is no ending.
 * `hasDroppedEarlier` means that the log had earlier endings too, which there was no room to keep.
 */
export function endingRows(
  endings: readonly ProcessEnding[],
  hasDroppedEarlier: boolean,
  layout: ReportLayout,
): string[] {
  if (endings.length === 0) return [];
  const groups = groupRepeats(endings);
  const [bad, good] = [groups.filter(([{ isBad }]) => isBad), groups.filter(([{ isBad }]) => !isBad)];
  const listed = [...bad.slice(-MAX_BAD_ROWS), ...good.slice(-MAX_GOOD_ROWS)];
  const omitted = endings.length - listed.flat().length;
  const rows = ['Endings:', ...listed.flatMap((group) => rowsOfGroup(group, layout))];
  if (omitted === 0) return hasDroppedEarlier ? [...rows, '  and earlier endings'] : rows;
  const atLeast = hasDroppedEarlier ? 'at least ' : '';
  return [...rows, `  and ${atLeast}${countWithNoun(omitted, 'earlier ending')}`];
}

/**
 * Groups the endings that are repeats, and returns the latest group last. Repeats have the same `isBad`, `program` and
 * `text`, apart from any duration. If they crashed, their errors must also come from the same code or service
 * (`sourceKey`), and have the same message apart from ids (`wordingKey`), as `No order 17` and `No order 18` do.
 */
export function groupRepeats(endings: readonly ProcessEnding[]): RepeatedEnding[] {
  const groups = groupBy(endings, ({ isBad, program, text, error }) =>
    [isBad, program, text.replace(DURATION, ''), error?.sourceKey, error?.wordingKey].join('\n'),
  );
  const lastTime = (group: ProcessEnding[]): number => group.at(-1)?.time ?? 0;
  return [...groups.values()].sort((one, other) => lastTime(one) - lastTime(other)) as RepeatedEnding[];
}

/**
 * Returns one text for a group: `worker: Ended by a crash with exit code 255: No order 17`. If the errors' messages
 * differ, it uses the first error's `pattern`, which is its message with `…` for each id: `No order …`.
 */
export function endingText(group: RepeatedEnding): string {
  const [{ program, text, error }] = group;
  const isSameError = group.every((ending) => ending.error?.text === error?.text);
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

/** Returns the entry for one group of endings, which takes several rows if it is wider than the terminal. */
function rowsOfGroup(group: RepeatedEnding, layout: ReportLayout): string[] {
  const { isBad, error, evidence, problemId } = group.at(-1) as ProcessEnding;
  const repeats = group.length > 1 ? `${withCommas(group.length)}×` : '';
  const prefix = `${repeats.padStart(5)}  ${isBad ? 'BAD' : 'OK '}    `;
  const when = periodText(spanOf(group), layout);
  const preposition = { 'crash text': 'after ', silence: 'last heard from at ' }[evidence as string] ?? '';
  const pids = pidsOf(group);
  const hosts = group.map(({ host }) => host);
  const remarks = [
    when && preposition + when,
    isBad && pids.length > 0 && pids.length <= MAX_PIDS && `pid ${pids.join(', ')}`,
    hostsText(hosts, layout),
    problemId && `problem ${problemId}`,
  ].filter(Boolean);
  // The remarks read `(a; b; c)`, but stay separate items so that the row can wrap between them.
  const bracketed = remarks.map((remark, index) => {
    const opening = index === 0 ? '(' : '';
    const closing = index === remarks.length - 1 ? ')' : ';';
    return `${opening}${remark}${closing}`;
  });
  const unbreakableItems = [locationText(error?.location), ...bracketed];
  const margin = { prefix, indent: prefix.length };
  return withMargin(margin, wrapAfterMargin(margin, endingText(group), unbreakableItems, layout.width));
}
