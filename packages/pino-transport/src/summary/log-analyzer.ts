import { ENDING } from '@cant/core/internal';
import { type LineSink, summarySkipper } from '../input/line-handlers.js';
import { hasLevel, type LogEntry, readEntry } from '../record/entry.js';
import { carriesError, type ErrorRecord, readErrorRecord } from '../record/error-record.js';
import { WARN_LEVEL } from '../record/levels.js';
import { recordTime } from '../record/time.js';
import { TimeSpan } from '../record/time-span.js';
import type { Settings } from '../settings.js';
import { Counter } from './counter.js';
import type { ProcessEnding } from './endings.js';
import { Fingerprinter } from './fingerprint-groups.js';
import type { Gate } from './gate.js';
import { errorOccurrence, type Occurrence, problemIdOf, responseOccurrence } from './occurrence.js';
import type { Problem } from './problem.js';
import { ProblemFilter } from './problem-filter.js';
import { ProblemTable } from './problem-table.js';
import { ProcessTracker } from './process-tracker.js';
import { RequestDeduplicator } from './request-deduplicator.js';
import { printableText } from './safe-text.js';

interface AnalyzerOptions {
  /** Whether to also count the errors by fingerprint (a hash of an error without its ids), as JSON output needs. */
  countsFingerprints?: boolean;
  /** Selects which problems to count, by the ids that were given to `--problem` and `--not-problem`. */
  filter?: ProblemFilter;
  /**
   * Set for `--gate`, which compares the errors before and after a deploy. The errors then go to this object, and the
   * caller gets the result from its `compare` method. `LogAnalyzer.finish` returns no problems.
   */
  gate?: Gate;
}

export interface LogAnalysis {
  /** The groups of errors that each have one likely cause. They are sorted by level and then count, highest first. */
  problems: Problem[];
  /** How each process ended, in order of time. */
  endings: ProcessEnding[];
}

/** Reads a log for the `pino-cant` command. It counts records, groups errors and notes how processes ended. */
export class LogAnalyzer {
  recordCount = 0;
  /** Lines of plain text, and of JSON that has neither a level nor an error. */
  nonRecordLineCount = 0;
  /** The caller sets this if a file could not be read, or was not a log. */
  hasUnreadFile = false;
  /** The records that carry an error, but are not counted because their level is below the `errorLevel` option. */
  readonly belowErrorLevel: { count: number; lowestLevel: number } = {
    count: 0,
    lowestLevel: Number.POSITIVE_INFINITY,
  };
  /** The HTTP 5xx responses that were not counted as errors, because no error was logged for them. */
  responsesWithoutError = 0;
  /** The times of all the records, and not only of the errors. */
  readonly span: TimeSpan = new TimeSpan();
  readonly processTracker: ProcessTracker;
  /** The first two hosts, which are enough to know whether there are several. */
  readonly hosts: Counter = new Counter(2);
  readonly #settings: Settings;
  readonly #filter: ProblemFilter;
  readonly #gate: Gate | undefined;
  readonly #problems = new ProblemTable();
  readonly #deduplicator: RequestDeduplicator;
  readonly #fingerprinter: Fingerprinter | undefined;
  /** Whether a 5xx response with no logged error is counted in a problem, rather than in `responsesWithoutError`. */
  readonly #countsResponses: boolean;

  constructor(
    settings: Settings,
    { countsFingerprints, filter = new ProblemFilter([], []), gate }: AnalyzerOptions = {},
  ) {
    this.#settings = settings;
    this.#filter = filter;
    this.#gate = gate;
    this.#fingerprinter = countsFingerprints ? new Fingerprinter() : undefined;
    // `--gate` lists 5xx responses with no logged error as problems, so `--problem ID` must be able to find them too.
    this.#countsResponses = gate !== undefined || filter.hasWantedIds;
    this.#deduplicator = new RequestDeduplicator((occurrence) => this.#countError(occurrence));
    this.processTracker = new ProcessTracker(settings);
  }

  /**
   * Starts a new file, and returns the callbacks for the `LineSplitter` (input/lines.ts) that reads it. They are a
   * faster way to call `add` for each line: the splitter first offers a line to `skip`, which can count a record below
   * level warn without parsing it. Any line that `skip` declines goes to `onLine`.
   */
  startFile(): LineSink {
    const { processTracker } = this;
    processTracker.startFile();
    const skip = summarySkipper(this.#settings, (time, processKey, line) => {
      const writingProcess = processKey === undefined ? undefined : processTracker.processes.get(processKey);
      // A process's first record must be parsed to get the program's name, so return false to refuse the skip.
      if (processKey !== undefined && !writingProcess) return false;
      processTracker.noteWriter(writingProcess, time);
      this.#countRecord(time, line);
      return true;
    });
    return { skip, onLine: (line) => this.add(line), onOverlongLine(): void {} };
  }

  /** Parses and counts one line of the log, which need not be a record. */
  add(line: string): void {
    const settings = this.#settings;
    const entry = readEntry(line, settings);
    const error = entry && readErrorRecord(entry, settings);
    if (!entry || !(error || hasLevel(entry.record, settings))) {
      if (/\S/.test(line)) this.nonRecordLineCount++;
      this.processTracker.addText(line);
      return;
    }
    const time = recordTime(entry.normalizedRecord, settings.timestampKey);
    this.processTracker.addRecord(entry, time);
    this.hosts.add(printableText(entry.normalizedRecord.hostname));
    const isHidden = entry.level !== undefined && entry.level < settings.minimumLevel;
    const occurrence = isHidden ? undefined : this.#occurrenceOf(entry, error);
    const isTraffic = !occurrence && settings.levels.rankOf(entry.level) < WARN_LEVEL;
    this.#countRecord(time, isTraffic ? line : undefined);
    if (occurrence) this.#deduplicator.add(occurrence);
    else if (line.includes(ENDING)) this.processTracker.addEnding(entry, time);
    else if (!isHidden) this.#noteIfBelowErrorLevel(entry);
  }

  /** Returns the problems and the endings. Call this after the last line. */
  finish(): LogAnalysis {
    this.#deduplicator.flush();
    const endings = this.processTracker.endings
      .list(this.processTracker.processes, this.span.last)
      .filter(({ problemId }) => !this.#filter.hasWantedIds || this.#filter.allows(problemId));
    return { problems: this.#problems.finish(), endings };
  }

  /** Counts any record. Pass its text as `trafficLine` if it is normal traffic: below level warn, and not an error. */
  #countRecord(time: number | undefined, trafficLine: string | undefined): void {
    this.recordCount++;
    this.span.add(time);
    this.#gate?.addRecord(time, trafficLine);
  }

  #countError(occurrence: Occurrence): void {
    if (!this.#filter.allows(problemIdOf(occurrence))) return;
    if (occurrence.isResponseWithoutError && !this.#countsResponses) this.responsesWithoutError++;
    else (this.#gate ?? this.#problems).addError(occurrence);
  }

  #occurrenceOf(entry: LogEntry, error: ErrorRecord | undefined): Occurrence | undefined {
    if (!error) return responseOccurrence(entry, this.#settings);
    const occurrence = errorOccurrence(error, entry.json, this.#settings);
    if (error.reportedBy) this.processTracker.addCrash(error.record, occurrence);
    occurrence.fingerprintGroup = this.#fingerprinter?.groupOf(error, occurrence, this.recordCount);
    return occurrence;
  }

  #noteIfBelowErrorLevel({ normalizedRecord: record, level }: LogEntry): void {
    if (level === undefined || !carriesError(record, this.#settings)) return;
    this.belowErrorLevel.count++;
    this.belowErrorLevel.lowestLevel = Math.min(this.belowErrorLevel.lowestLevel, level);
  }
}
