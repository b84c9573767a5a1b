import { safeGet } from '@cant/core/internal';

// Limits the errors printed, so that a `setInterval` callback that keeps throwing cannot bury the first crash.
const MAX_PRINTED = 5;
// Formatting an error takes about a millisecond, so formatting thousands would use up the time allowed for shutdown.
const MAX_FORMATTED = 25;
// One repeated message must not use up MAX_FORMATTED. Allow several, since it may be thrown from different lines.
const MAX_FORMATTED_PER_MESSAGE = 5;

/** Counts the uncaught errors that follow the first one, and picks the few that are printed. */
export class LaterCrashes {
  count = 0;
  readonly #seenErrors = new WeakSet<object>();
  readonly #formattedCountByMessage = new Map<unknown, number>();
  #formattedCount = 0;
  readonly #printedTexts = new Set<string>();
  #firstText: string | undefined;

  /** Remembers the first crash and its text, so that neither is printed again. */
  setFirst(error: unknown, text: string): void {
    this.#rememberIfNew(error);
    this.#firstText = text;
  }

  /**
   * Counts `error` unless the same object was added before, and returns the text to print, which `format` makes.
   * Returns undefined if the error or its text is a repeat, or if one of the three limits above has been reached.
   */
  add(error: unknown, format: () => string): string | undefined {
    if (!this.#rememberIfNew(error)) return undefined;
    this.count++;
    if (!this.#countIfWithinLimits(error)) return undefined;
    const text = format();
    if (text === this.#firstText || this.#printedTexts.has(text)) return undefined;
    this.#printedTexts.add(text);
    return text;
  }

  /**
   * Remembers the error, and returns false if the same object came before. For example, under
   * `--unhandled-rejections=strict`, Node emits both `uncaughtException` and `unhandledRejection` for one error.
   */
  #rememberIfNew(error: unknown): boolean {
    if (typeof error !== 'object' || error === null) return true;
    if (this.#seenErrors.has(error)) return false;
    this.#seenErrors.add(error);
    return true;
  }

  /** Counts one more formatted error and returns true, unless a limit has been reached. */
  #countIfWithinLimits(error: unknown): boolean {
    if (this.#printedTexts.size >= MAX_PRINTED || this.#formattedCount >= MAX_FORMATTED) return false;
    const message = safeGet(error, 'message') ?? error;
    const formattedBefore = this.#formattedCountByMessage.get(message) ?? 0;
    if (formattedBefore >= MAX_FORMATTED_PER_MESSAGE) return false;
    this.#formattedCountByMessage.set(message, formattedBefore + 1);
    this.#formattedCount++;
    return true;
  }
}
