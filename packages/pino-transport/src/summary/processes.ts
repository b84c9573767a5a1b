// Tracks the times of each process's records, to find processes that died without logging an ending (a record that says
// how they ended). The main sign is a successor: a later process of the same program that took its place.

import { TimeSpan } from '../record/time-span.js';
import { groupBy } from './counter.js';
import { detachedCopy } from './safe-text.js';

/** Identifies the process that wrote a record. The strings are safe to print, and may be empty. */
export interface ProcessInfo {
  program: string;
  host: string;
  pid: string;
}

/** A process, with the times and the number of its records. */
export interface SeenProcess extends ProcessInfo {
  span: TimeSpan;
  records: number;
  /** When it last logged that it ended or crashed, or -Infinity if it never did. */
  endedAt: number;
}

const MAX_PROCESSES = 2000;
// A process may go on logging for this many milliseconds after its successor starts, as in a rolling deploy.
const MAX_OVERLAP_MS = 120_000;
// A supervisor, such as systemd, is assumed to restart a dead process within this time.
const MAX_RESTART_DELAY_MS = 120_000;
// A silence is measured against a process's usual interval between records, which is unknown below this many records.
const ENOUGH_RECORDS = 10;
// A process counts as silent once it has logged nothing for this many of its usual intervals.
const MIN_MISSED_INTERVALS = 3;
// This many are needed instead if the process was still logging when its successor started.
const MIN_MISSED_INTERVALS_IF_OVERLAPPING = 20;
// A record may be stamped this long after the ending record, for example by another logger of the same process.
const ENDING_SLACK_MS = 1000;

/**
 * The processes of a log, keyed by the text `"pid":1,"hostname":"web-1"`. When there are too many, the half
 * that logged longest ago is forgotten.
 */
export class Processes {
  #byKey = new Map<string, SeenProcess>();
  #cachedKey = '';
  #cachedProcess: SeenProcess | undefined;

  get(key: string): SeenProcess | undefined {
    // Consecutive calls tend to have the same key, and comparing two keys is faster than a look-up.
    if (key !== this.#cachedKey || !this.#cachedProcess) this.#cachedProcess = this.#byKey.get(key);
    this.#cachedKey = key;
    return this.#cachedProcess;
  }

  /** Adds a process with no records. The caller updates its `span`, `records` and `endedAt` on what `get` returns. */
  add(key: string, info: ProcessInfo): void {
    if (this.#byKey.size >= MAX_PROCESSES) {
      const latestFirst = [...this.#byKey].sort(([, one], [, other]) => other.span.last - one.span.last);
      this.#byKey = new Map(latestFirst.slice(0, MAX_PROCESSES / 2));
    }
    const seen = { ...info, span: new TimeSpan(), records: 0, endedAt: Number.NEGATIVE_INFINITY };
    this.#byKey.set(detachedCopy(key), seen);
  }

  /**
   * Returns the processes of these programs that logged no ending, and that another process seems to have replaced.
   * `logEnd` is the time of the log's last record.
   */
  replacedWithoutEnding(programs: ReadonlySet<string>, logEnd: number): SeenProcess[] {
    const timed = [...this.#byKey.values()].filter(
      ({ span, program }) => !span.isEmpty && programs.has(program),
    );
    return [...groupBy(timed, ({ program }) => program).values()]
      .flatMap((processes) => replacedAmong(processes, logEnd))
      .filter((seen) => !hasProcessEnded(seen));
  }

  /**
   * Takes the result of `replacedWithoutEnding`, and returns the processes that probably died, rather than went idle.
   * Each has `ENOUGH_RECORDS`, and was restarted (`isRestartOf`) or fell silent while another process kept logging.
   * Silence counts only if its program has at least as many processes that logged an ending as it has in `replaced`.
   */
  likelyDead(replaced: readonly SeenProcess[]): SeenProcess[] {
    const all = [...this.#byKey.values()];
    return replaced.filter((suspect) => {
      if (suspect.records < ENOUGH_RECORDS) return false;
      const siblings = all.filter(({ program }) => program === suspect.program);
      if (siblings.some((other) => isRestartOf(suspect, other))) return true;
      const replacedSiblings = replaced.filter(({ program }) => program === suspect.program);
      const usuallyLogsEnding = siblings.filter(hasProcessEnded).length >= replacedSiblings.length;
      const { last } = suspect.span;
      const missedAt = last + usualInterval(suspect) * MIN_MISSED_INTERVALS;
      const logWentOn = all.some(({ span }) => span.first <= last && span.last > missedAt);
      return usuallyLogsEnding && logWentOn;
    });
  }
}

/** Whether `successor` started on the same host as promptly as a supervisor restarts a process that has died. */
function isRestartOf({ host, span }: SeenProcess, successor: SeenProcess): boolean {
  const delay = successor.span.first - span.last;
  return (
    successor.host === host && delay > 0 && delay <= Math.min(span.last - span.first, MAX_RESTART_DELAY_MS)
  );
}

/** Returns the mean time between the process's records, in milliseconds. */
function usualInterval({ span, records }: SeenProcess): number {
  return (span.last - span.first) / (records - 1);
}

/**
 * Returns the processes that a later one replaced. Each start replaces at most one process, so that an idle replica
 * is not taken to have died when another replica restarts.
 */
function replacedAmong(processes: SeenProcess[], logEnd: number): SeenProcess[] {
  const replaced = new Set<SeenProcess>();
  for (const successor of processes.toSorted((one, other) => one.span.first - other.span.first)) {
    const candidates = processes.filter(
      (seen) => !replaced.has(seen) && mayBeReplacedBy(seen, successor, logEnd),
    );
    const distance = ({ span }: SeenProcess): number => Math.abs(span.last - successor.span.first);
    // Prefer a process that logged its ending around this start, so that a merely quiet one is not blamed.
    const justEnded = candidates.filter((seen) => hasProcessEnded(seen) && distance(seen) <= MAX_OVERLAP_MS);
    const [nearest] = (justEnded.length > 0 ? justEnded : candidates).sort(
      (one, other) => distance(one) - distance(other),
    );
    if (nearest) replaced.add(nearest);
  }
  return [...replaced];
}

/** Whether `earlier` stopped logging before `successor` started, or soon enough after that for a rolling deploy. */
function mayBeReplacedBy(earlier: SeenProcess, successor: SeenProcess, logEnd: number): boolean {
  const { span, records } = earlier;
  const overlap = span.last - successor.span.first;
  if (span.first >= successor.span.first || span.last >= successor.span.last || overlap > MAX_OVERLAP_MS)
    return false;
  if (hasProcessEnded(earlier)) return true;
  if (records < ENOUGH_RECORDS) return overlap <= 0;
  const interval = usualInterval(earlier);
  if (overlap <= 0) return logEnd - span.last > interval * MIN_MISSED_INTERVALS;
  // The two processes overlapped. Their starts must be far apart, or they are just replicas that ran side by side.
  const longTime = interval * MIN_MISSED_INTERVALS_IF_OVERLAPPING;
  return successor.span.first - span.first > longTime && logEnd - span.last > longTime;
}

/** Whether the process's last record, or one just before it, says that the process ended or crashed. */
export function hasProcessEnded({ endedAt, span }: SeenProcess): boolean {
  return endedAt >= span.last - ENDING_SLACK_MS;
}
