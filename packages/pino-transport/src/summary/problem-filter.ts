// Applies `pino-cant --problem ID`, which keeps only that problem, and `--not-problem ID`, which drops it. A problem is
// a group of errors with one likely cause, and `--summary` prints its id.
//
// A failed request often leaves two records: the real error, and a status-only record such as pino-http's
// `failed with status code 500`. The status-only record counts as a problem only if its request has no real error.

import { readEntry } from '../record/entry.js';
import { readErrorRecord } from '../record/error-record.js';
import type { Settings } from '../settings.js';
import { errorOccurrence, type Occurrence, problemIdOf, responseOccurrence } from './occurrence.js';
import { RequestDeduplicator } from './request-deduplicator.js';
import { detachedCopy } from './safe-text.js';

/** Holds the `wanted` ids of `--problem` and the `unwanted` ids of `--not-problem`, and notes which the log has. */
export class ProblemFilter {
  readonly #wanted: ReadonlySet<string>;
  readonly #unwanted: ReadonlySet<string>;
  readonly #unseen: Set<string>;

  constructor(wanted: readonly string[], unwanted: readonly string[]) {
    this.#wanted = new Set(wanted);
    this.#unwanted = new Set(unwanted);
    this.#unseen = new Set([...wanted, ...unwanted]);
  }

  /** Whether `--problem` was given, so that everything else is left out. `--not-problem` does not count. */
  get hasWantedIds(): boolean {
    return this.#wanted.size > 0;
  }

  /** Whether either flag was given. */
  get isActive(): boolean {
    return this.#wanted.size + this.#unwanted.size > 0;
  }

  /** The ids on the command line that no record has had so far. */
  get unseenIds(): string[] {
    return [...this.#unseen];
  }

  /**
   * Returns whether the flags let this problem through, and removes its id from `unseenIds`. Pass undefined for a line
   * that belongs to no problem.
   */
  allows(id: string | undefined): boolean {
    if (id === undefined) return !this.hasWantedIds;
    this.#unseen.delete(id);
    return !this.#unwanted.has(id) && (!this.hasWantedIds || this.#wanted.has(id));
  }
}

/** A selected line that has not been printed yet. */
interface HeldLine {
  occurrence: Occurrence;
  print(): void;
  /** When the line was read, by `performance.now()`. */
  heldAt: number;
}

const MAX_HELD_LINES = 5000;

/** Filters the lines that `pino-cant` prints. For a problem, it selects the same records that `--summary` counts. */
export class ProblemLineFilter {
  readonly #filter: ProblemFilter;
  readonly #settings: Settings;
  /** Used only to look up a request's real error, so its callback has nothing to count. */
  readonly #deduplicator = new RequestDeduplicator(() => {});
  /** A status-only record whose real error may still come, and the selected lines after it. */
  #held: HeldLine[] = [];

  constructor(filter: ProblemFilter, settings: Settings) {
    this.#filter = filter;
    this.#settings = settings;
  }

  /**
   * Passes the line to `print` if the filter selects it. With `--problem`, a status-only record with a request id is
   * held, and is dropped if its real error follows. Later lines are held behind it to keep their order. Held lines are
   * printed by `release`, or when there are more than `MAX_HELD_LINES`.
   */
  add(line: string, print: (line: string) => void): void {
    const occurrence = this.#occurrenceIn(line);
    if (occurrence?.isStatusOnly === false) this.#noteError(occurrence);
    if (!this.#selects(occurrence)) return;
    const mustWait = this.#held.length > 0 || (occurrence?.isStatusOnly && occurrence.requestKey);
    if (!occurrence || !this.#filter.hasWantedIds || !mustWait) {
      print(line);
      return;
    }
    const copy = detachedCopy(line);
    this.#held.push({ occurrence, print: () => print(copy), heldAt: performance.now() });
    if (this.#held.length > MAX_HELD_LINES) this.#held.shift()?.print();
  }

  /** Prints the lines that have been held for at least `milliseconds`. By default that is all of them. */
  release(milliseconds: number = 0): void {
    const cutoff = performance.now() - milliseconds;
    while (this.#held[0] && this.#held[0].heldAt <= cutoff) this.#held.shift()?.print();
  }

  #occurrenceIn(line: string): Occurrence | undefined {
    const entry = readEntry(line, this.#settings);
    if (!entry) return undefined;
    const error = readErrorRecord(entry, this.#settings);
    return error
      ? errorOccurrence(error, entry.json, this.#settings)
      : responseOccurrence(entry, this.#settings);
  }

  /** Remembers a real error, and drops the held status-only records of the same request. */
  #noteError(error: Occurrence): void {
    this.#deduplicator.add(error);
    this.#held = this.#held.filter(
      ({ occurrence }) => occurrence.requestKey !== error.requestKey || this.#selects(occurrence),
    );
  }

  #selects(occurrence: Occurrence | undefined): boolean {
    const realError = occurrence?.isStatusOnly && this.#deduplicator.realErrorFor(occurrence);
    // A summary does not count a status-only record whose request has a real error, so `--problem` never prints one.
    // `--not-problem` hides such a record when it hides the real error.
    if (realError) return !this.#filter.hasWantedIds && this.#filter.allows(problemIdOf(realError));
    return this.#filter.allows(occurrence && problemIdOf(occurrence));
  }
}
