import { ProblemBreakdown, type SourceLocation } from './breakdown.js';
import { Counter } from './counter.js';
import { type FingerprintGroups, mergeGroup } from './fingerprint-groups.js';
import { type Occurrence, problemIdOf } from './occurrence.js';
import { detachedCopy } from './safe-text.js';
import { Timeline } from './timeline.js';

/** The highest level among a problem's errors, and how many errors had it. */
interface HighestLevel {
  level: number | undefined;
  rank: number;
  count: number;
}

/** A value, and the time of the error that it came from. */
interface Timestamped<Value> {
  value: Value;
  time: number;
}

const MAX_NAMES = 10;
const MAX_WORDS_LENGTH = 300;

/** The errors that have one key, and so most likely one cause and one fix. Its size is bounded. */
export class Problem {
  readonly hash: string;
  /** The two parts of the key, cut short: where the error comes from, and its message without ids. */
  readonly sourceKey: string;
  readonly wordingKey: string;
  /** Whether the application's code created the errors. */
  readonly isOwnCode: boolean;
  /** Whether the errors give a response's status and no cause. */
  readonly isStatusOnly: boolean;
  count = 0;
  highestLevel: HighestLevel = { level: undefined, rank: -1, count: 0 };
  readonly timeline: Timeline = new Timeline();
  readonly hosts: Counter = new Counter(MAX_NAMES);
  readonly programs: Counter = new Counter(MAX_NAMES);
  readonly breakdown: ProblemBreakdown = new ProblemBreakdown();
  /** Empty unless the summary is printed as JSON. */
  readonly fingerprintGroups: FingerprintGroups = new Map();
  /**
   * Set when this is a flood row, which stands for many problems that there was no room for. It is the name that
   * those problems share, or an empty string if they have only their level in common.
   */
  flood: string | undefined;
  #exitCode: Timestamped<number> | undefined;
  #requestCondition: Timestamped<string> | undefined;
  #location: Timestamped<SourceLocation> | undefined;

  constructor({ hash, identity, isStatusOnly }: Occurrence) {
    this.hash = hash;
    this.sourceKey = detachedCopy(identity.sourceKey.slice(0, MAX_WORDS_LENGTH));
    this.wordingKey = detachedCopy(identity.wordingKey.slice(0, MAX_WORDS_LENGTH));
    this.isOwnCode = identity.isOwnCode;
    this.isStatusOnly = isStatusOnly;
  }

  get isFloodRow(): boolean {
    return this.flood !== undefined;
  }

  /** The id that users see. Undefined for a flood's row, which stands for many problems. */
  get id(): string | undefined {
    return this.isFloodRow ? undefined : problemIdOf(this);
  }

  /** The exit code that `die` would use for the latest error. */
  get exitCode(): number {
    return this.#exitCode?.value ?? 255;
  }

  /** A `--where` condition for the latest error's request, such as `reqId=7`, or an empty string. */
  get requestCondition(): string {
    return this.#requestCondition?.value ?? '';
  }

  /** The latest error's location, since a deploy can move a line. */
  get location(): SourceLocation | undefined {
    return this.#location?.value;
  }

  add(occurrence: Occurrence): void {
    const { identity, time, level, levelRank, requestCondition, fingerprintGroup } = occurrence;
    this.count++;
    this.#noteLevel({ level, rank: levelRank, count: 1 });
    if (time !== undefined) this.timeline.add(time);
    this.hosts.add(occurrence.host);
    this.programs.add(occurrence.program);
    this.breakdown.add(occurrence);
    const location = identity.location && this.breakdown.addLocation(identity.location);
    this.#exitCode = keepLatest(this.#exitCode, identity.exitCode, time);
    if (requestCondition) this.#requestCondition = keepLatest(this.#requestCondition, requestCondition, time);
    if (location) this.#location = keepLatest(this.#location, location, time);
    if (fingerprintGroup) mergeGroup(this.fingerprintGroups, fingerprintGroup);
  }

  /** Adds another problem's counts, times and hosts to this flood row. The other's messages and places are dropped. */
  merge(other: Problem): void {
    this.count += other.count;
    this.#noteLevel({ ...other.highestLevel });
    this.timeline.merge(other.timeline);
    for (const [host, count] of other.hosts.counts) this.hosts.add(host, count);
    for (const group of other.fingerprintGroups.values()) mergeGroup(this.fingerprintGroups, group);
  }

  #noteLevel(level: HighestLevel): void {
    if (level.rank > this.highestLevel.rank) this.highestLevel = level;
    else if (level.rank === this.highestLevel.rank) this.highestLevel.count += level.count;
  }
}

/**
 * Sorts the highest level first, and then the highest count. The result does not depend on the order of the records.
 */
export function byImportance(one: Problem, other: Problem): number {
  return (
    other.highestLevel.rank - one.highestLevel.rank ||
    Number(one.isFloodRow) - Number(other.isFloodRow) ||
    other.count - one.count ||
    one.timeline.span.first - other.timeline.span.first ||
    (one.hash < other.hash ? -1 : 1)
  );
}

/** Returns the number of errors in all these problems. */
export function errorCount(problems: readonly Problem[]): number {
  return problems.reduce((sum, { count }) => sum + count, 0);
}

/** Returns `known` if it is from a later time, and otherwise the new value. */
function keepLatest<Value>(
  known: Timestamped<Value> | undefined,
  value: Value,
  time: number = 0,
): Timestamped<Value> {
  return known && known.time > time ? known : { value, time };
}
