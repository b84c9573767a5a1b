// Lays out problems, which are groups of errors with one likely cause, as rows of text. In full, a problem has a
// headline after its count, level and id, then a histogram and times, and then counted items such as routes and jobs:
//
//     168  ERROR  277f322  api, worker: Unknown column 'gift_note' in 'field list'
//                 ▁▁▁▂▆▇█▆▅▆▇▇  15:49:09 to 15:51:51, still going   last: jobId=29780-248
//                 117 GET /orders/…/gift   51 job gift
//
// A problem with few errors is printed compactly, with no histogram and on one row if it fits.

import { escapeText } from '@cant/core/internal';
import { countWithNoun, formatPeriod, isOneDay, withCommas } from '../output/wording.js';
import type { Levels } from '../record/levels.js';
import type { TimeSpan } from '../record/time-span.js';
import { describeProblem, locationText, recencyText } from './describe.js';
import { PROBLEM_ID_LENGTH } from './occurrence.js';
import { errorCount, type Problem } from './problem.js';
import { columnsOf, fillRows, type Margin, shorten, withMargin, wrapAfterMargin, wrapWords } from './wrap.js';

/** What is needed to format any row of a report. */
export interface ReportLayout {
  /** The terminal's columns, or Infinity when the output is piped. */
  width: number;
  /** The time range of the whole log's records. */
  span: TimeSpan;
  /** False when the log has only one host. */
  showsHosts: boolean;
  levels: Levels;
}

const BARS = '▁▂▃▄▅▆▇█';
const BAR_COUNT = 12;
const GAP = '   ';
const MANY_PROBLEMS = 12;
const SMALL_SHARE = 0.05;
const MIN_FULL_PROBLEMS = 5;
// When a single error does not fit its row, a message longer than this loses its prefix, such as `Sync failed: `.
const SELF_EXPLANATORY_LENGTH = 45;
// On a terminal, only this many compact problems are printed. A last row says how many others there are.
const MAX_COMPACT = 20;

/**
 * Returns the rows for the problems, in their order. `notes` has an extra line to print under each problem's headline.
 * If `notes` is given, no problem is printed compactly.
 */
export function problemRows(
  problems: readonly Problem[],
  layout: ReportLayout,
  notes?: ReadonlyMap<Problem, string>,
): string[] {
  const labelOf = ({ highestLevel }: Problem): string =>
    escapeText(layout.levels.labelOf(highestLevel.level) ?? '').toUpperCase();
  const countWidth = Math.max(3, ...problems.map(({ count }) => withCommas(count).length)) + 2;
  const labelWidth = Math.max(5, ...problems.map((problem) => labelOf(problem).length));
  const smallCount = problems.length > MANY_PROBLEMS ? errorCount(problems) * SMALL_SHARE : 0;
  // A problem is compact if it has one error. In a list of over `MANY_PROBLEMS`, it is also compact if it has under
  // `SMALL_SHARE` of all errors and comes after the first `MIN_FULL_PROBLEMS`. A merged one (`isFloodRow`) never is.
  const isCompact = ({ count, isFloodRow }: Problem, index: number): boolean =>
    !notes && !isFloodRow && (count === 1 || (index >= MIN_FULL_PROBLEMS && count < smallCount));
  const compact = new Set(problems.filter(isCompact));
  const omitted = new Set(Number.isFinite(layout.width) ? [...compact].slice(MAX_COMPACT) : []);

  const rows = problems.flatMap((problem) => {
    if (omitted.has(problem)) return [];
    const columns = `${withCommas(problem.count).padStart(countWidth)}  ${labelOf(problem).padEnd(labelWidth)}  `;
    const margin = {
      prefix: `${columns}${(problem.id ?? '').padEnd(PROBLEM_ID_LENGTH)}  `,
      indent: columns.length,
    };
    return compact.has(problem)
      ? compactRows(problem, margin, layout)
      : fullRows(problem, margin, layout, notes?.get(problem));
  });
  if (omitted.size === 0) return rows;
  const notice = `Not shown: ${problemCountText([...omitted], 'smaller ')}. Pipe the output to see all`;
  return [...rows, ...wrapWords(notice, layout.width)];
}

/**
 * Returns a text such as `552 errors of 11 problems`, or `at least 11` if an entry stands for many merged problems
 * (`isFloodRow`). `adjective` goes before the word `problems`, and must end with a space.
 */
export function problemCountText(problems: readonly Problem[], adjective: string = ''): string {
  const more = problems.some(({ isFloodRow }) => isFloodRow) ? 'at least ' : '';
  return `${countWithNoun(errorCount(problems), 'error')} of ${more}${countWithNoun(problems.length, `${adjective}problem`)}`;
}

/** Returns a text such as `09:14:02 to 09:16:40`, with the day if the log spans several, or `''` for an empty span. */
export function periodText({ first, last, isEmpty }: TimeSpan, { span }: ReportLayout): string {
  return isEmpty ? '' : formatPeriod(first, last, !isOneDay(span.first, span.last));
}

/** Returns a text such as `on web-1 and web-2`, or an empty string when the whole log has only one host. */
export function hostsText(names: Iterable<string>, { showsHosts }: ReportLayout): string {
  const hosts = [...new Set(names)].filter(Boolean).sort();
  if (!showsHosts || hosts.length === 0) return '';
  if (hosts.length <= 2) return `on ${hosts.join(' and ')}`;
  return `on ${hosts.slice(0, 2).join(', ')} and ${hosts.length === 3 ? hosts[2] : 'others'}`;
}

/** Returns a problem's headline, and beneath it the note, the histogram, the times, the hosts and the counted items. */
function fullRows(problem: Problem, margin: Margin, layout: ReportLayout, note: string = ''): string[] {
  const { program, activity, cause, location, activityItems, differenceItems } = describeProblem(problem);
  const { timeline, highestLevel, count, requestCondition } = problem;
  const { width, span, levels } = layout;
  const room = width - margin.indent;
  const headline = wrapAfterMargin(margin, program + activity + cause, [], width);
  // The file and line go at the end of the headline if they fit there, and otherwise beneath it.
  const fileAndLine = locationText(location);
  const isLocatedInHeadline = fileAndLine && columnsOf(`${headline.at(-1)} ${fileAndLine}`) <= room;
  if (isLocatedInHeadline) headline.push(`${headline.pop()} ${fileAndLine}`);

  const when = [
    periodText(timeline.span, layout),
    recencyText(problem, span.last),
    hostsText(problem.hosts.counts.keys(), layout),
    highestLevel.count < count
      ? `${withCommas(highestLevel.count)} at ${escapeText(levels.labelOf(highestLevel.level) ?? '')}`
      : '',
  ].filter(Boolean);
  const bars = timeline.span.isEmpty ? '' : `${barsOf(timeline.histogram(span, BAR_COUNT))}  `;
  const timeRows = fillRows(`${bars}${when.join(', ')}`.split(/(?<=,) /), room, ' ');
  const items = shortenItems([...activityItems, ...differenceItems], room);
  const lastRequest = requestCondition && `last: ${requestCondition}`;
  // Piped output has no width to wrap at, so there the counted items always start a new row.
  const beneath = Number.isFinite(room)
    ? fillRows([...timeRows, isLocatedInHeadline ? '' : fileAndLine, ...items, lastRequest], room, GAP)
    : [...fillRows([...timeRows, lastRequest], room, GAP), ...fillRows(items, room, GAP)];
  return withMargin(margin, [...headline, ...wrapWords(note, room), ...beneath]);
}

/**
 * Returns a problem with no histogram, in one row if that fits. Otherwise a single error is cut down to one row, and a
 * problem with several errors loses details such as its times and hosts, and may wrap onto further rows.
 */
function compactRows(problem: Problem, margin: Margin, layout: ReportLayout): string[] {
  const { prefix, indent } = margin;
  const { program, activity, cause, location, activityItems, differenceItems } = describeProblem(problem);
  const { timeline, count, requestCondition } = problem;
  const { width, span } = layout;
  const [text, fileAndLine] = [program + activity + cause, locationText(location)];
  const [when, recency] = [periodText(timeline.span, layout), recencyText(problem, span.last)];
  const items =
    count === 1
      ? activityItems.map((item) => item.replace(/^1 /, ''))
      : [...activityItems, ...differenceItems];
  const hosts = hostsText(problem.hosts.counts.keys(), layout);
  const located = `${text} ${fileAndLine}`.trimEnd();
  const singleRow =
    prefix +
    [located, [when, recency].filter(Boolean).join(', '), ...items, hosts, requestCondition]
      .filter(Boolean)
      .join(GAP);
  if (columnsOf(singleRow) <= width) return [singleRow];

  if (count === 1) {
    const room = width - prefix.length;
    // `brief` is the last resort. It has no error class, such as `TypeError: `, to leave more room for the message.
    const message = cause.replace(/\b\w+(?:Error|Exception): /, '');
    const brief = program + (message.length > SELF_EXPLANATORY_LENGTH ? '' : activity) + message;
    const fitting = [located, text].find((candidate) => columnsOf(candidate) <= room) ?? shorten(brief, room);
    return [prefix + fillRows([fitting, when, ...items, hosts], room, GAP)[0]];
  }
  // Two or more counted items may point to different causes, so they are kept even if they need another row.
  const needed = [recency, ...(items.length > 1 ? shortenItems(items, width - indent) : [])];
  const rowsWith = (suffix: string): string[] => {
    const rows = wrapAfterMargin(margin, text, [suffix], width);
    return [...rows.slice(0, -1), ...fillRows([rows.at(-1) ?? '', ...needed], width - indent, GAP)];
  };
  const [withLocation, withoutLocation] = [rowsWith(fileAndLine), rowsWith('')];
  return withMargin(margin, withLocation.length > withoutLocation.length ? withoutLocation : withLocation);
}

/** Shortens each item that is wider than `width`, except a location such as `8 at db.js line 24`, which users copy. */
function shortenItems(items: readonly string[], width: number): string[] {
  return items.map((item) => (/^\S+ at /.test(item) ? item : shorten(item, width)));
}

/** Returns a bar for each count, scaled to the highest. Only a count of 0 gets the lowest bar. */
function barsOf(counts: number[]): string {
  const highest = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / highest) * (BARS.length - 1))]).join('');
}
