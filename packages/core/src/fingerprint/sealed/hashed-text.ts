// Frozen: any change to this folder changes fingerprints, the hashes that identify each kind of error in users' logs.

import type { LocatedError } from '../../diagnose/analyze.js';
import type { ChainLink } from '../../diagnose/chain.js';
import type { ErrorContext } from '../../diagnose/context.js';
import { safeGet } from '../../property.js';
import { pathInPackage } from '../../stack/paths.js';
import { maskText } from './masking.js';
import { withoutBuildIds, withoutVaryingValues } from './particulars.js';
import { sentenceParts } from './sentence.js';

const MAX_PART_LENGTH = 1000;
const NUMERIC_CODE_KEYS = ['code', 'status', 'statusCode', 'httpStatusCode'];

/**
 * Returns the text whose hash is an error's fingerprint. It has the logger's name and the response's status from
 * `context`, a sentence that describes the error (`Unable to ACTION: REASON`), the source file and the error's codes.
 * Secrets, line numbers and values that vary, such as ids, addresses and times, are left out.
 */
export function textToHash({ chain, links, logMessage, site }: LocatedError, context: ErrorContext): string {
  // This package's `cant()` and `die()` functions throw errors that carry a finished sentence in `cantData`. It is used
  // unless there is a log message or a `context.unableTo` to include. Otherwise `sentenceParts` builds the sentence.
  const cantData = context.unableTo || logMessage.text ? undefined : links[0]?.parsed.cantData;
  const parts = cantData
    ? [cantData.text.replace(/ line \d+/g, '')]
    : sentenceParts(chain, logMessage, context);
  const sentence = parts.map((part = '') => part.slice(0, MAX_PART_LENGTH)).join('\n');
  const file = site.frame?.path ?? site.location?.file ?? pathInPackage(site.libraryFrame?.path ?? '');
  return [
    context.record?.name,
    context.record?.responseStatus,
    withoutVaryingValues(maskText(sentence)),
    withoutBuildIds(file.slice(0, MAX_PART_LENGTH)),
    ...links.flatMap(codesOf),
  ].join('\n');
}

/** Returns the error's codes: its errno name or `code`, a child process's exit status, and any integer codes. */
function codesOf({ error: { code, properties }, parsed }: ChainLink): unknown[] {
  const holders = [properties, safeGet(properties, 'response'), safeGet(properties, '$metadata')];
  const numbers = new Set(holders.flatMap((holder) => NUMERIC_CODE_KEYS.map((key) => safeGet(holder, key))));
  const name = parsed.errno?.name ?? parsed.code ?? code;
  return [name, parsed.waitStatus, ...[...numbers].filter(Number.isInteger)].filter(Boolean);
}
