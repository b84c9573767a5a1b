import { escapeText } from '@cant/core/internal';
import { counted, isOneDay, period, withCommas } from '../output/wording.js';
import type { Levels } from '../record/levels.js';
import type { Span } from '../record/span.js';
import { ROUTE } from './activities.js';
import type { Counter } from './counter.js';
import type { Occurrences } from './occurrences.js';
import type { Problem } from './problem.js';

const BARS = '▁▂▃▄▅▆▇█';
const BAR_COUNT = 12;
const MAX_LISTED = 3;
const GAP = '   ';

/** A few lines for each problem. `span` is the whole log's. */
export function problemLines(problems: readonly Problem[], span: Span, levels: Levels): string[] {
  const labelOf = ({ occurrences }: Problem): string =>
    escapeText(levels.labelOf(occurrences.worst.level) ?? '');
  const countWidth =
    Math.max(3, ...problems.map(({ occurrences }) => withCommas(occurrences.count).length)) + 2;
  const labelWidth = Math.max(5, ...problems.map((problem) => labelOf(problem).length));

  return problems.flatMap((problem) => {
    const { occurrences } = problem;
    const label = labelOf(problem);
    const opening = `${withCommas(occurrences.count).padStart(countWidth)}  ${label.toUpperCase().padEnd(labelWidth)}  `;
    const activities = occurrences.activities.finish();
    const beneath = [
      whenAndWhere(occurrences, span, label),
      problem.rest || isInSentence(problem) ? '' : listOf(activities),
      problem.rest ? '' : listOf(problem.message.values),
    ];
    const indent = ' '.repeat(opening.length);
    return [opening + headline(problem, activities), ...beneath.filter(Boolean).map((line) => indent + line)];
  });
}

/** `552 errors of 11 problems`. `adjective` goes before `problems`. */
export function problemCount(problems: readonly Problem[], adjective: string): string {
  const errors = problems.reduce((sum, { occurrences }) => sum + occurrences.count, 0);
  const more = problems.some(({ rest }) => rest) ? 'at least ' : '';
  return `${counted(errors, 'error')} of ${more}${counted(problems.length, `${adjective}problem`)}`;
}

function headline(problem: Problem, activities: Counter): string {
  const { origin, occurrences, rest } = problem;
  if (rest === 'any') return 'Errors of further problems, too many to list';
  const programs = occurrences.programs.ranked.map(([name]) => name).join(', ');
  // A library's or a service's error can surface anywhere, and the last place would mislead.
  const hasOnePlace =
    origin.source === 'throw' || (activities.counts.size <= 1 && !occurrences.hasSeveralFiles);
  const text = `${programs && `${programs}: `}${wordsOf(problem)}${hasOnePlace ? occurrences.location : ''}`;
  return rest ? `Errors of further problems like this: ${text}` : text;
}

function wordsOf(problem: Problem): string {
  const { message, origin, sentence, rest } = problem;
  if (rest) return sentence;
  if (isInSentence(problem)) return message.generalize(sentence);
  const { text } = message;
  return origin.type && !text.startsWith(origin.type) ? `${origin.type}: ${text}` : text;
}

/** Whether all the errors came from one activity, so that the first one's sentence holds for them all. */
function isInSentence({ occurrences: { onlyActivity, count }, origin, sentence }: Problem): boolean {
  // The sentence about a service may name a URL or a file, which the next error need not share.
  if (onlyActivity === undefined || (origin.source === 'service' && count > 1)) return false;
  // A sentence leaves the route out if the request did not fail.
  return !ROUTE.test(onlyActivity) || sentence.toUpperCase().includes(onlyActivity.toUpperCase());
}

/** `▁▁█▁  09:14:02 to 09:16:40, on web-1, 1 fatal   last: reqId=7` */
function whenAndWhere(occurrences: Occurrences, span: Span, label: string): string {
  const { timeline, hosts, worst, count, lookup } = occurrences;
  const { first, last, isEmpty } = timeline.span;
  const when = isEmpty
    ? ''
    : `${bars(timeline.spread(span, BAR_COUNT))}  ${period(first, last, !isOneDay(span.first, span.last))}`;
  const parts = [
    when,
    hostsText([...hosts.keys()].filter(Boolean).sort()),
    worst.count < count ? `${withCommas(worst.count)} at ${label}` : '',
  ];
  return [parts.filter(Boolean).join(', '), lookup && `last: ${lookup}`].filter(Boolean).join(GAP);
}

/** All problems share one axis of time, and each has its own scale. Only a part with no error gets the lowest bar. */
function bars(counts: number[]): string {
  const highest = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / highest) * (BARS.length - 1))]).join('');
}

function hostsText(hosts: string[]): string {
  if (hosts.length === 0) return '';
  if (hosts.length <= 2) return `on ${hosts.join(' and ')}`;
  return `on ${hosts.slice(0, 2).join(', ')} and ${hosts.length === 3 ? hosts[2] : 'others'}`;
}

/** `111 GET /orders/…   65 POST /orders   and 4 more` */
function listOf(counter: Counter | undefined): string {
  if (!counter) return '';
  const { ranked, hasMore } = counter;
  // A count of one would take the place of what it counts.
  const shown = ranked.length === MAX_LISTED + 1 ? ranked : ranked.slice(0, MAX_LISTED);
  const items = shown.map(([text, count]) => `${withCommas(count)} ${text}`);
  if (hasMore) items.push('and many more');
  else if (shown.length < ranked.length) items.push(`and ${ranked.length - shown.length} more`);
  return items.join(GAP);
}
