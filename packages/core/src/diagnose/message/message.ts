/**
 * An error's or a log call's message, split into one line and the parts that are printed under it. That line goes into
 * the sentence that describes an error and its cause: `Unable to ACTION: MESSAGE: CAUSE`.
 */
export interface ParsedMessage {
  /** The part that says what is wrong, on one line. */
  text: string;
  /** The line before `text` that only introduces it, such as `Parse error on line 1`. */
  introduction?: string;
  /**
   * The first line as it was written. Set only if the message starts by repeating an inner error's message. With the
   * cause `Disk is full`, the message `Disk is full. Free some space` is kept here, and `text` is `Free some space`.
   */
  originalFirstLine?: string;
  /** The other lines, with their indentation. */
  details: string[];
  /** An SQL statement that the message contained. */
  sql?: string;
  /** The parsed JSON that the message contained. For `Failed: {"message":"Too big"}`, `text` is `Failed: Too big`. */
  data?: unknown;
  /** Stack frames that the message contained. */
  frames?: string;
  /**
   * Set when `text` and `details` already list a validator's complaints. It has the names of the error's properties
   * that hold those complaints, such as `issues`, so that they are not printed a second time.
   */
  issueKeys?: readonly string[];
  /** True when the message was one line with no JSON, SQL or the like, so that `text` is all of it. */
  isPlain?: boolean;
}

/** The `text` that is left of drizzle's message `Failed query: SQL`, once the statement has been moved to `sql`. */
export const FAILED_QUERY = 'Failed query';

/**
 * Returns the MESSAGE part of the sentence: `text`, after any `introduction`. Returns an empty string if the message
 * starts by repeating its cause, as in `Disk is full. Free some space`, because `text` then belongs after the CAUSE.
 */
export function textForSentence({ introduction, text, originalFirstLine }: ParsedMessage): string {
  if (originalFirstLine !== undefined) return '';
  return introduction ? `${introduction}: ${text}` : text;
}

/** Wraps a text that the caller knows to need no parsing. */
export function plainMessage(text: string): ParsedMessage {
  // `originalFirstLine` is listed for speed: adding a property later would make V8 change the object's hidden class.
  return { text, details: [], isPlain: true, originalFirstLine: undefined };
}
