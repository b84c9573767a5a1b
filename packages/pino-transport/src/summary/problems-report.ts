// Lays out the problems as rows of text.

import { escapeText } from '@cant/core/internal';
import { countWithNoun, formatPeriod, isOneDay, withCommas } from '../output/wording.js';
import type { Levels } from '../record/levels.js';
import type { TimeSpan } from '../record/time-span.js';
import { describeProblem, locationText, recencyText } from './describe.js';
import { PROBLEM_ID_LENGTH } from './occurrence.js';
import { errorCount, type Problem } from './problem.js';
import { columnsOf, fillRows, type Margin, shorten, withMargin, wrapAfter, wrapWords } from './wrap.js';

/** What the rows of a report have in common. */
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
// With more problems than this, those after the first few are printed compactly if they have under 5% of the errors.
const MANY_PROBLEMS = 12;
const MIN_FULL_PROBLEMS = 5;
const SMALL_SHARE = 0.05;
// Where room is short, a message longer than this is shown without the log message that goes before it.
const SELF_EXPLANATORY_LENGTH = 45;
// On a terminal, the compact problems after this many are only counted.
const MAX_COMPACT = 20;

/**
 * Returns the rows for the problems, in their order. `notes` has a further line for beneath each headline, such as
 * the gate's reason. With `notes`, no problem is printed compactly.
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
  const isCompact = ({ count, isFloodRow }: Problem, index: number): boolean =>
    !notes && !isFloodRow && (count === 1 || (index >= MIN_FULL_PROBLEMS && count < smallCount));
  const compact = new Set(problems.filter(isCompact));
  const omitted = new Set(Number.isFinite(layout.width) ? [...compact].slice(MAX_COMPACT) : []);

  const rows = problems.flatMap((problem) => {
    if (omitted.has(problem)) return [];
    const columns = `${withCommas(problem.count).padStart(countWidth)}  ${labelOf(problem).padEnd(labelWidth)}  `;
    const margin = {
      opening: `${columns}${(problem.id ?? '').padEnd(PROBLEM_ID_LENGTH)}  `,
      indent: columns.length,
    };
    return compact.has(problem)
      ? compactRows(problem, margin, layout)
      : fullRows(problem, margin, layout, notes?.get(problem));
  });
  if (omitted.size === 0) return rows;
  return [
    ...rows,
    ...wrapWords(
      `Not shown: ${problemCount([...omitted], 'smaller ')}. Pipe the output to see all`,
      layout.width,
    ),
  ];
}

/**
 * Returns a text such as `552 errors of 11 problems`. `adjective` goes before `problems`, and must end with a space.
 */
export function problemCount(problems: readonly Problem[], adjective: string = ''): string {
  const more = problems.some(({ isFloodRow }) => isFloodRow) ? 'at least ' : '';
  return `${countWithNoun(errorCount(problems), 'error')} of ${more}${countWithNoun(problems.length, `${adjective}problem`)}`;
}

/**
 * Returns a text such as `09:14:02 to 09:16:40`, with the day if the log spans several. An empty span gives an empty
 * string.
 */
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

/** Returns a problem's headline, and beneath it the note, the histogram, the times, the hosts and the places. */
function fullRows(problem: Problem, margin: Margin, layout: ReportLayout, note: string = ''): string[] {
  const { program, activity, cause, location, places, differences } = describeProblem(problem);
  const { timeline, highestLevel, count, requestCondition } = problem;
  const { width, span, levels } = layout;
  const room = width - margin.indent;
  const headline = wrapAfter(margin, program + activity + cause, [], width);
  // A location that would need a row to itself joins the places instead.
  const at = locationText(location);
  const isLocatedInHeadline = at && columnsOf(`${headline.at(-1)} ${at}`) <= room;
  if (isLocatedInHeadline) headline.push(`${headline.pop()} ${at}`);

  const when = [
    periodText(timeline.span, layout),
    recencyText(problem, span.last),
    hostsText(problem.hosts.counts.keys(), layout),
    highestLevel.count < count
      ? `${withCommas(highestLevel.count)} at ${escapeText(levels.labelOf(highestLevel.level) ?? '')}`
      : '',
  ].filter(Boolean);
  const bars = timeline.span.isEmpty ? '' : `${barsOf(timeline.histogram(span, BAR_COUNT))}  `;
  const facts = fillRows(`${bars}${when.join(', ')}`.split(/(?<=,) /), room, ' ');
  const items = shortenItems([...places, ...differences], room);
  const last = requestCondition && `last: ${requestCondition}`;
  const beneath = Number.isFinite(room)
    ? fillRows([...facts, isLocatedInHeadline ? '' : at, ...items, last], room, GAP)
    : [...fillRows([...facts, last], room, GAP), ...fillRows(items, room, GAP)];
  return withMargin(margin, [...headline, ...wrapWords(note, room), ...beneath]);
}

/**
 * Returns a small problem in one row with no histogram. If that is too wide for the terminal, the less useful parts
 * are left out.
 */
function compactRows(problem: Problem, margin: Margin, layout: ReportLayout): string[] {
  const { opening, indent } = margin;
  const { program, activity, cause, location, places, differences } = describeProblem(problem);
  const { timeline, count, requestCondition } = problem;
  const { width, span } = layout;
  const [text, at] = [program + activity + cause, locationText(location)];
  const [when, recency] = [periodText(timeline.span, layout), recencyText(problem, span.last)];
  const items = count === 1 ? places.map((place) => place.replace(/^1 /, '')) : [...places, ...differences];
  const hosts = hostsText(problem.hosts.counts.keys(), layout);
  const located = `${text} ${at}`.trimEnd();
  const whole =
    opening +
    [located, [when, recency].filter(Boolean).join(', '), ...items, hosts, requestCondition]
      .filter(Boolean)
      .join(GAP);
  if (columnsOf(whole) <= width) return [whole];

  if (count === 1) {
    const room = width - opening.length;
    // The error's class says less than its message.
    const message = cause.replace(/\b\w+(?:Error|Exception): /, '');
    const brief = program + (message.length > SELF_EXPLANATORY_LENGTH ? '' : activity) + message;
    const fitting = [located, text].find((one) => columnsOf(one) <= room) ?? shorten(brief, room);
    return [opening + fillRows([fitting, when, ...items, hosts], room, GAP)[0]];
  }
  // Several places may be several causes, so they are never left out.
  const needed = [recency, ...(items.length > 1 ? shortenItems(items, width - indent) : [])];
  const rowsWith = (ending: string): string[] => {
    const rows = wrapAfter(margin, text, [ending], width);
    return [...rows.slice(0, -1), ...fillRows([rows.at(-1) ?? '', ...needed], width - indent, GAP)];
  };
  const [withLocation, withoutLocation] = [rowsWith(at), rowsWith('')];
  return withMargin(margin, withLocation.length > withoutLocation.length ? withoutLocation : withLocation);
}

/** Shortens each item that is wider than `width`, except locations, which stay whole so that they can be copied. */
function shortenItems(items: readonly string[], width: number): string[] {
  return items.map((item) => (/^\S+ at /.test(item) ? item : shorten(item, width)));
}

/** Returns a bar for each count, scaled to the highest. Only a count of 0 gets the lowest bar. */
function barsOf(counts: number[]): string {
  const highest = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / highest) * (BARS.length - 1))]).join('');
}
