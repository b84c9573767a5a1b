/** A message, taken apart so that nothing has to be folded into one long line. */
export interface Message {
  /** The part that says what is wrong, on one line. */
  text: string;
  /** The other lines, in their own layout. */
  details: string[];
  /** A statement that stood in it. */
  sql?: string;
  /** JSON that the text was taken from. */
  data?: unknown;
  /** Stack frames that stood in it. */
  frames?: string;
  /** The properties of the error that the text has used. */
  usedKeys?: readonly string[];
  /** Set when the message was one line of plain words, so that no `TextRules` were applied to it. */
  isPlain?: boolean;
}

/** The text of a message that was only drizzle's `Failed query: SQL`. */
export const FAILED_QUERY = 'Failed query';
