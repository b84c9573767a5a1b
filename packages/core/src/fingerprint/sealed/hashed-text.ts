// Frozen: any change to this folder changes fingerprints that users have stored.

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
 * Returns the text whose hash is an error's fingerprint. The text is the same for errors that differ only in secrets,
 * ids, numbers, addresses, times and the line number in the source file.
 */
export function textToHash({ chain, links, logMessage, site }: LocatedError, context: ErrorContext): string {
  // An error from this package's `cant()` or `die()` carries its finished text in `cantData`. That text is hashed in
  // place of the sentence's parts, unless the caller added an action (`unableTo`) or a log message.
  const cantData = context.unableTo || logMessage.text ? undefined : links[0]?.parsed.cantData;
  const parts = cantData
    ? [cantData.text.replace(/ line \d+/g, '')]
    : sentenceParts(chain, logMessage, context);
  const sentence = parts.map((part = '') => part.slice(0, MAX_PART_LENGTH)).join('\n');
  const file = site.frame?.path ?? site.location?.file ?? pathInPackage(site.libraryFrame?.path ?? '');
  return [
    // The logger's name is used, and never the script's, because a saved log must give the same fingerprint.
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
