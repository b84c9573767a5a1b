// A fingerprint is a hash that is the same for errors of one kind. It is stored in logs (docs/stored-fields.md), so it
// must not change when Cant rewords its output or masks a new kind of secret. It shares only the parsing of an error
// (its causes, errno and location) with the rest of core. Everything else is a frozen copy in the `sealed` folder,
// which test/fingerprint/sealed.test.js guards.

import { type LocatedError, readAndLocate } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import type { TextRules } from '../diagnose/text-rules.js';
import { builtinModule } from '../host.js';
import { isObject } from '../property.js';
import { MAX_CAUSES } from '../stack/sections.js';
import { parseImperative } from './sealed/english.js';
import { textToHash } from './sealed/hashed-text.js';
import { holdsSecret, isSecretKey, isSql, maskMultilineSecrets, maskSqlLiterals } from './sealed/masking.js';

// The frozen rules about secrets, SQL and English that the parser uses when it reads an error for a fingerprint.
const SEALED_RULES: TextRules = {
  maskMultilineSecrets,
  isSecretKey,
  holdsSecret,
  isSql,
  maskSqlLiterals,
  parseImperative,
  // In `Invalid call:\nfoo()\nUnknown field`, the parser takes `Unknown field` as the message only if this rule accepts
  // the line before it as quoted code. Stored fingerprints were computed without that check, so it always passes here.
  isQuotedLine: () => true,
};

// Properties in which some libraries keep an error's cause. The parser follows them, but fingerprints that users have
// stored were computed without those causes. So the properties are removed before an error is parsed for hashing.
const IGNORED_CAUSE_KEYS = ['parent', 'original', 'originalError', 'suppressed'];

/**
 * Returns the error's fingerprint as 16 hex digits, or an empty string where `node:crypto` is unavailable. `context`
 * describes the error's log record. `located` is the error as the caller has already parsed it with `readAndLocate`,
 * and is reused if the sealed rules would give the same result.
 */
export function fingerprintOf(error: unknown, context: ErrorContext, located: LocatedError): string {
  const errorToHash = withoutIgnoredProperties(error);
  const canReuse = errorToHash === error && !dependsOnTextRules(located);
  const text = textToHash(canReuse ? located : readAndLocate(errorToHash, context, SEALED_RULES), context);
  return builtinModule('crypto')?.hash('sha256', text).slice(0, 16) ?? '';
}

/**
 * Whether parsing with the sealed rules could give a different result. The rules apply to a message with structure,
 * such as several lines or JSON, and to the properties of an error with no message. An AggregateError's other
 * errors (`otherBranches`) are not examined, so having any makes this true.
 */
function dependsOnTextRules({ chain, links, logMessage }: LocatedError): boolean {
  if (!logMessage.isPlain || chain?.otherBranches.length) return true;
  return links.some(({ error, message }) => !error.message || !message.isPlain);
}

/** Returns a copy of the error without the properties that fingerprints ignore, or the error itself if it has none. */
function withoutIgnoredProperties(error: unknown, depth: number = 0): unknown {
  if (!isObject(error) || Array.isArray(error) || depth > MAX_CAUSES) return error;
  const ignored = IGNORED_CAUSE_KEYS.filter((key) => isObject(error[key]));
  // The parser can read a stack that is an array of lines, but stored fingerprints were computed without such a stack.
  // Such a stack is therefore removed, so that those errors keep their fingerprints.
  if (Array.isArray(error.stack)) ignored.push('stack');
  const cause = withoutIgnoredProperties(error.cause, depth + 1);
  if (ignored.length === 0 && cause === error.cause) return error;
  return { ...error, cause, ...Object.fromEntries(ignored.map((key) => [key, undefined])) };
}
