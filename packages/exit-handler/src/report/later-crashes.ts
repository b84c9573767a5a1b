import { safeGet } from '@cant/core/internal';

// An interval that throws on each tick must not bury the first crash's line.
const MAX_PRINTED = 5;
// Formatting an error takes about a millisecond, so a burst of thousands would outlast the timeout.
const MAX_FORMATTED = 25;
// Errors with the same message can print different locations, so several are tried, but not all of MAX_FORMATTED.
const MAX_FORMATTED_PER_MESSAGE = 5;

/** Counts the uncaught errors that follow the first one, and picks the few that are printed. */
export class LaterCrashes {
  #count = 0;
  readonly #seenErrors = new WeakSet<object>();
  readonly #formattedByMessage = new Map<unknown, number>();
  #formatted = 0;
  readonly #printedTexts = new Set<string>();
  #firstText: string | undefined;

  get count(): number {
    return this.#count;
  }

  /** Remembers the first crash and its text, so that neither is printed again. */
  setFirst(error: unknown, text: string): void {
    this.#isNew(error);
    this.#firstText = text;
  }

  /**
   * Counts `error`, and returns the text to print, which it gets from `format`.
   * Returns undefined when the text has been printed before, or when enough errors have been.
   */
  add(error: unknown, format: () => string): string | undefined {
    if (!this.#isNew(error)) return undefined;
    this.#count++;
    if (!this.#mayFormat(error)) return undefined;
    const text = format();
    if (text === this.#firstText || this.#printedTexts.has(text)) return undefined;
    this.#printedTexts.add(text);
    return text;
  }

  /**
   * Remembers the error, and returns false if the same object came before. That happens under
   * `--unhandled-rejections=strict`, and when a crash listener calls `handler.fail`.
   */
  #isNew(error: unknown): boolean {
    if (typeof error !== 'object' || error === null) return true;
    if (this.#seenErrors.has(error)) return false;
    this.#seenErrors.add(error);
    return true;
  }

  #mayFormat(error: unknown): boolean {
    if (this.#printedTexts.size >= MAX_PRINTED || this.#formatted >= MAX_FORMATTED) return false;
    const message = safeGet(error, 'message') ?? error;
    const formattedBefore = this.#formattedByMessage.get(message) ?? 0;
    if (formattedBefore >= MAX_FORMATTED_PER_MESSAGE) return false;
    this.#formattedByMessage.set(message, formattedBefore + 1);
    this.#formatted++;
    return true;
  }
}
