import { pidAndHostnameOf } from '../input/non-error-line.js';
import { endingOf } from '../record/ending.js';
import type { LogEntry } from '../record/entry.js';
import { FATAL_LEVEL, WARN_LEVEL } from '../record/levels.js';
import { type LogRecord, messageKeyOf } from '../record/record.js';
import type { Settings } from '../settings.js';
import { CrashTextReader } from './crash-text.js';
import { Endings, type ProcessEnding } from './endings.js';
import { type Occurrence, problemIdOf } from './occurrence.js';
import { Processes, type ProcessInfo, type SeenProcess } from './processes.js';
import { printableText } from './safe-text.js';

const MAX_MESSAGE_LENGTH = 300;
// A crash loop that logs no record must not grow `#pendingCrashes` for ever.
const MAX_PENDING_CRASHES = 1000;

/**
 * Takes a log's lines in order, and notes which processes ran and how each one ended. A process that uses the exit
 * handler (@cant/exit-handler) logs any fatal error, and then a last record that says how it ended.
 */
export class ProcessTracker {
  readonly processes: Processes = new Processes();
  readonly endings: Endings = new Endings();
  readonly #settings: Settings;
  #crashText = new CrashTextReader();
  /** The time of the current file's latest record. */
  #time: number | undefined;
  /** The process that wrote that record. */
  #writer: SeenProcess | undefined;
  /** The crashes that Node or V8 printed as text since that record. The next record's time becomes their `nextTime`. */
  #pendingCrashes: ProcessEnding[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Forgets the previous file, whose last record says nothing about the next file's first lines. */
  startFile(): void {
    this.#crashText = new CrashTextReader();
    this.#time = undefined;
    this.#writer = undefined;
    this.#pendingCrashes = [];
  }

  /** Finds or adds the record's process, and calls `noteWriter`. Call this before `addEnding` or `addCrash`. */
  addRecord({ normalizedRecord: record, json }: LogEntry, time: number | undefined): void {
    // `processKey` is a piece of JSON, `"pid":1,"hostname":"web-1"`, and is read from the raw text if possible. That is
    // because `logger.info({ pid: child.pid })` writes a second `pid` after pino's, and JSON.parse keeps the second.
    const processKey = pidAndHostnameOf(json) ?? processKeyOf(record);
    if (processKey && !this.processes.get(processKey))
      this.processes.add(processKey, this.#infoOf({ ...JSON.parse(`{${processKey}}`), name: record.name }));
    this.noteWriter(processKey ? this.processes.get(processKey) : undefined, time);
  }

  /**
   * Notes that the latest record came from `writer`, which is undefined for a record with no pid. If the record has a
   * `time`, this counts it for that process, and sets the `nextTime` of any crashes printed as text just before it.
   * A caller that has only matched the pid and time in a line, to avoid parsing it, calls this in place of `addRecord`.
   */
  noteWriter(writer: SeenProcess | undefined, time: number | undefined): void {
    this.#writer = writer;
    if (time === undefined) return;
    this.#time = time;
    if (this.#pendingCrashes.length > 0)
      for (const crash of this.#pendingCrashes.splice(0)) crash.nextTime = time;
    if (!writer) return;
    writer.span.add(time);
    writer.records++;
  }

  /** Takes a line that is not a record, and adds an ending if the line completes a crash report. */
  addText(line: string): void {
    const crash = this.#crashText.add(line);
    if (!crash) return;
    const ending: ProcessEnding = {
      ...crash,
      evidence: 'crash text',
      program: '',
      host: '',
      // The report has no timestamp. The crash came between this `time` and the `nextTime` that `noteWriter` sets.
      time: this.#time,
      isBad: true,
      exitCode: crash.error?.exitCode,
      lastWriter: this.#writer,
    };
    this.endings.add(ending);
    if (this.#pendingCrashes.length < MAX_PENDING_CRASHES) this.#pendingCrashes.push(ending);
  }

  /** Adds an ending if the record is the exit handler's last one, and otherwise does nothing. */
  addEnding({ normalizedRecord: record, level }: LogEntry, time: number | undefined): void {
    const field = endingOf(record);
    if (!field) return;
    const { messageKey, levels } = this.#settings;
    const message = printableText(record[messageKeyOf(record, messageKey)], MAX_MESSAGE_LENGTH);
    this.#addLogged({
      ...this.#infoOf(record),
      evidence: 'ending record',
      time,
      text: message || `Ended by ${printableText(field.signal ?? field.cause)}`,
      isBad: levels.rankOf(level) >= WARN_LEVEL,
      exitCode: typeof field.exitCode === 'number' ? field.exitCode : undefined,
      hasCrashed: field.cause === 'crash' || !!field.crashed,
    });
  }

  /**
   * Takes an error that the exit handler logged, and adds an ending if its level is fatal. The handler logs at lower
   * levels too, as when a shutdown hook fails, but those errors are not crashes.
   */
  addCrash(record: LogRecord, occurrence: Occurrence): void {
    const { identity: error, time, levelRank } = occurrence;
    if (levelRank < FATAL_LEVEL) return;
    this.#addLogged({
      ...this.#infoOf(record),
      evidence: 'crash record',
      time,
      text: 'Crashed',
      isBad: true,
      exitCode: error.exitCode,
      error,
      problemId: problemIdOf(occurrence),
    });
  }

  /** Adds an ending that came from the latest record, and marks that record's process as ended. */
  #addLogged(ending: ProcessEnding): void {
    this.endings.add(ending);
    if (this.#writer)
      this.#writer.endedAt = Math.max(this.#writer.endedAt, ending.time ?? Number.POSITIVE_INFINITY);
  }

  #infoOf({ name, hostname, pid }: LogRecord): ProcessInfo {
    return {
      program: printableText(this.#settings.options.program ?? name),
      host: printableText(hostname),
      pid: typeof pid === 'number' ? String(pid) : printableText(pid),
    };
  }
}

/** Returns a text such as `"pid":1,"hostname":"web-1"`, or undefined if the record has no pid. */
function processKeyOf({ pid, hostname }: LogRecord): string | undefined {
  if (!Number.isInteger(pid)) return undefined;
  return `"pid":${pid},"hostname":${JSON.stringify(printableText(hostname))}`;
}
