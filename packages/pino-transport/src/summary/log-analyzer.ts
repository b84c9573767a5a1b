import { ENDING } from '@cant/core/internal';
import { countingSkipper, type LineSink } from '../input/line-handlers.js';
import { hasLevel, type LogEntry, readEntry } from '../record/entry.js';
import { carriesError, type ErrorRecord, readErrorRecord } from '../record/error-record.js';
import { recordTime } from '../record/time.js';
import { TimeSpan } from '../record/time-span.js';
import type { Settings } from '../settings.js';
import { Counter } from './counter.js';
import type { ProcessEnding } from './endings.js';
import { Fingerprinter } from './fingerprint-groups.js';
import type { Gate } from './gate.js';
import {
  errorOccurrence,
  type Occurrence,
  problemIdOf,
  responseOccurrence,
  WARN_RANK,
} from './occurrence.js';
import type { Problem } from './problem.js';
import { ProblemFilter } from './problem-filter.js';
import { ProblemTable } from './problem-table.js';
import { ProcessTracker } from './process-tracker.js';
import { RequestDeduplicator } from './request-deduplicator.js';
import { printableText } from './safe-text.js';

export interface AnalyzerOptions {
  /** Whether to count each fingerprint too, for the JSON summary. */
  countsFingerprints?: boolean;
  filter?: ProblemFilter;
  /** If this is set, the errors are added to the gate, and `finish` returns no problems. */
  gate?: Gate;
}

export interface LogAnalysis {
  /** The most important first. */
  problems: Problem[];
  /** In order of time. */
  endings: ProcessEnding[];
}

/** Counts a log's records, sorts its errors into problems, and collects its endings. */
export class LogAnalyzer {
  records = 0;
  /** Lines of plain text, and of JSON that has neither a level nor an error. */
  nonRecordLines = 0;
  /** Whether a file could not be read, or was not a log. */
  hasUnreadFile = false;
  /** The records that carry an error but are below `errorLevel`. */
  readonly belowErrorLevel: { count: number; lowestLevel: number } = {
    count: 0,
    lowestLevel: Number.POSITIVE_INFINITY,
  };
  /** The responses of 500 or more that were not counted as errors, because no error was logged for them. */
  responsesWithoutError = 0;
  /** The times of all the records, and not only of the errors. */
  readonly span: TimeSpan = new TimeSpan();
  readonly tracker: ProcessTracker;
  /** The first two hosts, which are enough to know whether there are several. */
  readonly hosts: Counter = new Counter(2);
  readonly #settings: Settings;
  readonly #filter: ProblemFilter;
  readonly #gate: Gate | undefined;
  readonly #problems = new ProblemTable();
  readonly #deduplicator: RequestDeduplicator;
  readonly #fingerprinter: Fingerprinter | undefined;
  /** Whether a response of 500 or more counts even when its record has no error. */
  readonly #countsResponses: boolean;

  constructor(
    settings: Settings,
    { countsFingerprints, filter = new ProblemFilter([], []), gate }: AnalyzerOptions = {},
  ) {
    this.#settings = settings;
    this.#filter = filter;
    this.#gate = gate;
    this.#fingerprinter = countsFingerprints ? new Fingerprinter() : undefined;
    // `--problem` must find every id that the gate can print.
    this.#countsResponses = gate !== undefined || filter.selectsProblems;
    this.#deduplicator = new RequestDeduplicator((occurrence) => this.#count(occurrence));
    this.tracker = new ProcessTracker(settings);
  }

  /** Returns the sink for the next file's lines. The sink skips the parsing of most records below level warn. */
  startFile(): LineSink {
    const { tracker } = this;
    tracker.startFile();
    const skip = countingSkipper(this.#settings, (time, processKey, line) => {
      const writer = processKey === undefined ? undefined : tracker.processes.get(processKey);
      // A process's first record must be parsed, for the program's name.
      if (processKey !== undefined && !writer) return false;
      tracker.noteWriter(writer, time);
      this.#countRecord(time, line);
      return true;
    });
    return { skip, onLine: (line) => this.add(line), onOverflow(): void {} };
  }

  /** Takes one line of the log, which need not be a record. */
  add(line: string): void {
    const settings = this.#settings;
    const entry = readEntry(line, settings);
    const error = entry && readErrorRecord(entry, settings);
    if (!entry || !(error || hasLevel(entry.record, settings))) {
      if (/\S/.test(line)) this.nonRecordLines++;
      this.tracker.addText(line);
      return;
    }
    const time = recordTime(entry.normalizedRecord, settings.timestampKey);
    this.tracker.addRecord(entry, time);
    this.hosts.add(printableText(entry.normalizedRecord.hostname));
    const isHidden = entry.level !== undefined && entry.level < settings.minimumLevel;
    const occurrence = isHidden ? undefined : this.#occurrenceOf(entry, error);
    const isTraffic = !occurrence && settings.levels.rankOf(entry.level) < WARN_RANK;
    this.#countRecord(time, isTraffic ? line : undefined);
    if (occurrence) this.#deduplicator.add(occurrence);
    else if (line.includes(ENDING)) this.tracker.addEnding(entry, time);
    else if (!isHidden) this.#noteIfBelowErrorLevel(entry);
  }

  /** Returns the problems and the endings. Call this after the last line. */
  finish(): LogAnalysis {
    this.#deduplicator.flush();
    const endings = this.tracker.endings
      .list(this.tracker.processes, this.span.last)
      .filter(({ problemId }) => !this.#filter.selectsProblems || this.#filter.allows(problemId));
    return { problems: this.#problems.ranked(), endings };
  }

  /** `trafficLine` is the text of a record that counts as traffic: one below level warn that is not an error. */
  #countRecord(time: number | undefined, trafficLine: string | undefined): void {
    this.records++;
    this.span.add(time);
    this.#gate?.addRecord(time, trafficLine);
  }

  #count(occurrence: Occurrence): void {
    if (!this.#filter.allows(problemIdOf(occurrence))) return;
    if (occurrence.isResponseWithoutError && !this.#countsResponses) this.responsesWithoutError++;
    else (this.#gate ?? this.#problems).add(occurrence);
  }

  #occurrenceOf(entry: LogEntry, error: ErrorRecord | undefined): Occurrence | undefined {
    if (!error) return responseOccurrence(entry, this.#settings);
    const occurrence = errorOccurrence(error, entry.json, this.#settings);
    if (error.reportedBy) this.tracker.addCrash(error.record, occurrence);
    occurrence.fingerprintGroup = this.#fingerprinter?.groupOf(error, occurrence, this.records);
    return occurrence;
  }

  #noteIfBelowErrorLevel({ normalizedRecord: record, level }: LogEntry): void {
    if (level === undefined || !carriesError(record, this.#settings)) return;
    this.belowErrorLevel.count++;
    this.belowErrorLevel.lowestLevel = Math.min(this.belowErrorLevel.lowestLevel, level);
  }
}
