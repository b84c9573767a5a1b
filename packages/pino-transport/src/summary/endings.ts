// Collects how the processes in a log ended. The evidence is a record from the exit handler (@cant/exit-handler), a
// crash report that Node or V8 printed as plain text, or a process falling silent.

import type { ErrorIdentity } from '@cant/core/internal';
import { hasProcessEnded, type Processes, type ProcessInfo, type SeenProcess } from './processes.js';

/** How one process ended. */
export interface ProcessEnding extends ProcessInfo {
  /**
   * How the ending is known:
   * - `ending record`: the exit handler's last record, which says how the process ended
   * - `crash record`: the exit handler's record of a fatal error
   * - `crash text`: a crash report in plain text
   * - `silence`: the process logged nothing more
   */
  evidence: 'ending record' | 'crash record' | 'crash text' | 'silence';
  /** When the process ended. For `crash text` and `silence`, it is the time of the last record before the ending. */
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
  /** The id under which `--summary` lists `error`. It is set only if the error was logged as a record. */
  problemId?: string;
  /** For crash text: the time of the next record in its file, if there is one. */
  nextTime?: number;
  /** For crash text: the process that wrote the record before it. */
  lastWriter?: SeenProcess;
}

const MAX_PER_LIST = 2000;

/** Holds the endings that a log tells of. Where there are too many, it keeps the latest. */
export class Endings {
  /** Whether the earliest endings were dropped for lack of room. */
  hasDroppedEarlier = false;
  readonly #bad: ProcessEnding[] = [];
  readonly #good: ProcessEnding[] = [];

  add(ending: ProcessEnding): void {
    const endings = ending.isBad ? this.#bad : this.#good;
    if (endings.length >= MAX_PER_LIST) {
      endings.sort(byTime).splice(0, MAX_PER_LIST / 2);
      this.hasDroppedEarlier = true;
    }
    endings.push(ending);
  }

  /**
   * Returns the endings in order of time. They include a `silence` ending for each of the log's `processes` that seems
   * to have died without logging an ending. `logEnd` is the time of the last record in any of the log's files.
   */
  list(processes: Processes, logEnd: number): ProcessEnding[] {
    const reported = withCrashesJoined([...this.#bad, ...this.#good].sort(byTime));
    // Silence means something only for a program that is known to log its endings.
    const programs = reported
      .filter(({ evidence }) => evidence === 'ending record')
      .map(({ program }) => program);
    const silent = new Set(processes.replacedWithoutEnding(new Set(programs), logEnd));
    // A crash text names no program or host. Take them from its process, which then needs no `silence` ending.
    const attributed = reported.map((ending) => {
      const writer = writerOf(ending, silent);
      if (!writer) return ending;
      silent.delete(writer);
      return { ...ending, program: writer.program, host: writer.host, pid: writer.pid };
    });
    return [...attributed, ...processes.likelyDead([...silent]).map(silentEnding)].sort(byTime);
  }
}

/**
 * Whether the ending came at or after `deployTime`, or may have, as when its time is unknown. A crash text has no
 * timestamp, so it is judged by the next record in its file, if any. `logEnd` is the last record's time in any file.
 */
export function mayHaveEndedSince(ending: ProcessEnding, deployTime: number, logEnd: number): boolean {
  if (ending.nextTime !== undefined) return ending.nextTime >= deployTime;
  if (ending.time === undefined || ending.time >= deployTime) return true;
  if (ending.evidence !== 'crash text') return false;
  // This crash text ends its file, and the record before it is from before the deploy. The text may still be from the
  // newly deployed code, which logs no record if it crashes while loading. Assume so if no file has a record since the
  // deploy, or if the process that wrote the previous record had already ended.
  return logEnd < deployTime || (ending.lastWriter !== undefined && hasProcessEnded(ending.lastWriter));
}

/**
 * Returns the endings with each crash record merged into the ending record that follows it, because the exit handler
 * logs both for one crash. A crash record with no ending record stays as it is.
 */
function withCrashesJoined(endings: readonly ProcessEnding[]): ProcessEnding[] {
  const joined = new Set(endings);
  const crashes = endings.filter(({ evidence }) => evidence === 'crash record');
  for (const ending of endings.filter(({ hasCrashed }) => hasCrashed)) {
    const crash = crashes.findLast(
      (other) =>
        joined.has(other) &&
        other.host === ending.host &&
        other.pid === ending.pid &&
        byTime(other, ending) <= 0,
    );
    if (!crash) continue;
    joined.delete(crash);
    Object.assign(ending, { error: crash.error, problemId: crash.problemId });
  }
  return [...joined];
}

/**
 * Returns the process that printed a crash text, or undefined if that is not known or the ending is of another kind.
 * `silent` has the processes that stopped logging without an ending.
 */
function writerOf(ending: ProcessEnding, silent: ReadonlySet<SeenProcess>): SeenProcess | undefined {
  const { evidence, pid, lastWriter, time } = ending;
  if (evidence !== 'crash text') return undefined;
  if (pid) return lastWriter?.pid === pid ? lastWriter : [...silent].find((seen) => seen.pid === pid);
  // Without a pid, blame the writer of the previous record only if that was its last record and it logged no ending.
  // The text could otherwise be from a later process, which died before it logged anything.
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
