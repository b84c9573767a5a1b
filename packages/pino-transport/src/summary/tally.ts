import { cantField } from '@cant/core/internal';
import { readEntry } from '../record/entry.js';
import { type ErrorRecord, readErrorRecord } from '../record/error-record.js';
import type { Settings } from '../settings.js';
import { Timeline } from './timeline.js';

export const MAX_KINDS = 1000;
// A verb's text is as long as its author likes.
const MAX_LINE_LENGTH = 1000;

/** Errors that differ only in their particulars. */
export interface Kind {
  /** Null for the errors that came after there was no room for another kind. */
  fingerprint: string | null;
  /** The sentence of the first. */
  line: string;
  count: number;
  /** The highest. */
  level?: number;
  timeline: Timeline;
}

export class Tally {
  records = 0;
  readonly #settings: Settings;
  readonly #kinds = new Map<string | null, Kind>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The most frequent first, and the rest last. */
  get kinds(): Kind[] {
    const rank = ({ fingerprint, count }: Kind): number => (fingerprint ? count : 0);
    return [...this.#kinds.values()].sort((one, other) => rank(other) - rank(one));
  }

  add(line: string): void {
    const entry = readEntry(line, this.#settings);
    if (!entry) return;
    this.records++;
    const { level } = entry;
    if (level !== undefined && level < this.#settings.minimumLevel) return;
    const error = readErrorRecord(entry, this.#settings);
    if (!error) return;
    const kind = this.#kindOf(error);
    kind.count++;
    if (level !== undefined) kind.level = Math.max(kind.level ?? level, level);
    if (error.time !== undefined) kind.timeline.add(error.time);
  }

  #kindOf(error: ErrorRecord): Kind {
    const { fingerprint: own, line: sentence } = cantField(
      error.found?.error,
      error.context,
      error.program ?? '',
    );
    const fingerprint = this.#kinds.has(own) || this.#kinds.size < MAX_KINDS ? own : null;
    const known = this.#kinds.get(fingerprint);
    if (known) return known;
    const line = fingerprint
      ? oneLine(sentence)
      : `Errors of other kinds than the first ${MAX_KINDS.toLocaleString('en')}`;
    const kind = { fingerprint, line, count: 0, timeline: new Timeline() };
    this.#kinds.set(fingerprint, kind);
    return kind;
  }
}

function oneLine(sentence: string): string {
  const text = sentence.trim().slice(0, MAX_LINE_LENGTH);
  // A copy, since a slice would keep the whole record in memory.
  return Buffer.from(text.replace(/\n\s*/g, ' ')).toString();
}
