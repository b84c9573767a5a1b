// `pino-cant --gate TIME` compares the errors before a deploy at TIME with those from then on, to find what got worse.
//
// The gate compares problems. A problem is a group of errors with one likely cause, and is identified by its `hash`.
// Grouping may ignore a message's later words, so `No price for product mug` and `No price for product desk` can be one
// problem. `User ann not found` and `User bo not found` differ early, so they are two problems. Separate problems that
// differ only in a name, like `ann` and `bo`, are called lookalikes here. A new lookalike of old problems is usually
// not a new failure.

import { ERROR_LEVEL } from '../record/levels.js';
import type { TimeSpan } from '../record/time-span.js';
import { isSerious, type Occurrence } from './occurrence.js';
import { errorCount, type Problem } from './problem.js';
import { ProblemTable } from './problem-table.js';
import { type ComparedProblems, similarProblemsFinder } from './similar-problems.js';
import { routeGeneralizer, routePrefixOf } from './tasks.js';

/** Two numbers: one for the period before the deploy, and one for the period from the deploy on. */
export interface BeforeAndAfter {
  before: number;
  after: number;
}

/** A problem that got worse. */
export interface Regression {
  reason: 'new' | 'higherLevel' | 'moreFrequent';
  /** The problem, with only its errors from the deploy on. */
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
  /** If this is set, the problem got worse only if these counts pass the statistical test in `hasRisen`. */
  testedCounts?: BeforeAndAfter;
  /** Set when a doubled rate is enough, even if chance could explain it. */
  skipsChanceTest?: boolean;
}

export interface GateComparison {
  /** The problem with the highest level comes first, and within a level the one with the most errors. */
  regressions: Regression[];
  /** The problems that did not occur before, but are not reported because they are lookalikes of earlier problems. */
  excusedProblems: Problem[];
}

// The accepted probability that an unchanged log fails as "more frequent". It is divided among all the tests.
const FALSE_ALARM_CHANCE = 0.005;
// The rate must have at least doubled. With thousands of errors even a rise of a tenth is statistically significant.
const LEAST_RISE = 2;
// Fewer records than this before the deploy are probably start-up messages, so they are not used to measure traffic.
const LEAST_TRAFFIC = 30;
// A new lookalike with fewer errors than this is not tested, to leave more of `FALSE_ALARM_CHANCE` for the other tests.
const LEAST_TESTED_COUNT = 3;
// Routes are not compared for more lookalikes than this, because the cost is quadratic.
const MAX_SIMILAR_PROBLEMS = 100;
// Matches a field that records a response: `"statusCode":200`, `"http.response.status_code":200` or `"responseTime":3`.
const RESPONSE_FIELD = /[".](?:status(?:Code|_code)?|responseTime)": ?\d/;

/** Collects a log's errors in two periods, before `time` and from `time` on, and finds the problems that got worse. */
export class Gate {
  /** The time of the deploy. */
  readonly time: number;
  readonly records: BeforeAndAfter = { before: 0, after: 0 };
  /** The records below level warn that are not errors. They measure the traffic. */
  readonly #trafficRecords: BeforeAndAfter = { before: 0, after: 0 };
  /** Counts the records in `#trafficRecords` that describe an HTTP response. */
  readonly #responses: BeforeAndAfter = { before: 0, after: 0 };
  readonly #before = new ProblemTable();
  readonly #after = new ProblemTable();
  /** The earlier errors below level error with no 5xx response. They matter only if their level rises later. */
  readonly #minorBefore = new ProblemTable();

  constructor(time: number) {
    this.time = time;
  }

  /** Call this for every record. Pass its text as `trafficLine` only if it is below level warn and is not an error. */
  addRecord(time: number | undefined, trafficLine: string | undefined): void {
    const period = this.#isBefore(time) ? 'before' : 'after';
    this.records[period]++;
    if (trafficLine === undefined) return;
    this.#trafficRecords[period]++;
    if (RESPONSE_FIELD.test(trafficLine)) this.#responses[period]++;
  }

  /** Adds an error to its period. After the deploy, one below level error is ignored unless its response is a 5xx. */
  addError(occurrence: Occurrence): void {
    const isBefore = this.#isBefore(occurrence.time);
    if (isSerious(occurrence)) (isBefore ? this.#before : this.#after).addError(occurrence);
    else if (isBefore) this.#minorBefore.addError(occurrence);
  }

  /** Returns each period's length in milliseconds, given the time range of the whole log. */
  durations({ first, last }: TimeSpan): BeforeAndAfter {
    return { before: Math.max(this.time - first, 0), after: Math.max(last - this.time, 0) };
  }

  /** Returns the problems that got worse. `span` is the time range of the whole log. */
  compare(span: TimeSpan): GateComparison {
    const [before, after] = [this.#before.finish(), this.#after.finish()];
    const findSimilar = similarProblemsFinder(before, after);
    const minor = new Map(this.#minorBefore.finish().map((problem) => [problem.hash, problem]));
    const candidates = after.flatMap((problem) =>
      candidatesFor(problem, findSimilar(problem), minor.get(problem.hash)),
    );
    const share = this.#expectedShare(span);
    const threshold = FALSE_ALARM_CHANCE / candidates.filter(({ testedCounts }) => testedCounts).length;
    const regressions = new Map<Problem, Regression>();
    for (const { testedCounts, skipsChanceTest, ...regression } of candidates) {
      if (regressions.has(regression.problem)) continue;
      if (!testedCounts || hasRisen(testedCounts, share, skipsChanceTest ? 1 : threshold))
        regressions.set(regression.problem, regression);
    }
    const oldHashes = new Set(before.map(({ hash }) => hash));
    const excusedProblems = after.filter(
      (problem) => !oldHashes.has(problem.hash) && !regressions.has(problem),
    );
    return { regressions: [...regressions.values()], excusedProblems };
  }

  /** A record with no time counts as after the deploy. */
  #isBefore(time: number | undefined): boolean {
    return time !== undefined && time < this.time;
  }

  /**
   * Returns the share of a problem's errors that would fall after the deploy if nothing had changed. Some errors grow
   * with time and others with traffic, so this is the greater of that period's shares of the time and of the traffic.
   */
  #expectedShare(span: TimeSpan): number {
    const byTime = shareAfter(this.durations(span));
    // Measure traffic by responses if there are enough, since other records, such as retries, can grow with the errors.
    const traffic = [this.#responses, this.#trafficRecords].find(({ before }) => before >= LEAST_TRAFFIC);
    const byTraffic = traffic ? shareAfter(traffic) : 0;
    // Both shares can be 0 when the later records have no time. Use the share of a single record then.
    return Math.max(byTime, byTraffic) || 1 / (this.records.before + 1);
  }
}

/**
 * Returns the ways in which a problem may have got worse. `earlier` lists that problem or its lookalikes before the
 * deploy, and `later` lists them after it, highest level first. `minorBefore` is that problem in `Gate.#minorBefore`.
 */
function candidatesFor(
  problem: Problem,
  { earlier, later }: ComparedProblems,
  minorBefore: Problem | undefined,
): Candidate[] {
  const [worstBefore = minorBefore] = earlier;
  const counts = { before: errorCount(earlier), after: errorCount(later) };
  const { rank } = problem.highestLevel;
  if (worstBefore && rank >= ERROR_LEVEL && rank > worstBefore.highestLevel.rank) {
    const before = counts.before || worstBefore.count;
    const earlierLevel = worstBefore.highestLevel.level;
    return [{ reason: 'higherLevel', problem, counts: { ...counts, before }, earlierLevel }];
  }
  if (earlier.length === 0) return [{ reason: 'new', problem, counts }];
  // The lookalikes in `later` share one total, so it is tested only for the first of them.
  const total: Candidate[] =
    later[0] === problem ? [{ reason: 'moreFrequent', problem, counts, testedCounts: counts }] : [];
  return [
    ...newLookalikeCandidates(problem, earlier),
    ...total,
    ...taskCandidates(problem, earlier),
    ...messageCandidates(problem, earlier),
  ];
}

/**
 * Returns a candidate for each different message within one problem, since one of them may have a new cause. Returns no
 * candidate if the problem did not occur before, or had too many messages to count.
 */
function messageCandidates(problem: Problem, earlier: readonly Problem[]): Candidate[] {
  const before = earlier.find(({ hash, isFloodRow }) => hash === problem.hash && !isFloodRow)?.breakdown
    .detailedPatterns;
  if (!before || before.isIncomplete) return [];
  // An old message that occurred only once suggests that the messages contain data, such as a product's name, so new
  // ones are to be expected. Each message is then compared with the count of the most frequent old message.
  const oldCounts = [...before.counts.values()];
  const leastBaseline = oldCounts.includes(1) ? Math.max(...oldCounts) : 0;
  return problem.breakdown.detailedPatterns.ranked.flatMap(([message, after]): Candidate[] => {
    const counts = { before: before.counts.get(message) ?? 0, after };
    // If all the earlier errors had this message, the test of the problem's total already covers it.
    if (before.size === 1 && counts.before > 0) return [];
    const testedCounts = { before: Math.max(counts.before, leastBaseline), after };
    return [{ reason: 'moreFrequent', problem, message, counts, testedCounts }];
  });
}

/**
 * Returns a candidate for a problem that did not occur before, but is a lookalike of the `earlier` problems. Its count
 * is tested against that of the most frequent of them.
 */
function newLookalikeCandidates(problem: Problem, earlier: readonly Problem[]): Candidate[] {
  const { count, hash, isFloodRow } = problem;
  if (count < LEAST_TESTED_COUNT || isFloodRow || earlier.some((old) => old.hash === hash)) return [];
  const testedCounts = { before: Math.max(...earlier.map((old) => old.count)), after: count };
  // If every earlier lookalike occurred more than once, the differing word probably comes from a small set, such as the
  // services that the program calls. A new word is then likely to be a new failure, and needs less evidence.
  const skipsChanceTest = earlier.every((old) => old.count > 1);
  return [{ reason: 'new', problem, counts: { before: 0, after: count }, testedCounts, skipsChanceTest }];
}

/** Returns a candidate for each route or job, since a new cause can hide among an old problem's errors. */
function taskCandidates(problem: Problem, earlier: readonly Problem[]): Candidate[] {
  const problems = [problem, ...earlier];
  // A flood row stands for many problems, merged to save memory. It has no counts for their routes.
  if (problems.length > MAX_SIMILAR_PROBLEMS || problems.some(({ isFloodRow }) => isFloodRow)) return [];
  const counters = problems.map(({ breakdown }) => breakdown.tasks);
  const compare = (rename: (task: string) => string): Candidate[] => {
    const [after, ...before] = counters.map((counter) => counter.groupedBy(rename));
    if (!after || before.some(({ isIncomplete }) => isIncomplete)) return [];
    return after.ranked.map(([task, count]) => {
      const counts = {
        before: before.reduce((sum, counter) => sum + (counter.counts.get(task) ?? 0), 0),
        after: count,
      };
      return { reason: 'moreFrequent', problem, task, counts, testedCounts: counts };
    });
  };
  // With too many different routes to count exactly, only their first segments are compared.
  if (counters.some(({ hasOverflowed }) => hasOverflowed)) return compare(routePrefixOf);
  const generalize = routeGeneralizer([...new Set(counters.flatMap(({ distinctTasks }) => distinctTasks))]);
  // `generalize` guesses that `mug` in `GET /items/mug` is a slug (an item's name), and merges such paths. If no
  // earlier path occurred only once, they may be fixed routes instead, so each merged path is also compared by itself.
  const mayHaveSlugs = earlier.some(({ breakdown }) => breakdown.tasks.hasOneOffTask);
  const exact = mayHaveSlugs
    ? []
    : compare((task) => task).filter(({ task = '' }) => generalize(task) !== task);
  return [...compare(generalize), ...exact];
}

/**
 * Whether the rate has at least doubled, and the probability of such a rise by chance is below `threshold`. `share` is
 * the fraction of the errors that would fall in the later period if the rate had not changed.
 *
 * This is the exact conditional test for two Poisson rates: at an unchanged rate, the later count is binomial.
 */
function hasRisen({ before, after }: BeforeAndAfter, share: number, threshold: number): boolean {
  const odds = share / (1 - share);
  if (after < LEAST_RISE * before * odds || share >= 1) return false;
  // Start with the probability of exactly `after` errors. It is a logarithm, because the factors would overflow.
  let logProbability = after * Math.log(share) + before * Math.log(1 - share);
  for (let index = 1; index <= before; index++) logProbability += Math.log((after + index) / index);
  // Add up the probabilities of that count and of each higher one, moving one error at a time to the later period.
  let tail = 0;
  for (let moved = 0; moved <= before; moved++) {
    tail += Math.exp(logProbability);
    logProbability += Math.log(((before - moved) / (after + moved + 1)) * odds);
  }
  return tail < threshold;
}

/** Returns the later period's fraction of the sum, or 0 if the sum is 0. */
function shareAfter({ before, after }: BeforeAndAfter): number {
  return after / (before + after) || 0;
}
