import { cantField, ENDING, type ErrorIdentity, identifyError, maskText } from '@cant/core/internal';
import { type Entry, hasLevel, readEntry } from '../record/entry.js';
import { type ErrorRecord, readErrorRecord } from '../record/error-record.js';
import { findError } from '../record/find-error.js';
import { lookupOf, routeOf } from '../record/http.js';
import { Span } from '../record/span.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import { detached } from './counter.js';
import { Endings } from './endings.js';
import { addKind } from './kinds.js';
import type { Occurrence } from './occurrences.js';
import { originOf, Problem, problemKey } from './problem.js';
import { Problems } from './problems.js';
import { noteCrash, noteEnding } from './read-ending.js';
import { safeName } from './safe-name.js';
import { readWords } from './words.js';

const UNREADABLE = '(an error that could not be read)';
const MAX_KINDS = 1000;
// A verb's text is as long as its author likes, and so is any field.
const MAX_LINE_LENGTH = 1000;

/** Counts a log's records, and sorts its errors into problems. */
export class Tally {
  records = 0;
  /** Plain text, and JSON that has neither a level nor an error. */
  otherLines = 0;
  /** Whether a file could not be read, or not as a log. */
  hasUnreadFile = false;
  /** The records that carry an error below `errorLevel`. */
  readonly carried: { count: number; lowestLevel: number } = {
    count: 0,
    lowestLevel: Number.POSITIVE_INFINITY,
  };
  /** The time of all the records, and not only of the errors. */
  readonly span: Span = new Span();
  readonly problems: Problems = new Problems();
  readonly endings: Endings = new Endings();
  readonly #settings: Settings;
  /** The kinds that there is room for. Absent where none are wanted, since a fingerprint is slow to make. */
  readonly #fingerprints: Set<string> | undefined;

  constructor(settings: Settings, countsKinds: boolean) {
    this.#settings = settings;
    this.#fingerprints = countsKinds ? new Set() : undefined;
  }

  addRoutine(time: number | undefined): void {
    this.records++;
    this.span.add(time);
  }

  add(line: string): void {
    const entry = readEntry(line, this.#settings);
    const error = entry && readErrorRecord(entry, this.#settings);
    if (!entry || !(error || hasLevel(entry.record, this.#settings))) {
      if (/\S/.test(line)) this.otherLines++;
      return;
    }
    this.addRoutine(recordTime(entry.inPinosTerms, this.#settings.timestampKey));
    if (entry.level !== undefined && entry.level < this.#settings.minimumLevel) return;
    if (error) this.#addEvenIfOdd(error);
    else if (line.includes(ENDING)) noteEnding(this.endings, entry, this.#settings);
    else this.#noteIfCarried(entry);
  }

  /** An error that cannot be read is an error all the same. */
  #addEvenIfOdd(error: ErrorRecord): void {
    try {
      this.#addError(error);
    } catch {
      this.#addError({
        ...error,
        found: undefined,
        context: { message: UNREADABLE, record: { isFatal: false } },
      });
    }
  }

  #noteIfCarried({ inPinosTerms: record, level }: Entry): void {
    const { errorKeys, options } = this.#settings;
    if (level === undefined || !findError(record, errorKeys, options.nestedKey)) return;
    this.carried.count++;
    this.carried.lowestLevel = Math.min(this.carried.lowestLevel, level);
  }

  #addError(error: ErrorRecord): void {
    const identity = identifyError(error.found?.error, error.context);
    const occurrence = this.#occurrenceOf(error, identity);
    const origin = originOf(identity, occurrence.program);
    const words = readWords(detached(identity.text), identity.source !== 'library');

    let problem = this.problems.get(problemKey(origin, words));
    if (!problem) {
      problem = new Problem(origin, words, occurrence, identity.sentence(), identity.exitCode);
      this.problems.add(problem);
    }
    if (origin.source !== 'service') problem.message.add(words);
    problem.occurrences.add(occurrence);
    if (error.reportedBy) noteCrash(this.endings, error, identity, this.#settings);
    if (this.#fingerprints) this.#addKind(problem, error, occurrence, this.#fingerprints);
  }

  #occurrenceOf({ record, time, level, program, context }: ErrorRecord, identity: ErrorIdentity): Occurrence {
    const { request } = context;
    return {
      time,
      level,
      gravity: this.#settings.levels.gravityOf(level),
      program: safeName(program),
      host: safeName(record.hostname),
      activity: request ? safeName(maskText(routeOf(request))) : identity.activity,
      location: identity.location,
      lookup: safeName(lookupOf(record)),
    };
  }

  #addKind(problem: Problem, error: ErrorRecord, one: Occurrence, fingerprints: Set<string>): void {
    const { fingerprint, line } = cantField(error.found?.error, error.context, error.program ?? '');
    if (fingerprints.size < MAX_KINDS) fingerprints.add(fingerprint);
    const key = fingerprints.has(fingerprint) ? fingerprint : null;
    const span = new Span();
    span.add(one.time);
    const shown = problem.kinds.has(key)
      ? ''
      : detached(line.trim().slice(0, MAX_LINE_LENGTH).replace(/\n\s*/g, ' '));
    addKind(problem.kinds, key, {
      line: shown,
      count: 1,
      level: one.level,
      gravity: one.gravity,
      span,
      order: this.records,
    });
  }
}
