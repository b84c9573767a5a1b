// Collects how processes ended: from the exit handler's records, from crash reports, and from a process falling
// silent.

import type { ErrorIdentity } from '@cant/core/internal';
import { hasEnded, type Processes, type ProcessName, type SeenProcess } from './processes.js';

/** How one process ended. */
export interface ProcessEnding extends ProcessName {
  /**
   * How the ending is known: the exit handler's last record, its record of the fatal error, a crash report in plain
   * text, or the process logging nothing more.
   */
  evidence: 'ending record' | 'crash record' | 'crash text' | 'silence';
  /** For a crash text and for silence, this is the time of the last record before the ending. */
  time: number | undefined;
  /** How the process ended, such as `Ended by SIGTERM in 5 ms`. It is safe to print. */
  text: string;
  /** False only for an ending record below level warn, as after a clean shutdown. */
  isBad: boolean;
  exitCode?: number;
  /** Whether an ending record says that the process crashed. */
  hasCrashed?: boolean;
  /** The error that the process crashed on. */
  error?: ErrorIdentity;
  /** The id of that error's problem, if the error was logged as a record. */
  problemId?: string;
  /** For crash text: the time of the next record in its file, if there is one. */
  nextTime?: number;
  /** For crash text: the process that wrote the record before it. */
  lastWriter?: SeenProcess;
}

const MAX_KEPT = 1000;

/** Holds the endings that a log tells of. Where there are too many, it keeps the latest. */
export class Endings {
  /** Whether some endings were dropped for lack of room. */
  hasMore = false;
  readonly #bad: ProcessEnding[] = [];
  readonly #good: ProcessEnding[] = [];

  add(ending: ProcessEnding): void {
    const endings = ending.isBad ? this.#bad : this.#good;
    if (endings.length >= 2 * MAX_KEPT) {
      endings.sort(byTime).splice(0, MAX_KEPT);
      this.hasMore = true;
    }
    endings.push(ending);
  }

  /** Returns one ending for each process that ended, also for those that only fell silent, in order of time. */
  list(processes: Processes, logEnd: number): ProcessEnding[] {
    const logged = withCrashesJoined([...this.#bad, ...this.#good].sort(byTime));
    const programs = logged
      .filter(({ evidence }) => evidence === 'ending record')
      .map(({ program }) => program);
    const silent = new Set(processes.replacedWithoutEnding(new Set(programs), logEnd));
    const named = logged.map((ending) => {
      const writer = writerOf(ending, silent);
      if (!writer) return ending;
      silent.delete(writer);
      return { ...ending, program: writer.program, host: writer.host, pid: writer.pid };
    });
    return [...named, ...processes.likelyDead([...silent]).map(silentEnding)].sort(byTime);
  }
}

/** Whether the ending came at or after `time`, or may have. `logEnd` is the time of the last record of all inputs. */
export function mayBeSince(ending: ProcessEnding, time: number, logEnd: number): boolean {
  if (ending.nextTime !== undefined) return ending.nextTime >= time;
  if (ending.time === undefined || ending.time >= time) return true;
  if (ending.evidence !== 'crash text') return false;
  // A crash report at the end of a file usually belongs to the process that wrote the last record. But a new release
  // that dies at import logs no record. That is the likelier story if the last writer had already ended, or if no
  // input has a record from `time` on.
  return logEnd < time || (ending.lastWriter !== undefined && hasEnded(ending.lastWriter));
}

/**
 * Returns the endings with each crash's two records joined into one ending. The exit handler logs the error and then
 * the ending, and its older releases logged only the error.
 */
function withCrashesJoined(endings: readonly ProcessEnding[]): ProcessEnding[] {
  const joined = new Set(endings);
  const crashes = endings.filter(({ evidence }) => evidence === 'crash record');
  for (const ending of endings.filter(({ hasCrashed }) => hasCrashed)) {
    const crash = crashes.findLast(
      (one) =>
        joined.has(one) && one.host === ending.host && one.pid === ending.pid && byTime(one, ending) <= 0,
    );
    if (!crash) continue;
    joined.delete(crash);
    Object.assign(ending, { error: crash.error, problemId: crash.problemId });
  }
  return [...joined];
}

/** Returns the process that printed a crash text, or undefined if that is not known. */
function writerOf(ending: ProcessEnding, silent: ReadonlySet<SeenProcess>): SeenProcess | undefined {
  const { evidence, pid, lastWriter, time } = ending;
  if (evidence !== 'crash text') return undefined;
  if (pid) return lastWriter?.pid === pid ? lastWriter : [...silent].find((one) => one.pid === pid);
  // The record before the text may be from an earlier process, if this one died before it logged anything.
  return lastWriter && silent.has(lastWriter) && lastWriter.span.last === time ? lastWriter : undefined;
}

function silentEnding({ program, host, pid, span }: SeenProcess): ProcessEnding {
  return {
    evidence: 'silence',
    program,
    host,
    pid,
    time: span.last,
    text: 'No ending was logged',
    isBad: true,
  };
}

function byTime(one: ProcessEnding, other: ProcessEnding): number {
  return (one.time ?? 0) - (other.time ?? 0);
}
