import { renderError } from '@cant/core/internal';
import type { Print } from '../output/destination.js';
import { period, withCommas } from '../output/wording.js';
import type { ErrorRecord } from '../record/error-record.js';
import { Span } from '../record/span.js';

const EVERY_MS = 3000;
// The time that Kubernetes or `docker logs -t` puts in a line's prefix
const PREFIX_TIME = /\d{4}-\d\d-\d\dT\S+/;

/** Counts the errors that repeat the one before, and prints a line in their place. */
export class Fold {
  readonly #newline: string;
  readonly #onLateLine: (() => void) | undefined;
  #run: { key: string; print: Print; prefix: string } | undefined;
  #count = 0;
  #span = new Span();
  #timer: NodeJS.Timeout | undefined;

  /** With `onLateLine`, the count is also printed every few seconds, and that is called after it. */
  constructor(newline: string, onLateLine: (() => void) | undefined) {
    this.#newline = newline;
    this.#onLateLine = onLateLine;
  }

  /** Whether the error is a repeat, and so needs no line. If not, the run before it has been ended. */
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
    if (this.#onLateLine) this.#timer ??= setTimeout(this.#printLate, EVERY_MS).unref();
    return true;
  }

  /** Another line is about to be printed, after which the same error shows again. */
  end(): void {
    this.printCount();
    this.#run = undefined;
  }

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

/** A repeat has the same sentence and details, at the same level and on the same host. Its facts and fields may differ. */
function keyOf({ found, context, program = '', level, record }: ErrorRecord): string {
  const text = renderError(found?.error, context, { program }, { facts: false, hidesStack: true });
  return `${level} ${typeof record.hostname === 'string' ? record.hostname : ''} ${text}`;
}
