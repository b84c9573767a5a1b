import { escapeText } from '@cant/core/internal';
import type { Settings } from '../settings.js';
import { type Kind, MAX_KINDS } from './tally.js';
import type { Timeline } from './timeline.js';

const BARS = '▁▂▃▄▅▆▇█';
const BAR_COUNT = 12;

/** One JSON line for each kind. */
export function summaryJson(kinds: readonly Kind[], { levels }: Settings): string {
  const lines = kinds.map(({ count, level, line, fingerprint, timeline }) => {
    const [first, last] = [timeline.first, timeline.last].map((time) => new Date(time).toJSON());
    return `${JSON.stringify({ count, first, last, fingerprint, level: levels.labelOf(level) ?? null, line })}\n`;
  });
  return lines.join('');
}

export function summaryText(kinds: readonly Kind[], records: number, { levels, newline }: Settings): string {
  const start = Math.min(...kinds.map(({ timeline }) => timeline.first));
  const end = Math.max(...kinds.map(({ timeline }) => timeline.last));
  const labels = kinds.map(({ level }) => escapeText(levels.labelOf(level)?.toUpperCase() ?? ''));
  const countWidth = Math.max(3, ...kinds.map(({ count }) => withCommas(count).length)) + 2;
  const labelWidth = Math.max(5, ...labels.map(({ length }) => length));

  const lines = kinds.flatMap(({ count, line, timeline }, index) => {
    const opening = `${withCommas(count).padStart(countWidth)}  ${labels[index]?.padEnd(labelWidth)}  `;
    if (timeline.isEmpty) return opening + line;
    return [
      opening + line,
      `${' '.repeat(opening.length)}${bars(timeline, start, end)}  ${period(timeline)}`,
    ];
  });
  return [...lines, totals(kinds, records), ''].join(newline);
}

/** All kinds share one axis of time, and each has its own scale. Only a part with no error gets the lowest bar. */
function bars(timeline: Timeline, start: number, end: number): string {
  const counts = timeline.spread(start, end, BAR_COUNT);
  const highest = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / highest) * (BARS.length - 1))]).join('');
}

/** `Dec 21 09:14:02 to 09:16:40`, in local time. */
function period({ first, last }: Timeline): string {
  const [from, to] = [new Date(first), new Date(last)];
  const hasYears = from.getFullYear() !== to.getFullYear();
  const day = (date: Date): string =>
    date.toDateString().slice('Mon '.length, hasYears ? undefined : 'Mon Dec 21'.length);
  const clock = (date: Date): string => date.toTimeString().slice(0, '09:14:02'.length);
  const opening = `${day(from)} ${clock(from)}`;
  if (day(from) !== day(to)) return `${opening} to ${day(to)} ${clock(to)}`;
  return clock(from) === clock(to) ? opening : `${opening} to ${clock(to)}`;
}

function totals(kinds: readonly Kind[], records: number): string {
  const errors = kinds.reduce((sum, { count }) => sum + count, 0);
  if (errors === 0) return `No errors in ${counted(records, 'record')}`;
  const many =
    kinds.length > MAX_KINDS ? `more than ${counted(MAX_KINDS, 'kind')}` : counted(kinds.length, 'kind');
  return `${counted(errors, 'error')} of ${many} in ${counted(records, 'record')}`;
}

function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `toLocaleString` would first load the locale's data. */
function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
