import { parseImperative } from '../english/imperative.js';
import { isSecretKey } from '../secrets/keys.js';
import { holdsSecret } from '../secrets/mask-value.js';
import { maskMultilineSecrets } from '../secrets/shapes.js';
import { isSql, maskSqlLiterals } from '../text/sql.js';
import { isQuotedLine } from './message/lines.js';

/**
 * The rules about secrets, SQL and English that are needed to parse an error's message. They are passed as a parameter
 * because a fingerprint parses errors with a frozen copy of them.
 */
export interface TextRules {
  /** Masks the secrets that span lines, which cannot be recognised once a message has been split. */
  maskMultilineSecrets(text: string): string;
  isSecretKey(key: string): boolean;
  holdsSecret(owner: object, key: string): boolean;
  isSql(text: string): boolean;
  maskSqlLiterals(sql: string): string;
  /** Returns undefined unless the text is written as an action, such as `open 'foo'`. */
  parseImperative(text: string): object | undefined;
  /** Whether a line of a message is quoted code or data, so that the sentence may skip it for a later line. */
  isQuotedLine(line: string): boolean;
}

/** The rules for everything except fingerprints. */
export const CURRENT_RULES: TextRules = {
  maskMultilineSecrets,
  isSecretKey,
  holdsSecret,
  isSql,
  maskSqlLiterals,
  parseImperative,
  isQuotedLine,
};
