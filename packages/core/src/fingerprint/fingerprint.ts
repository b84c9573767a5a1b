// A fingerprint is stored in logs (docs/stored-fields.md), so it must not change when a sentence is reworded or a
// new kind of secret is masked. It shares only the parsing of an error (its causes, errno and location) with the
// rest of core. Everything else is a frozen copy in `sealed`, which test/fingerprint/sealed.test.js guards.

import { type LocatedError, readAndLocate } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import type { TextRules } from '../diagnose/text-rules.js';
import { builtinModule } from '../host.js';
import { isObject } from '../property.js';
import { MAX_CAUSES } from '../stack/sections.js';
import { parseImperative } from './sealed/english.js';
import { hashedText } from './sealed/hashed-text.js';
import { holdsSecret, isSecretKey, isSql, maskMultilineSecrets, maskSqlLiterals } from './sealed/masking.js';

const SEALED_RULES: TextRules = {
  maskMultilineSecrets,
  isSecretKey,
  holdsSecret,
  isSql,
  maskSqlLiterals,
  parseImperative,
  isQuotedLine: () => true,
};

// These properties are hidden before hashing. `buildErrorTree` follows them to a cause, which would change the
// fingerprints that were stored without that cause.
const IGNORED_CAUSE_KEYS = ['parent', 'original', 'originalError', 'suppressed'];

/** Returns 16 hex digits that identify an error's kind. `located` is the error's result from `readAndLocate`. */
export function fingerprintOf(error: unknown, context: ErrorContext, located: LocatedError): string {
  const hashedError = withoutIgnoredProperties(error);
  const canReuse = hashedError === error && !dependsOnTextRules(located);
  const text = hashedText(canReuse ? located : readAndLocate(hashedError, context, SEALED_RULES), context);
  return builtinModule('crypto')?.hash('sha256', text).slice(0, 16) ?? '';
}

/**
 * Whether the error must be parsed again with the sealed rules. That is unnecessary when the log message and the
 * message of every error in the chain are plain single lines, to which no rules apply.
 */
function dependsOnTextRules({ chain, links, logMessage }: LocatedError): boolean {
  if (!logMessage.isPlain || chain?.otherBranches.length) return true;
  return links.some(({ error, message }) => !error.message || !message.isPlain);
}

/** Returns a copy of a serialized error without the properties that fingerprints ignore, or else the error itself. */
function withoutIgnoredProperties(error: unknown, depth: number = 0): unknown {
  if (!isObject(error) || Array.isArray(error) || depth > MAX_CAUSES) return error;
  const ignored = IGNORED_CAUSE_KEYS.filter((key) => isObject(error[key]));
  // A stack that is an array of lines is hidden for the same reason as IGNORED_CAUSE_KEYS.
  if (Array.isArray(error.stack)) ignored.push('stack');
  const cause = withoutIgnoredProperties(error.cause, depth + 1);
  if (ignored.length === 0 && cause === error.cause) return error;
  return { ...error, cause, ...Object.fromEntries(ignored.map((key) => [key, undefined])) };
}
