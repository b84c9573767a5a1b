import { bareAction } from '../english/bare-action.js';
import { isSecretKey } from '../secrets/keys.js';
import { holdsSecret } from '../secrets/mask-value.js';
import { maskBlocks } from '../secrets/shapes.js';
import { isSql, withoutLiterals } from '../text/sql.js';
import { isQuotedLine } from './message/lines.js';

/**
 * The rules about secrets, SQL and English that are needed to parse an error's message. They are passed as a parameter
 * because a fingerprint parses errors with a frozen copy of them.
 */
export interface TextRules {
  /** Masks the secrets that span lines, which cannot be recognised once a message has been split. */
  maskBlocks(text: string): string;
  isSecretKey(key: string): boolean;
  holdsSecret(owner: object, key: string): boolean;
  isSql(text: string): boolean;
  withoutLiterals(sql: string): string;
  /** Returns undefined unless the text is written as an action, such as `open 'foo'`. */
  bareAction(text: string): object | undefined;
  /** Whether a line of a message is quoted code or data, so that the sentence may skip it for a later line. */
  isQuotedLine(line: string): boolean;
}

/** The rules for everything except fingerprints. */
export const CURRENT_RULES: TextRules = {
  maskBlocks,
  isSecretKey,
  holdsSecret,
  isSql,
  withoutLiterals,
  bareAction,
  isQuotedLine,
};
