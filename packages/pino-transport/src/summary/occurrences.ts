import { Span } from '../record/span.js';
import { Activities } from './activities.js';
import { Counter, detached } from './counter.js';
import { Timeline } from './timeline.js';

/** One error of a problem. Its text is safe to print. */
export interface Occurrence {
  time: number | undefined;
  level: number | undefined;
  /** How grave its level is, on pino's usual scale. */
  gravity: number;
  program: string;
  host: string;
  /** The request's method and path, else the log message or the outermost wrapper. */
  activity: string;
  /** ` at FILE line N` */
  location: string;
  /** `reqId=…`, as `--where` takes it. */
  lookup: string;
}

const MAX_HOSTS = 100;
const MAX_PROGRAMS = 10;

/** How often, when and where a problem's errors came. Its size is bounded. */
export class Occurrences {
  count = 0;
  /** The gravest level, and how many errors had it. */
  worst: { level: number | undefined; gravity: number; count: number } = {
    level: undefined,
    gravity: -1,
    count: 0,
  };
  /** The last one's, since a deploy moves a line, and a recent request is the easiest to look up. */
  location = '';
  lookup = '';
  hasSeveralFiles = false;
  /** Nothing once two errors have differed in it. */
  onlyActivity: string | undefined;
  readonly timeline: Timeline = new Timeline();
  readonly hosts: Map<string, Span> = new Map();
  readonly programs: Counter = new Counter(MAX_PROGRAMS);
  readonly activities: Activities = new Activities();

  constructor(first: Occurrence) {
    this.onlyActivity = detached(first.activity);
  }

  add(one: Occurrence): void {
    const { time, level, gravity, program, host, activity } = one;
    this.count++;
    this.#noteLevel({ level, gravity, count: 1 });
    this.#noteLast(one, time);
    if (activity !== this.onlyActivity) this.onlyActivity = undefined;
    if (time !== undefined) this.timeline.add(time);
    this.#spanOn(host)?.add(time);
    if (program) this.programs.add(program);
    if (activity) this.activities.add(activity);
  }

  absorb(other: Occurrences): void {
    this.count += other.count;
    this.#noteLevel({ ...other.worst });
    this.#noteLast(other, other.timeline.span.last);
    if (other.onlyActivity !== this.onlyActivity) this.onlyActivity = undefined;
    this.hasSeveralFiles ||= other.hasSeveralFiles;
    this.timeline.absorb(other.timeline);
    for (const [host, span] of other.hosts) this.#spanOn(host)?.absorb(span);
    this.programs.absorb(other.programs);
    this.activities.absorb(other.activities);
  }

  /** Whether one host had errors of both, by turns. Then no deploy lies between them. */
  interleaves(other: Occurrences): boolean {
    return [...this.hosts].some(([host, span]) => other.hosts.get(host)?.overlaps(span));
  }

  #noteLevel(level: Occurrences['worst']): void {
    if (level.gravity > this.worst.gravity) this.worst = level;
    else if (level.gravity === this.worst.gravity) this.worst.count += level.count;
  }

  #noteLast({ location, lookup }: Pick<Occurrence, 'location' | 'lookup'>, time: number | undefined): void {
    const isLast = time === undefined || time >= this.timeline.span.last;
    if (lookup && (isLast || !this.lookup)) this.lookup = lookup;
    if (!location || location === this.location) return;
    if (this.location && fileOf(location) !== fileOf(this.location)) this.hasSeveralFiles = true;
    if (isLast || !this.location) this.location = detached(location);
  }

  #spanOn(host: string): Span | undefined {
    if (!this.hosts.has(host) && this.hosts.size < MAX_HOSTS) this.hosts.set(host, new Span());
    return this.hosts.get(host);
  }
}

/** Less its folder, which may be a release's. */
function fileOf(location: string): string {
  return location.replace(/^.*[\\/]| line \d.*$/g, '');
}
