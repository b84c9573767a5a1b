import { readEntry } from '../record/entry.js';
import { readErrorRecord } from '../record/error-record.js';
import type { Settings } from '../settings.js';
import { errorOccurrence, problemIdOf, responseOccurrence } from './occurrence.js';
import { Echoes } from './request-deduplicator.js';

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
  get isExclusive(): boolean {
    return this.#wanted.size > 0;
  }

  /** The ids on the command line that no record has had so far. */
  get unseenIds(): string[] {
    return [...this.#unseen];
  }

  /** `id` is undefined for anything that belongs to no problem. */
  allows(id: string | undefined): boolean {
    if (id === undefined) return !this.isExclusive;
    this.#unseen.delete(id);
    return !this.#unwanted.has(id) && (!this.isExclusive || this.#wanted.has(id));
  }

  /** Returns a function that says whether to print a line, or undefined when neither flag was given. */
  lineTest(settings: Settings): ((line: string) => boolean) | undefined {
    if (this.#wanted.size + this.#unwanted.size === 0) return undefined;
    const echoes = new Echoes(() => {}, true);
    return (line) => {
      const entry = readEntry(line, settings);
      const error = entry && readErrorRecord(entry, settings);
      const occurrence = error
        ? errorOccurrence(error, entry.json, settings)
        : entry && responseOccurrence(entry, settings);
      if (!occurrence) return this.allows(undefined);
      if (!occurrence.isStatusOnly) echoes.add(occurrence);
      const cause = occurrence.isStatusOnly ? echoes.causeOf(occurrence) : undefined;
      // An echo is not one of a problem's records, but it is left out together with its real error.
      return cause
        ? !this.isExclusive && this.allows(problemIdOf(cause))
        : this.allows(problemIdOf(occurrence));
    };
  }
}
