import { readEntry } from '../record/entry.js';
import { readErrorRecord } from '../record/error-record.js';
import type { Settings } from '../settings.js';
import { errorOccurrence, problemIdOf, responseOccurrence } from './occurrence.js';
import { RequestDeduplicator } from './request-deduplicator.js';

/** Applies `--problem` and `--not-problem`. */
export class ProblemFilter {
  readonly #wanted: ReadonlySet<string>;
  readonly #unwanted: ReadonlySet<string>;
  readonly #unseen: Set<string>;

  constructor(wanted: readonly string[], unwanted: readonly string[]) {
    this.#wanted = new Set(wanted);
    this.#unwanted = new Set(unwanted);
    this.#unseen = new Set([...wanted, ...unwanted]);
  }

  /** Whether `--problem` was given, so that everything else is left out. */
  get selectsProblems(): boolean {
    return this.#wanted.size > 0;
  }

  /** The ids on the command line that no record has had so far. */
  get unseenIds(): string[] {
    return [...this.#unseen];
  }

  /** `id` is undefined for anything that belongs to no problem. */
  allows(id: string | undefined): boolean {
    if (id === undefined) return !this.selectsProblems;
    this.#unseen.delete(id);
    return !this.#unwanted.has(id) && (!this.selectsProblems || this.#wanted.has(id));
  }

  /** Returns a function that says whether to print a line, or undefined when neither flag was given. */
  createLineFilter(settings: Settings): ((line: string) => boolean) | undefined {
    if (this.#wanted.size + this.#unwanted.size === 0) return undefined;
    const deduplicator = new RequestDeduplicator(() => {});
    return (line) => {
      const entry = readEntry(line, settings);
      const error = entry && readErrorRecord(entry, settings);
      const occurrence = error
        ? errorOccurrence(error, entry.json, settings)
        : entry && responseOccurrence(entry, settings);
      if (!occurrence) return this.allows(undefined);
      if (!occurrence.isStatusOnly) deduplicator.add(occurrence);
      const realError = occurrence.isStatusOnly ? deduplicator.realErrorFor(occurrence) : undefined;
      // An echo is not one of a problem's records, but it is left out together with its real error.
      return realError
        ? !this.selectsProblems && this.allows(problemIdOf(realError))
        : this.allows(problemIdOf(occurrence));
    };
  }
}
