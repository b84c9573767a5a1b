import { parseImperative } from '../english/imperative.js';
import { isSecretKey } from '../secrets/keys.js';
import { holdsSecret } from '../secrets/mask-value.js';
import { maskMultilineSecrets } from '../secrets/shapes.js';
import { isSql, maskSqlLiterals } from '../text/sql.js';
import { isQuotedLine } from './message/lines.js';

/**
 * The rules about secrets, SQL and English that are needed to parse an error's message. They are passed as a parameter
 * so that fingerprints (hashes of errors, which are stored in logs) can use a frozen copy, and so stay the same from
 * one version to the next.
 */
export interface TextRules {
  /** Masks the secrets that span lines, which cannot be recognised once a message has been split. */
  maskMultilineSecrets(text: string): string;
  /** Whether a name, such as `dbPassword`, is that of a secret. */
  isSecretKey(key: string): boolean;
  /** Whether `owner[key]` is a secret, judging by the key and by the properties beside it. */
  holdsSecret(owner: object, key: string): boolean;
  isSql(text: string): boolean;
  maskSqlLiterals(sql: string): string;
  /** Returns an object if the text is an English imperative, such as `save the order`, and otherwise undefined. */
  parseImperative(text: string): object | undefined;
  /** Whether a line of a message looks like quoted code or data. */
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
