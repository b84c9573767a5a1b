import { ProblemBreakdown, type SourceLocation } from './breakdown.js';
import { Counter } from './counter.js';
import { type FingerprintGroups, mergeGroup } from './fingerprint-groups.js';
import { type Occurrence, problemIdOf } from './occurrence.js';
import { detachedCopy } from './safe-text.js';
import { Timeline } from './timeline.js';

/** The highest level among a problem's errors, and how many errors had it. */
interface HighestLevel {
  level: number | undefined;
  /** `level` on pino's usual scale of 10 to 60, for comparing. */
  rank: number;
  count: number;
}

/** A value, and the time of the error that it came from. */
interface Timestamped<Value> {
  value: Value;
  time: number;
}

/** The exit code for a failure that has no errno or status, as with Perl's `die`. */
export const DEFAULT_EXIT_CODE = 255;

const MAX_HOSTS = 10;
const MAX_PROGRAMS = 10;
const MAX_KEY_LENGTH = 300;

/** A group of errors with one likely cause, as `pino-cant --summary` lists it. Its size in memory is bounded. */
export class Problem {
  /** Identifies the problem. It is a hash of the errors' full `sourceKey` and `wordingKey`. */
  readonly hash: string;
  /** Where the errors come from: a server's address, or an error class and a function. Cut to `MAX_KEY_LENGTH`. */
  readonly sourceKey: string;
  /** The errors' message without its ids. Cut to `MAX_KEY_LENGTH`. */
  readonly wordingKey: string;
  /** Whether the errors are grouped by the application's function that failed, so that `location` is where to look. */
  readonly isOwnCode: boolean;
  /** Whether the errors give only an HTTP status, as in `failed with status code 500`. */
  readonly isStatusOnly: boolean;
  count = 0;
  highestLevel: HighestLevel = { level: undefined, rank: -1, count: 0 };
  readonly timeline: Timeline = new Timeline();
  readonly hosts: Counter = new Counter(MAX_HOSTS);
  readonly programs: Counter = new Counter(MAX_PROGRAMS);
  readonly breakdown: ProblemBreakdown = new ProblemBreakdown();
  /** The same errors grouped by fingerprint (a hash of an error without its ids). Empty except for JSON output. */
  readonly fingerprintGroups: FingerprintGroups = new Map();
  /**
   * Set when this is a flood row, which counts many problems together because there was no room to keep them all. It is
   * the key by which problem-table.ts found them similar, or an empty string if they share only their level.
   */
  floodKey: string | undefined;
  #exitCode: Timestamped<number> | undefined;
  #requestCondition: Timestamped<string> | undefined;
  #location: Timestamped<SourceLocation> | undefined;

  constructor({ hash, identity, isStatusOnly }: Occurrence) {
    this.hash = hash;
    this.sourceKey = detachedCopy(identity.sourceKey.slice(0, MAX_KEY_LENGTH));
    this.wordingKey = detachedCopy(identity.wordingKey.slice(0, MAX_KEY_LENGTH));
    this.isOwnCode = identity.isOwnCode;
    this.isStatusOnly = isStatusOnly;
  }

  get isFloodRow(): boolean {
    return this.floodKey !== undefined;
  }

  /** The id that `--summary` prints and `--problem` takes. Undefined for a flood row. */
  get id(): string | undefined {
    return this.isFloodRow ? undefined : problemIdOf(this);
  }

  /** What `pino-cant --fail` exits with if this is the worst problem. It is the latest error's errno, if it has one. */
  get exitCode(): number {
    return this.#exitCode?.value ?? DEFAULT_EXIT_CODE;
  }

  /** The latest request id among the errors, in the form that `--where` takes: `reqId=7`. May be empty. */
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

  /** Adds another problem's count, level, times, hosts and fingerprints to this flood row, and nothing else. */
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
 * Sorts the highest level first, and within a level the highest count first and flood rows last. Ties are broken so
 * that the order of the records does not matter.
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

/** Returns `current` if it is from a later time, and otherwise the new value. */
function keepLatest<Value>(
  current: Timestamped<Value> | undefined,
  value: Value,
  time: number = 0,
): Timestamped<Value> {
  return current && current.time > time ? current : { value, time };
}
