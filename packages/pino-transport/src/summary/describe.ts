// Builds the texts that describe a problem (a group of errors with one likely cause). problems-report.ts prints them as
// a headline, with lists of counted items beneath it.

import { escapeText } from '@cant/core/internal';
import { withCommas } from '../output/wording.js';
import { type ProblemBreakdown, type SourceLocation, sharedEnds } from './breakdown.js';
import { byCount, type Counter, type TextCount } from './counter.js';
import type { Problem } from './problem.js';
import { routeGeneralizer } from './tasks.js';

/** The parts of a problem's text. The headline is `program + activity + cause`. All the strings are safe to print. */
interface ProblemDescription {
  /** The program's name followed by `: `, or an empty string. */
  program: string;
  /** What the program was doing, as in `Sync failed: ` or `Unable to serve GET /orders: `, or an empty string. */
  activity: string;
  /** The errors' message, with `…` where they differ. */
  cause: string;
  /** The file and line to print with the headline. */
  location: SourceLocation | undefined;
  /** The routes, jobs and log messages of the errors, each after its count: `65 POST /orders`. */
  activityItems: string[];
  /** The error messages, functions and lines that differ among the errors, each after its count: `8 at line 24`. */
  differenceItems: string[];
}

const EMPTY_DESCRIPTION = {
  program: '',
  activity: '',
  location: undefined,
  activityItems: [],
  differenceItems: [],
};
const MAX_LISTED = 3;
const MAX_ITEM_LENGTH = 100;
// A log message with at most this many words, such as `job failed`, counts as generic.
const GENERIC_MESSAGE_WORDS = 2;
const STOPPED_CHANCE = 0.01;
const SHORTEST_SILENCE_MS = 2000;

/**
 * Returns the parts of a problem's text. When a log has too many problems to keep, many of them are counted together in
 * one `Problem`, called a flood row. A flood row gets only a `cause`, which says that it stands for many.
 */
export function describeProblem(problem: Problem): ProblemDescription {
  const { breakdown, count, floodKey, isFloodRow, programs } = problem;
  // A flood row with an empty `floodKey` counts problems that are not alike, so there is no example to show.
  if (floodKey === '') return { ...EMPTY_DESCRIPTION, cause: 'Errors of further problems, too many to list' };
  const programNames = [...programs.counts.keys()].sort().join(', ');
  const program = programNames && `${programNames}: `;
  const [textPrefix = '', prefixCount] = breakdown.textPrefixes.ranked[0] ?? [];
  const cause = (prefixCount === count || isFloodRow ? textPrefix : '') + causeText(breakdown);
  if (isFloodRow)
    return { ...EMPTY_DESCRIPTION, cause: `Errors of further problems like this: ${program}${cause}` };
  const tasks = breakdown.tasks.groupedBy(routeGeneralizer(breakdown.tasks.distinctTasks));
  const [route, routeCount] = tasks.ranked[0] ?? [];
  // A message that gives only a status, such as `failed with status code 500`, needs the route in its headline.
  if (problem.isStatusOnly && routeCount === count)
    return { ...EMPTY_DESCRIPTION, program, activity: `Unable to serve ${route}: `, cause };
  const logMessages = listedLogMessages(breakdown, cause, tasks.size > 0 || breakdown.functions.size > 0);
  // A log message that all the errors share moves from the list into the headline.
  const activity = logMessages[0]?.[1] === count ? `${logMessages.shift()?.[0]}: ` : '';
  const { location, locationCounts } = codeLocationsOf(problem, tasks.size, logMessages.length);
  return {
    program,
    activity,
    cause,
    location,
    activityItems: [
      ...countedItems(tasks.ranked, tasks.isIncomplete),
      ...countedItems(logMessages, logMessages.length > 0 && breakdown.logMessages.isIncomplete),
    ],
    differenceItems: [
      ...messageVariants(breakdown),
      ...countedItems(breakdown.explanations.ranked, breakdown.explanations.isIncomplete),
      ...countedItems(locationCounts, false),
    ],
  };
}

/**
 * Returns the log messages with their counts, except those that `cause` already contains. A generic message is left out
 * too, if it is the only log message and there are routes, jobs or functions to list instead.
 */
function listedLogMessages(
  { logMessages }: ProblemBreakdown,
  cause: string,
  hasTasksOrFunctions: boolean,
): TextCount[] {
  const dropsGeneric = hasTasksOrFunctions && logMessages.size === 1;
  return logMessages.ranked.filter(
    ([text]) => !cause.includes(text) && !(dropsGeneric && text.split(' ').length <= GENERIC_MESSAGE_WORDS),
  );
}

/**
 * Returns the location for the headline, and the counts of the functions or lines to list beneath it. `taskCount` and
 * `logMessageCount` are how many routes or jobs, and how many log messages, are already listed there.
 */
function codeLocationsOf(
  problem: Problem,
  taskCount: number,
  logMessageCount: number,
): { location?: SourceLocation; locationCounts: TextCount[] } {
  const { breakdown, count, isOwnCode } = problem;
  const locations = breakdown.locations;
  if (locations[0]?.count === count) return { location: problem.location, locationCounts: [] };
  const functions = breakdown.functions.ranked.map(
    ([name, times]): TextCount => [`in ${escapeText(name)}`, times],
  );
  // A library's error can come from many unrelated lines, so no line is listed if it has several routes, functions or
  // log messages. Its functions are listed instead, unless log messages are.
  if (!isOwnCode && Math.max(taskCount, logMessageCount, functions.length) > 1)
    return { locationCounts: logMessageCount > 0 ? [] : functions };
  const isInOneFile = locations.every(({ location }) => location.file === problem.location?.file);
  const isAlwaysLocated = locations.reduce((sum, entry) => sum + entry.count, 0) === count;
  const location = isOwnCode || (isInOneFile && isAlwaysLocated) ? problem.location : undefined;
  return { location, locationCounts: lineCounts(breakdown, location) };
}

/** Returns a text such as `at src/db.js line 12`, or an empty string when there is no location. */
export function locationText(location: SourceLocation | undefined): string {
  if (!location) return '';
  return escapeText(
    `at ${location.file} line ${location.line}${location.column ? `, column ${location.column}` : ''}`,
  );
}

/**
 * Says whether the errors go on, judging by the silence from the last error to `logEnd`, when the log ends. Returns:
 * - `still going` if the silence is no longer than the longest gap between two errors, or than `SHORTEST_SILENCE_MS`
 * - `stopped` if it is over twice that gap, and the probability that it is mere chance is below `STOPPED_CHANCE`
 * - `may have stopped` for any other silence
 * - an empty string for a single error, and for errors that have no time
 */
export function recencyText({ timeline, count }: Problem, logEnd: number): string {
  const { first, last, isEmpty } = timeline.span;
  if (isEmpty || count === 1) return '';
  const silence = logEnd - last;
  const { longestGap } = timeline;
  if (silence <= Math.max(longestGap, SHORTEST_SILENCE_MS)) return 'still going';
  // This is the probability that errors arriving at a steady rate would all come before the silence began.
  const chance = ((last - first) / (logEnd - first)) ** (count - 1);
  return chance < STOPPED_CHANCE && silence > 2 * longestGap ? 'stopped' : 'may have stopped';
}

/** Returns one message to stand for all the errors. A pattern is a message with `…` for the parts that vary. */
function causeText({ texts, patterns, commonPattern, service }: ProblemBreakdown): string {
  if (texts.size === 1) return texts.ranked[0]?.[0] ?? '';
  if (service)
    return `Requests to ${alternativesText(service.addresses)} failed: ${alternativesText(service.reasons)}`;
  // A common pattern with fewer than two words names no cause, so the most frequent pattern is shown instead.
  const namesCause = patterns.size === 1 || (commonPattern.match(/\p{L}{2,}/gu)?.length ?? 0) >= 2;
  return namesCause ? commonPattern : `${patterns.ranked[0]?.[0]} (and similar)`;
}

/** Returns the most frequent texts, as in `a or b or c or others`. */
function alternativesText({ ranked }: Counter): string {
  const names = ranked.slice(0, MAX_LISTED).map(([name]) => name);
  return [...names, ...(ranked.length > MAX_LISTED ? ['others'] : [])].join(' or ');
}

/**
 * Returns a counted item for each different error message, or none if they are all the same. An item has the words that
 * differ, and one word before them: `No price for item mug today` and `No price for item desk today` give `1 …item mug`
 * and `1 …item desk`. If the problem is a server that is down, the items are its reasons, addresses and URL paths.
 */
function messageVariants({ texts, patterns, service }: ProblemBreakdown): string[] {
  if (service)
    return [service.reasons, service.addresses, service.paths].flatMap((counter) =>
      counter.size > 1 ? countedItems(counter.ranked, counter.isIncomplete) : [],
    );
  const variants = patterns.size > 1 || texts.isIncomplete ? patterns : texts;
  if (variants.size < 2) return [];
  const { ranked, isIncomplete } = variants;
  const [start, end] = sharedEnds(ranked.map(([text]) => text.split(' ')));
  const reduced = ranked.map(([text, count]): TextCount => {
    const words = text.split(' ');
    const keptWords = words.slice(Math.max(start - 1, 0), words.length - end);
    return [`${start > 1 ? '…' : ''}${keptWords.join(' ')}`, count];
  });
  return countedItems(reduced, isIncomplete);
}

/** Returns each location with its count. The file's name is omitted where it is the same as in the headline. */
function lineCounts(
  { locations }: ProblemBreakdown,
  headlineLocation: SourceLocation | undefined,
): TextCount[] {
  const counts = locations.map(({ location, count }): TextCount => {
    const isInHeadlineFile = location.file === headlineLocation?.file && !location.column;
    return [isInHeadlineFile ? `at line ${location.line}` : locationText(location), count];
  });
  return counts.sort(byCount);
}

/** Returns items such as `111 GET /orders/…` and `and 4 more`. `isIncomplete` means that `counts` lacks some texts. */
function countedItems(counts: readonly TextCount[], isIncomplete: boolean): string[] {
  // A single extra item is listed, because `and 1 more` would take as much room.
  const listed = counts.length === MAX_LISTED + 1 ? counts : counts.slice(0, MAX_LISTED);
  const items = listed.map(([text, count]) => {
    const isLocation = text.startsWith('at ');
    const isTooLong = text.length > MAX_ITEM_LENGTH && !isLocation;
    return `${withCommas(count)} ${isTooLong ? `${text.slice(0, MAX_ITEM_LENGTH)}…` : text}`;
  });
  if (isIncomplete) return [...items, 'and many more'];
  return listed.length < counts.length ? [...items, `and ${counts.length - listed.length} more`] : items;
}
