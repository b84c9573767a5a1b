import { renderError } from '@cant/core/internal';
import type { Print } from '../output/destination.js';
import { period, withCommas } from '../output/wording.js';
import type { ErrorRecord } from '../record/error-record.js';
import { Span } from '../record/span.js';

const PRINT_INTERVAL_MS = 3000;
// The time that Kubernetes or `docker logs -t` puts in a line's prefix
const PREFIX_TIME = /\d{4}-\d\d-\d\dT\S+/;

/** Counts the errors that repeat the one before, and prints a line in their place. */
export class Fold {
  readonly #newline: string;
  readonly #onLateLine: (() => void) | undefined;
  /** The error whose repeats are being counted, and where its line was printed. */
  #run: { key: string; print: Print; prefix: string } | undefined;
  #count = 0;
  #span = new Span();
  #timer: NodeJS.Timeout | undefined;

  /** If `onLateLine` is given, a timer also prints the count every few seconds, and then calls `onLateLine`. */
  constructor(newline: string, onLateLine: (() => void) | undefined) {
    this.#newline = newline;
    this.#onLateLine = onLateLine;
  }

  /** Counts the error and returns true if it repeats the previous one. Otherwise prints any pending count first. */
  takes(error: ErrorRecord, prefix: string, print: Print): boolean {
    const key = prefix.replace(PREFIX_TIME, '') + keyOf(error);
    if (key !== this.#run?.key || print !== this.#run.print) {
      this.end();
      this.#run = { key, print, prefix };
      return false;
    }
    this.#run.prefix = prefix;
    this.#count++;
    this.#span.add(error.time);
    if (this.#onLateLine) this.#timer ??= setTimeout(this.#printLate, PRINT_INTERVAL_MS).unref();
    return true;
  }

  /** Call this before printing any other line. It prints the pending count, and the next error is then shown in full. */
  end(): void {
    this.printCount();
    this.#run = undefined;
  }

  /** Prints the count so far, if there is one. Later repeats are still folded. */
  printCount(): void {
    if (!this.#run || this.#count === 0) return;
    const { isEmpty, first, last } = this.#span;
    const times = this.#count === 1 ? '1 more time' : `${withCommas(this.#count)} more times`;
    const when = isEmpty ? '' : `, ${period(first, last, false)}`;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#count = 0;
    this.#span = new Span();
    this.#run.print(`${this.#run.prefix}    … repeated ${times}${when}${this.#newline}`, true);
  }

  readonly #printLate = (): void => {
    this.printCount();
    this.#onLateLine?.();
  };
}

/** Returns a key that is equal for repeats. A repeat has the same sentence and details, at the same level and on the same host. */
function keyOf({ found, context, program = '', level, record }: ErrorRecord): string {
  const text = renderError(found?.error, context, { program }, { facts: false, hidesStack: true });
  return `${level} ${typeof record.hostname === 'string' ? record.hostname : ''} ${text}`;
}
