// Compares the errors before a time with the errors from that time on, for --gate.

import type { TimeSpan } from '../record/time-span.js';
import { ERROR_RANK, isSerious, type Occurrence } from './occurrence.js';
import { errorCount, type Problem } from './problem.js';
import { ProblemTable } from './problem-table.js';
import { type ComparedProblems, similarProblemsFinder } from './similar-problems.js';
import { routeGeneralizer, routePrefixOf } from './tasks.js';

/** Two numbers: one for the period before the gate's time, and one for the period from that time on. */
export interface BeforeAndAfter {
  before: number;
  after: number;
}

/** A problem that got worse. */
export interface Regression {
  reason: 'new' | 'higherLevel' | 'moreFrequent';
  /** The problem, with only its errors from the gate's time on. */
  problem: Problem;
  /** How many errors were compared in each period. */
  counts: BeforeAndAfter;
  /** Set when only the errors of this route or job were compared. */
  task?: string;
  /** Set when only the errors with this message were compared. */
  message?: string;
  /** For `higherLevel`: the highest level before. */
  earlierLevel?: number;
}

/** A way in which a problem may have got worse. */
interface Candidate extends Regression {
  /** If this is set, the problem got worse only if these counts show a clear rise. */
  mustRise?: BeforeAndAfter;
  /** Set when a doubled rate is enough, even if chance could explain it. */
  skipsChanceTest?: boolean;
}

export interface GateComparison {
  /** The most important first. */
  regressions: Regression[];
  /** The problems that did not occur before, but were taken for an old error with a new name in its message. */
  renamedOldProblems: Problem[];
}

// The accepted chance that a log in which nothing changed fails as "more frequent". It is divided among all the
// tests.
const FALSE_ALARM_CHANCE = 0.005;
// The rate must have at least doubled. With thousands of errors even a rise of a tenth is statistically significant.
const LEAST_RISE = 2;
// Fewer records than this are probably start-up messages, and say nothing about the traffic.
const LEAST_TRAFFIC = 30;
// A new name that occurs less often than this is not tested, since each test makes the others less sensitive.
const LEAST_TESTED_COUNT = 3;
// Comparing the routes of more similar problems than this would be too slow, because the cost is quadratic.
const MAX_SIMILAR_PROBLEMS = 100;
// "statusCode":200, "http.response.status_code":200, "responseTime":3
const RESPONSE_FIELD = /[".](?:status(?:Code|_code)?|responseTime)": ?\d/;

/** Collects a log's errors in two periods, before `time` and from `time` on, and finds the problems that got worse. */
export class Gate {
  readonly time: number;
  readonly records: BeforeAndAfter = { before: 0, after: 0 };
  /** Two measures of the traffic: the records below level warn, and those of them that record a response. */
  readonly #trafficRecords: BeforeAndAfter = { before: 0, after: 0 };
  readonly #responses: BeforeAndAfter = { before: 0, after: 0 };
  readonly #before = new ProblemTable();
  readonly #after = new ProblemTable();
  /** Earlier warnings and 4xx errors. They matter only when the same problem later has a higher level. */
  readonly #minorBefore = new ProblemTable();

  constructor(time: number) {
    this.time = time;
  }

  /** Counts any record. Pass its text as `trafficLine` only if it is below level warn and is not an error. */
  addRecord(time: number | undefined, trafficLine: string | undefined): void {
    const period = this.#isBefore(time) ? 'before' : 'after';
    this.records[period]++;
    if (trafficLine === undefined) return;
    this.#trafficRecords[period]++;
    if (RESPONSE_FIELD.test(trafficLine)) this.#responses[period]++;
  }

  /** Adds an error to its period. A warning or a 4xx error in the later period is ignored. */
  add(occurrence: Occurrence): void {
    const isBefore = this.#isBefore(occurrence.time);
    if (isSerious(occurrence)) (isBefore ? this.#before : this.#after).add(occurrence);
    else if (isBefore) this.#minorBefore.add(occurrence);
  }

  /** Returns each period's length in milliseconds, given the time range of the whole log. */
  durations({ first, last }: TimeSpan): BeforeAndAfter {
    return { before: Math.max(this.time - first, 0), after: Math.max(last - this.time, 0) };
  }

  /** Returns the problems that got worse. `span` is the time range of the whole log. */
  compare(span: TimeSpan): GateComparison {
    const [before, after] = [this.#before.ranked(), this.#after.ranked()];
    const findSimilar = similarProblemsFinder(before, after);
    const minor = new Map(this.#minorBefore.ranked().map((problem) => [problem.hash, problem]));
    const candidates = after.flatMap((problem) =>
      candidatesFor(problem, findSimilar(problem), minor.get(problem.hash)),
    );
    const share = this.#expectedShare(span);
    const chance = FALSE_ALARM_CHANCE / candidates.filter(({ mustRise }) => mustRise).length;
    const regressions = new Map<Problem, Regression>();
    for (const { mustRise, skipsChanceTest, ...regression } of candidates) {
      if (regressions.has(regression.problem)) continue;
      if (!mustRise || hasRisen(mustRise, share, skipsChanceTest ? 1 : chance))
        regressions.set(regression.problem, regression);
    }
    const oldHashes = new Set(before.map(({ hash }) => hash));
    const renamedOldProblems = after.filter(
      (problem) => !oldHashes.has(problem.hash) && !regressions.has(problem),
    );
    return { regressions: [...regressions.values()], renamedOldProblems };
  }

  /** A record with no time counts as after the gate's time. */
  #isBefore(time: number | undefined): boolean {
    return time !== undefined && time < this.time;
  }

  /**
   * Returns the share of a steady problem's errors that would fall in the later period. Some errors follow the clock
   * and others follow the traffic, so it is the greater of the two shares.
   */
  #expectedShare(span: TimeSpan): number {
    const byTime = shareAfter(this.durations(span));
    // Responses are the better measure, because other records, such as retries, can multiply with the errors.
    const traffic = [this.#responses, this.#trafficRecords].find(({ before }) => before >= LEAST_TRAFFIC);
    const byTraffic = traffic ? shareAfter(traffic) : 0;
    // The later period has no length when its records have no time.
    return Math.max(byTime, byTraffic) || 1 / (this.records.before + 1);
  }
}

/** Returns the ways in which the problem may have got worse. `warning` has its earlier errors below level error. */
function candidatesFor(
  problem: Problem,
  { earlier, later }: ComparedProblems,
  warning: Problem | undefined,
): Candidate[] {
  const [worstBefore = warning] = earlier;
  const counts = { before: errorCount(earlier), after: errorCount(later) };
  const { rank } = problem.highestLevel;
  if (worstBefore && rank >= ERROR_RANK && rank > worstBefore.highestLevel.rank) {
    const before = counts.before || worstBefore.count;
    return [
      {
        reason: 'higherLevel',
        problem,
        counts: { ...counts, before },
        earlierLevel: worstBefore.highestLevel.level,
      },
    ];
  }
  if (earlier.length === 0) return [{ reason: 'new', problem, counts }];
  // Similar problems are compared together, under the most important of them.
  const total: Candidate[] =
    later[0] === problem ? [{ reason: 'moreFrequent', problem, counts, mustRise: counts }] : [];
  return [
    ...newNameCandidates(problem, earlier),
    ...total,
    ...taskCandidates(problem, earlier),
    ...messageCandidates(problem, earlier),
  ];
}

/**
 * Returns a candidate for each of the problem's differing messages, since a new cause can have an old problem's key.
 */
function messageCandidates(problem: Problem, earlier: readonly Problem[]): Candidate[] {
  const before = earlier.find(({ hash, isFloodRow }) => hash === problem.hash && !isFloodRow)?.breakdown
    .variants;
  if (!before || before.hasMore) return [];
  // Where some message occurred only once, the messages may differ by names, and a new name may be as frequent as any.
  const oldCounts = [...before.counts.values()];
  const allowance = oldCounts.includes(1) ? Math.max(...oldCounts) : 0;
  return problem.breakdown.variants.ranked.flatMap(([message, after]): Candidate[] => {
    const counts = { before: before.counts.get(message) ?? 0, after };
    // A message that all the errors have is already compared as the problem's total.
    if (before.size === 1 && counts.before > 0) return [];
    const mustRise = { before: Math.max(counts.before, allowance), after };
    return [{ reason: 'moreFrequent', problem, message, counts, mustRise }];
  });
}

/**
 * Returns a candidate for a problem that differs from the `earlier` ones only in a word that looks like a name. The
 * problem is new after all if it is clearly more frequent than any of those was.
 */
function newNameCandidates(problem: Problem, earlier: readonly Problem[]): Candidate[] {
  const { count, hash, isFloodRow } = problem;
  if (count < LEAST_TESTED_COUNT || isFloodRow || earlier.some((one) => one.hash === hash)) return [];
  const mustRise = { before: Math.max(...earlier.map((one) => one.count)), after: count };
  // Words that have all recurred are more likely a few things that fail, such as services, than names.
  const skipsChanceTest = earlier.every((one) => one.count > 1);
  return [{ reason: 'new', problem, counts: { before: 0, after: count }, mustRise, skipsChanceTest }];
}

/** Returns a candidate for each route or job, since a new cause can hide among an old problem's errors. */
function taskCandidates(problem: Problem, earlier: readonly Problem[]): Candidate[] {
  const problems = [problem, ...earlier];
  // A flood's row does not keep its routes.
  if (problems.length > MAX_SIMILAR_PROBLEMS || problems.some(({ isFloodRow }) => isFloodRow)) return [];
  const counters = problems.map(({ breakdown }) => breakdown.tasks);
  const compare = (rename: (task: string) => string): Candidate[] => {
    const [after, ...before] = counters.map((counter) => counter.groupedBy(rename));
    if (!after || before.some(({ hasMore }) => hasMore)) return [];
    return after.ranked.map(([task, count]) => {
      const counts = {
        before: before.reduce((sum, one) => sum + (one.counts.get(task) ?? 0), 0),
        after: count,
      };
      return { reason: 'moreFrequent', problem, task, counts, mustRise: counts };
    });
  };
  if (counters.some(({ hasOverflowed }) => hasOverflowed)) return compare(routePrefixOf);
  const general = routeGeneralizer([...new Set(counters.flatMap(({ names }) => names))]);
  // Paths that contain names, such as slugs, include some that occur only once. If none does, compare exact paths
  // too.
  const hasNames = earlier.some(({ breakdown }) => breakdown.tasks.hasSingletons);
  const exact = hasNames ? [] : compare((task) => task).filter(({ task = '' }) => general(task) !== task);
  return [...compare(general), ...exact];
}

/**
 * The exact conditional test for two Poisson rates. If the rate has not changed, each error falls in the later period
 * with the chance `share`, so the later count is binomial. Returns whether a count this high has less than `chance`.
 */
function hasRisen({ before, after }: BeforeAndAfter, share: number, chance: number): boolean {
  const odds = share / (1 - share);
  if (after < LEAST_RISE * before * odds || share >= 1) return false;
  // The chance of exactly `after`, in logarithms because the factors overflow
  let logTerm = after * Math.log(share) + before * Math.log(1 - share);
  for (let index = 1; index <= before; index++) logTerm += Math.log((after + index) / index);
  let tail = 0;
  for (let moved = 0; moved <= before; moved++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(((before - moved) / (after + moved + 1)) * odds);
  }
  return tail < chance;
}

/** Returns the later period's fraction of the sum, or 0 if the sum is 0. */
function shareAfter({ before, after }: BeforeAndAfter): number {
  return after / (before + after) || 0;
}
