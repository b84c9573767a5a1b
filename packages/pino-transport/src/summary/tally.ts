import {
  bareSentence,
  cantField,
  ENDING,
  type ErrorIdentity,
  escapeText,
  identifyError,
  maskText,
} from '@cant/core/internal';
import { endingOf } from '../record/ending.js';
import { type Entry, readEntry } from '../record/entry.js';
import { type ErrorRecord, readErrorRecord } from '../record/error-record.js';
import { lookupOf, routeOf } from '../record/http.js';
import { type LogRecord, messageKeyOf } from '../record/record.js';
import { Span } from '../record/span.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import { detached } from './counter.js';
import { Endings, type ProcessEnding } from './endings.js';
import { addKind } from './kinds.js';
import type { Occurrence } from './occurrences.js';
import { originOf, Problem, problemKey } from './problem.js';
import { Problems } from './problems.js';
import { readWords } from './words.js';

const [WARN, FATAL] = [40, 60];
const MAX_KINDS = 1000;
// A verb's text is as long as its author likes, and so is any field.
const MAX_LINE_LENGTH = 1000;
const MAX_NAME_LENGTH = 100;

/** Counts a log's records, and sorts its errors into problems. */
export class Tally {
  records = 0;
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
    if (!entry) return;
    this.addRoutine(recordTime(entry.inPinosTerms, this.#settings.timestampKey));
    if (entry.level !== undefined && entry.level < this.#settings.minimumLevel) return;
    const error = readErrorRecord(entry, this.#settings);
    if (error) this.#addError(error);
    else if (line.includes(ENDING)) this.#addEnding(entry);
  }

  #addEnding({ inPinosTerms: record, level }: Entry): void {
    const ending = endingOf(record);
    if (!ending) return;
    const message = record[messageKeyOf(record, this.#settings.messageKey)];
    const text = safeName(message, MAX_LINE_LENGTH) || `Ended by ${safeName(ending.signal ?? ending.cause)}`;
    const isBad = this.#settings.levels.gravityOf(level) >= WARN;
    this.endings.add(
      { ...this.#processOf(record), text, isBad },
      ending.cause === 'crash' || !!ending.crashed,
    );
  }

  #processOf(record: LogRecord): Omit<ProcessEnding, 'text' | 'isBad'> {
    return {
      time: recordTime(record, this.#settings.timestampKey),
      program: safeName(this.#settings.options.program ?? record.name),
      host: safeName(record.hostname),
      pid: typeof record.pid === 'number' ? String(record.pid) : safeName(record.pid),
    };
  }

  #addError(error: ErrorRecord): void {
    const identity = identifyError(error.found?.error, error.context);
    const occurrence = this.#occurrenceOf(error, identity);
    const origin = originOf(identity, occurrence.program);
    const words = readWords(identity.text, identity.source !== 'library');

    let problem = this.problems.get(problemKey(origin, words));
    if (!problem) {
      const sentence = bareSentence(error.found?.error, error.context);
      problem = new Problem(origin, words, occurrence, sentence, identity.exitCode);
      this.problems.add(problem);
    }
    if (origin.source !== 'service') problem.message.add(words);
    problem.occurrences.add(occurrence);
    if (error.reportedBy && occurrence.gravity >= FATAL) {
      const crash = bareSentence(error.found?.error, error.context) + identity.location;
      this.endings.addCrash({ ...this.#processOf(error.record), crash: detached(crash) });
    }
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

function safeName(value: unknown, length: number = MAX_NAME_LENGTH): string {
  if (typeof value !== 'string') return '';
  return escapeText(value.length > length ? `${detached(value.slice(0, length))}…` : value);
}
