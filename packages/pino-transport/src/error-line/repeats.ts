import { renderError } from '@cant/core/internal';
import type { Print } from '../output/destination.js';
import { formatPeriod, withCommas } from '../output/wording.js';
import type { ErrorRecord } from '../record/error-record.js';
import { TimeSpan } from '../record/time-span.js';

const PRINT_INTERVAL_MS = 3000;
// The time that Kubernetes or `docker logs -t` puts in a line's prefix. It is ignored when lines are compared.
const PREFIX_TIME = /\d{4}-\d\d-\d\dT\S+/;

/** Implements the `fold` option: counts repeats of the previous error, and prints `… repeated 3 more times`. */
export class RepeatCounter {
  readonly #newline: string;
  readonly #afterTimerPrints: (() => void) | undefined;
  /** The error whose repeats are being counted, and where its line was printed. */
  #repeated: { key: string; print: Print; prefix: string } | undefined;
  #count = 0;
  #span = new TimeSpan();
  #timer: NodeJS.Timeout | undefined;

  /**
   * `newline` ends the count's line. Passing `afterTimerPrints` turns on a timer, which prints the count every few
   * seconds and then calls that function. Without it, the count waits for `printCount`, `endRun` or a different error.
   */
  constructor(newline: string, afterTimerPrints: (() => void) | undefined) {
    this.#newline = newline;
    this.#afterTimerPrints = afterTimerPrints;
  }

  /**
   * Returns true if the error was counted as a repeat. Otherwise prints any pending count, and returns false. `prefix`
   * is a log collector's text before the record, such as `web-1 | `. `print` is kept, to print this error's count.
   */
  countIfRepeat(error: ErrorRecord, prefix: string, print: Print): boolean {
    const key = prefix.replace(PREFIX_TIME, '') + repeatKeyOf(error);
    if (key !== this.#repeated?.key || print !== this.#repeated.print) {
      this.endRun();
      this.#repeated = { key, print, prefix };
      return false;
    }
    this.#repeated.prefix = prefix;
    this.#count++;
    this.#span.add(error.time);
    if (this.#afterTimerPrints) this.#timer ??= setTimeout(this.#printOnTimer, PRINT_INTERVAL_MS).unref();
    return true;
  }

  /** Prints the pending count, and forgets the repeated error. Call this before printing any other line. */
  endRun(): void {
    this.printCount();
    this.#repeated = undefined;
  }

  /** Prints the count so far, if there is one. Later repeats are still counted. */
  printCount(): void {
    if (!this.#repeated || this.#count === 0) return;
    const { isEmpty, first, last } = this.#span;
    const times = this.#count === 1 ? '1 more time' : `${withCommas(this.#count)} more times`;
    const when = isEmpty ? '' : `, ${formatPeriod(first, last, false)}`;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#count = 0;
    this.#span = new TimeSpan();
    this.#repeated.print(`${this.#repeated.prefix}    … repeated ${times}${when}${this.#newline}`, true);
  }

  readonly #printOnTimer = (): void => {
    this.printCount();
    this.#afterTimerPrints?.();
  };
}

/** Returns what a repeat must match: the level, the host, and the error's text without its properties or stack. */
function repeatKeyOf({ foundError, context, program = '', level, record }: ErrorRecord): string {
  const text = renderError(foundError?.error, context, { program }, { facts: false, hidesStack: true });
  return `${level} ${typeof record.hostname === 'string' ? record.hostname : ''} ${text}`;
}
