// Puts a problem into words: its headline, where it occurred, and whether it has stopped. problems-report.ts lays
// these out.

import { escapeText } from '@cant/core/internal';
import { withCommas } from '../output/wording.js';
import { type ProblemBreakdown, type SourceLocation, sharedEnds } from './breakdown.js';
import { byCount, type Counter, type TextCount } from './counter.js';
import type { Problem } from './problem.js';
import { routeGeneralizer } from './tasks.js';

/** The parts of a problem's text. The headline is `program + activity + cause`. All the strings are safe to print. */
export interface ProblemDescription {
  /** The program's name followed by `: `, or an empty string. */
  program: string;
  /** What the program was doing, followed by `: `. Empty unless all the errors agree on it. */
  activity: string;
  /** The errors' message, with `…` where they differ. */
  cause: string;
  location: SourceLocation | undefined;
  /** Where the errors occurred: the routes, the jobs and the log messages. Each has its count. */
  places: string[];
  /** How the errors differ in other ways: their messages, and their functions or lines of code. Each has its count. */
  differences: string[];
}

const NO_DETAILS = { program: '', activity: '', location: undefined, places: [], differences: [] };
const MAX_LISTED = 3;
const MAX_ITEM_LENGTH = 100;
// A message of so few words, such as `job failed`, says less than a function's name.
const GENERIC_MESSAGE_WORDS = 2;
// A problem has stopped if one that goes on at a steady rate would be silent for so long in under 1 log of 100.
const STOPPED_CHANCE = 0.01;
const SHORTEST_SILENCE_MS = 2000;

/** Returns the parts of a problem's text. A flood's row gets only a `cause`. */
export function describeProblem(problem: Problem): ProblemDescription {
  const { breakdown, count, flood, isFloodRow, programs } = problem;
  if (flood === '') return { ...NO_DETAILS, cause: 'Errors of further problems, too many to list' };
  const names = [...programs.counts.keys()].sort().join(', ');
  const program = names && `${names}: `;
  const [prefix = '', prefixCount] = breakdown.prefixes.ranked[0] ?? [];
  const cause = (prefixCount === count || isFloodRow ? prefix : '') + causeText(breakdown);
  if (isFloodRow) return { ...NO_DETAILS, cause: `Errors of further problems like this: ${program}${cause}` };
  const tasks = breakdown.tasks.groupedBy(routeGeneralizer(breakdown.tasks.names));
  const [route, routeCount] = tasks.ranked[0] ?? [];
  // `failed with status code 500` does not say what failed, so the route goes into the headline.
  if (problem.isStatusOnly && routeCount === count)
    return { ...NO_DETAILS, program, activity: `Unable to serve ${route}: `, cause };
  const messages = informativeMessages(breakdown, cause, tasks.size > 0 || breakdown.functions.size > 0);
  const activity = messages[0]?.[1] === count ? `${messages.shift()?.[0]}: ` : '';
  const { location, code } = codeLocationsOf(problem, tasks.size, messages.length);
  return {
    program,
    activity,
    cause,
    location,
    places: [
      ...countedItems(tasks.ranked, tasks.hasMore),
      ...countedItems(messages, messages.length > 0 && breakdown.logMessages.hasMore),
    ],
    differences: [
      ...messageVariants(breakdown),
      ...countedItems(breakdown.explanations.ranked, breakdown.explanations.hasMore),
      ...countedItems(code, false),
    ],
  };
}

/** Returns the log messages that are worth listing: not those that repeat the cause, nor a lone generic one. */
function informativeMessages(
  { logMessages }: ProblemBreakdown,
  cause: string,
  hasOtherPlaces: boolean,
): TextCount[] {
  // Different messages tell two causes apart, however short they are.
  const dropsGeneric = hasOtherPlaces && logMessages.size === 1;
  return logMessages.ranked.filter(
    ([text]) => !cause.includes(text) && !(dropsGeneric && text.split(' ').length <= GENERIC_MESSAGE_WORDS),
  );
}

/**
 * Returns the location for the headline, and in `code` the functions or lines to list beneath it. `tasks` and
 * `messages` are how many routes or jobs, and how many log messages, are already listed there.
 */
function codeLocationsOf(
  problem: Problem,
  tasks: number,
  messages: number,
): { location?: SourceLocation; code: TextCount[] } {
  const { breakdown, count, isOwnCode } = problem;
  const locations = breakdown.locations;
  if (locations[0]?.count === count) return { location: problem.location, code: [] };
  const functions = breakdown.functions.ranked.map(
    ([name, times]): TextCount => [`in ${escapeText(name)}`, times],
  );
  // A library's error can surface anywhere. Where the routes already differ, each one's line would be noise.
  if (!isOwnCode && Math.max(tasks, messages, functions.length) > 1)
    return { code: messages > 0 ? [] : functions };
  const isInOneFile = locations.every(({ location }) => location.file === problem.location?.file);
  const isAlwaysLocated = locations.reduce((sum, one) => sum + one.count, 0) === count;
  const location = isOwnCode || (isInOneFile && isAlwaysLocated) ? problem.location : undefined;
  return { location, code: lineCounts(breakdown, location) };
}

/** Returns a text such as `at src/db.js line 12`, or an empty string when there is no location. */
export function locationText(location: SourceLocation | undefined): string {
  if (!location) return '';
  return escapeText(
    `at ${location.file} line ${location.line}${location.column ? `, column ${location.column}` : ''}`,
  );
}

/**
 * Returns `still going`, `stopped` or `may have stopped`, as of `logEnd`. Returns an empty string for a single error,
 * and for errors that have no time.
 */
export function recencyText({ timeline, count }: Problem, logEnd: number): string {
  const { first, last, isEmpty } = timeline.span;
  if (isEmpty || count === 1) return '';
  const silence = logEnd - last;
  const { longestGap } = timeline;
  if (silence <= Math.max(longestGap, SHORTEST_SILENCE_MS)) return 'still going';
  // The chance that errors arriving at a steady rate would all fall before such a silence
  const chance = ((last - first) / (logEnd - first)) ** (count - 1);
  return chance < STOPPED_CHANCE && silence > 2 * longestGap ? 'stopped' : 'may have stopped';
}

/** Returns a message that is true of all the problem's errors. */
function causeText({ texts, patterns, commonPattern, service }: ProblemBreakdown): string {
  if (texts.size === 1) return texts.ranked[0]?.[0] ?? '';
  if (service)
    return `Requests to ${alternativesText(service.addresses)} failed: ${alternativesText(service.reasons)}`;
  // Messages with almost nothing in common would leave a headline that names no cause.
  const namesCause = patterns.size === 1 || (commonPattern.match(/\p{L}{2,}/gu)?.length ?? 0) >= 2;
  return namesCause ? commonPattern : `${patterns.ranked[0]?.[0]} (and similar)`;
}

/** Returns the most frequent texts, as in `a or b or c or others`. */
function alternativesText({ ranked }: Counter): string {
  const names = ranked.slice(0, MAX_LISTED).map(([name]) => name);
  return [...names, ...(ranked.length > MAX_LISTED ? ['others'] : [])].join(' or ');
}

/** Returns an item for each differing message, without the words that all the messages start or end with. */
function messageVariants({ texts, patterns, service }: ProblemBreakdown): string[] {
  if (service)
    return [service.reasons, service.addresses, service.paths].flatMap((one) =>
      one.size > 1 ? countedItems(one.ranked, one.hasMore) : [],
    );
  const variants = patterns.size > 1 || texts.hasMore ? patterns : texts;
  if (variants.size < 2) return [];
  const { ranked, hasMore } = variants;
  const [start, end] = sharedEnds(ranked.map(([text]) => text.split(' ')));
  const reduced = ranked.map(([text, count]): TextCount => {
    const words = text.split(' ');
    return [
      `${start > 1 ? '…' : ''}${words.slice(Math.max(start - 1, 0), words.length - end).join(' ')}`,
      count,
    ];
  });
  return countedItems(reduced, hasMore);
}

/** Returns each location with its count. One in the same file as the headline's location, `shown`, omits the file. */
function lineCounts({ locations }: ProblemBreakdown, shown: SourceLocation | undefined): TextCount[] {
  const counts = locations.map(({ location, count }): TextCount => {
    const isInShownFile = location.file === shown?.file && !location.column;
    return [isInShownFile ? `at line ${location.line}` : locationText(location), count];
  });
  return counts.sort(byCount);
}

/** Returns items such as `111 GET /orders/…`, `65 POST /orders` and `and 4 more`. */
function countedItems(counts: readonly TextCount[], hasMore: boolean): string[] {
  // `and 1 more` would take as much room as the item itself.
  const shown = counts.length === MAX_LISTED + 1 ? counts : counts.slice(0, MAX_LISTED);
  const items = shown.map(([text, count]) => {
    const isTooLong = text.length > MAX_ITEM_LENGTH && !text.startsWith('at ');
    return `${withCommas(count)} ${isTooLong ? `${text.slice(0, MAX_ITEM_LENGTH)}…` : text}`;
  });
  if (hasMore) return [...items, 'and many more'];
  return shown.length < counts.length ? [...items, `and ${counts.length - shown.length} more`] : items;
}
