import { codesOf } from '../diagnose/codes.js';
import type { Context } from '../diagnose/context.js';
import type { Finding } from '../diagnose/examine.js';
import { builtin } from '../host.js';
import { maskText } from '../secrets/mask-text.js';
import { fromPackage, withoutBuildMarks } from '../stack/paths.js';
import { withoutParticulars } from './sealed/particulars.js';
import { kindWords } from './sealed/sentence.js';

const MAX_PART_LENGTH = 1000;

/** Names an error's kind. It is stored in logs: see docs/stored-fields.md. */
export function fingerprintOf(finding: Finding, context: Context): string {
  const { record } = context;
  // The record's name and not the script's, which the transport knows and the command does not.
  const kind = `${record?.name ?? ''}\n${record?.responseStatus ?? ''}\n${kindOf(finding, context)}`;
  return builtin('crypto')?.hash('sha256', kind).slice(0, 16) ?? '';
}

/** A text that is the same for errors that differ only in ids, numbers, addresses, times and their line. */
function kindOf({ chain, logged, place, verb }: Finding, context: Context): string {
  const { action, note, operation, reason } = kindWords(chain, logged, context);
  const parts = verb ? [verb.text.replace(/ line \d+/g, '')] : [action, note, operation, reason];
  const words = parts.map((part = '') => part.slice(0, MAX_PART_LENGTH)).join('\n');
  const file = place.frame?.path ?? place.location?.file ?? fromPackage(place.from?.path ?? '');
  const codes = chain?.links.flatMap(codesOf) ?? [];
  return [
    withoutParticulars(maskText(words)),
    withoutBuildMarks(file.slice(0, MAX_PART_LENGTH)),
    ...codes,
  ].join('\n');
}
