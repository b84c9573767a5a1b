/** An error's or a log call's message, split into one line for the sentence and the parts that are shown beneath it. */
export interface ParsedMessage {
  /** The part that says what is wrong, on one line. */
  text: string;
  /** The line before `text` that only introduces it, such as `Parse error on line 1`. */
  introduction?: string;
  /**
   * The message's first line as it was written. Set only when that line began by quoting an inner error, so that
   * `text` belongs after that error's words.
   */
  quotingLine?: string;
  /** The other lines, with their indentation. */
  details: string[];
  /** An SQL statement that the message contained. */
  sql?: string;
  /** JSON that the text was taken from. */
  data?: unknown;
  /** Stack frames that the message contained. */
  frames?: string;
  /** The keys of the error's properties that `text` and `details` already show. */
  redundantKeys?: readonly string[];
  /** Set when the message was one line of plain words, so that no `TextRules` were applied to it. */
  isPlain?: boolean;
}

/** The text of a message that was only drizzle's `Failed query: SQL`. */
export const FAILED_QUERY = 'Failed query';

/** Returns the part of a message that goes in the sentence. Empty if the message began by quoting an inner error. */
export function textForSentence({ introduction, text, quotingLine }: ParsedMessage): string {
  if (quotingLine !== undefined) return '';
  return introduction ? `${introduction}: ${text}` : text;
}

/** Returns a message that is one line of plain words, as most are. */
export function plainMessage(text: string): ParsedMessage {
  // `quotingLine` is listed for speed: adding a property later would make V8 change the object's hidden class.
  return { text, details: [], isPlain: true, quotingLine: undefined };
}
