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
const NUMBER_KEYS = ['code', 'status', 'statusCode', 'httpStatusCode'];

/** Returns a text that is the same for errors that differ only in ids, numbers, addresses, times and their line. */
export function hashedText({ chain, links, logMessage, site }: LocatedError, context: ErrorContext): string {
  const cantData = context.unableTo || logMessage.text ? undefined : links[0]?.parsed.cantData;
  const parts = cantData
    ? [cantData.text.replace(/ line \d+/g, '')]
    : sentenceParts(chain, logMessage, context);
  const words = parts.map((part = '') => part.slice(0, MAX_PART_LENGTH)).join('\n');
  const file = site.frame?.path ?? site.location?.file ?? pathInPackage(site.libraryFrame?.path ?? '');
  return [
    // The script's name is left out: only the transport knows it, and the command must give the same fingerprint.
    context.record?.name,
    context.record?.responseStatus,
    withoutVaryingValues(maskText(words)),
    withoutBuildIds(file.slice(0, MAX_PART_LENGTH)),
    ...links.flatMap(codesOf),
  ].join('\n');
}

/** Returns whichever of these the error has: its errno name or `code`, its wait status, and its HTTP statuses. */
function codesOf({ error: { code, properties }, parsed }: ChainLink): unknown[] {
  const holders = [properties, safeGet(properties, 'response'), safeGet(properties, '$metadata')];
  const numbers = new Set(holders.flatMap((holder) => NUMBER_KEYS.map((key) => safeGet(holder, key))));
  const name = parsed.errno?.name ?? parsed.code ?? code;
  return [name, parsed.waitStatus, ...[...numbers].filter(Number.isInteger)].filter(Boolean);
}
