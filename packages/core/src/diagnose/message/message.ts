/** A message, taken apart so that nothing has to be folded into one long line. */
export interface Message {
  /** The part that says what is wrong, on one line. */
  text: string;
  /** The line before `text` that only introduces it, such as `Parse error on line 1`. */
  opening?: string;
  /**
   * The message's first line as it was written. Set only when that line began by quoting an inner error, so that
   * `text` belongs after that error's words.
   */
  quotingLine?: string;
  /** The other lines, in their own layout. */
  details: string[];
  /** An SQL statement that the message contained. */
  sql?: string;
  /** JSON that the text was taken from. */
  data?: unknown;
  /** Stack frames that the message contained. */
  frames?: string;
  /** The properties of the error that the text has used. */
  usedKeys?: readonly string[];
  /** Set when the message was one line of plain words, so that no `TextRules` were applied to it. */
  isPlain?: boolean;
}

/** The text of a message that was only drizzle's `Failed query: SQL`. */
export const FAILED_QUERY = 'Failed query';

/** Returns the words that a message gives the sentence, in their author's order. */
export function sentenceWords({ opening, text, quotingLine }: Message): string {
  if (quotingLine !== undefined) return '';
  return opening ? `${opening}: ${text}` : text;
}

/** Returns a message that is one line of plain words, as most are. */
export function plainMessage(text: string): Message {
  // `quotingLine` is listed so that setting it later keeps the object's hidden class.
  return { text, details: [], isPlain: true, quotingLine: undefined };
}
