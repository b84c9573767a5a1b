import { type SourceLocation, Variety } from './breakdown.js';
import { Counter } from './counter.js';
import { addKind, type Kinds, kindOf } from './fingerprint-groups.js';
import { type Occurrence, problemIdOf } from './occurrence.js';
import { detached } from './safe-text.js';
import { Timeline } from './timeline.js';

/** The highest level among a problem's errors, and how many errors had it. */
interface WorstLevel {
  level: number | undefined;
  rank: number;
  count: number;
}

/** A value, and the time of the error that it came from. */
interface Dated<Value> {
  value: Value;
  time: number;
}

const MAX_NAMES = 10;
const MAX_WORDS_LENGTH = 300;

/** The errors that have one key, and so most likely one cause and one fix. Its size is bounded. */
export class Problem {
  readonly hash: string;
  /** The two parts of the key. `words` is cut short. */
  readonly scope: string;
  readonly words: string;
  /** Whether the application's code created the errors. */
  readonly isOwnCode: boolean;
  /** Whether the errors give a response's status and no cause. */
  readonly isStatusOnly: boolean;
  count = 0;
  worst: WorstLevel = { level: undefined, rank: -1, count: 0 };
  readonly timeline: Timeline = new Timeline();
  readonly hosts: Counter = new Counter(MAX_NAMES);
  readonly programs: Counter = new Counter(MAX_NAMES);
  readonly variety: Variety = new Variety();
  /** Empty unless the summary is JSON. */
  readonly kinds: Kinds = new Map();
  /**
   * Set when this row stands for many problems that there was no room for. It names the flood that they belong to,
   * or is empty if they have nothing in common but their level.
   */
  flood: string | undefined;
  #exitCode: Dated<number> | undefined;
  #lookup: Dated<string> | undefined;
  #location: Dated<SourceLocation> | undefined;

  constructor({ hash, identity, isStatusOnly }: Occurrence) {
    this.hash = hash;
    this.scope = detached(identity.scope.slice(0, MAX_WORDS_LENGTH));
    this.words = detached(identity.words.slice(0, MAX_WORDS_LENGTH));
    this.isOwnCode = identity.isOwnCode;
    this.isStatusOnly = isStatusOnly;
  }

  /** Undefined for a row that stands for many problems. */
  get id(): string | undefined {
    return this.flood === undefined ? problemIdOf(this) : undefined;
  }

  /** The exit code that `die` would use for the latest error. */
  get exitCode(): number {
    return this.#exitCode?.value ?? 255;
  }

  /** The latest request's `reqId=…`, since a recent request is the easiest to look up. */
  get lookup(): string {
    return this.#lookup?.value ?? '';
  }

  /** The latest error's location, since a deploy can move a line. */
  get location(): SourceLocation | undefined {
    return this.#location?.value;
  }

  add(occurrence: Occurrence): void {
    const { identity, time, level, rank, lookup, kind } = occurrence;
    this.count++;
    this.#noteLevel({ level, rank, count: 1 });
    if (time !== undefined) this.timeline.add(time);
    this.hosts.add(occurrence.host);
    this.programs.add(occurrence.program);
    this.variety.add(occurrence);
    const location = identity.location && this.variety.addLocation(identity.location);
    this.#exitCode = later(this.#exitCode, identity.exitCode, time);
    if (lookup) this.#lookup = later(this.#lookup, lookup, time);
    if (location) this.#location = later(this.#location, location, time);
    if (kind) addKind(this.kinds, kind.fingerprint, kindOf(occurrence, kind));
  }

  /** Adds another problem's counts to this row. The other's messages and places are dropped. */
  absorb(other: Problem): void {
    this.count += other.count;
    this.#noteLevel({ ...other.worst });
    this.timeline.absorb(other.timeline);
    for (const [host, count] of other.hosts.counts) this.hosts.add(host, count);
    for (const [fingerprint, kind] of other.kinds) addKind(this.kinds, fingerprint, kind);
  }

  #noteLevel(level: WorstLevel): void {
    if (level.rank > this.worst.rank) this.worst = level;
    else if (level.rank === this.worst.rank) this.worst.count += level.count;
  }
}

/** Sorts the highest level first, and then the highest count. The order of the records never decides. */
export function byImportance(one: Problem, other: Problem): number {
  return (
    other.worst.rank - one.worst.rank ||
    Number(one.flood !== undefined) - Number(other.flood !== undefined) ||
    other.count - one.count ||
    one.timeline.span.first - other.timeline.span.first ||
    (one.hash < other.hash ? -1 : 1)
  );
}

function later<Value>(known: Dated<Value> | undefined, value: Value, time: number = 0): Dated<Value> {
  return known && known.time > time ? known : { value, time };
}
