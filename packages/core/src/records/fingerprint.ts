import type { Link } from '../diagnose/chain.js';
import type { Context } from '../diagnose/context.js';
import type { Finding } from '../diagnose/examine.js';
import { builtin } from '../host.js';
import { get } from '../property.js';
import { maskText } from '../secrets/mask-text.js';
import { fromPackage } from '../stack/paths.js';
import { withoutParticulars } from '../text/without-particulars.js';

const MAX_PART_LENGTH = 1000;
// What a deploy changes in a path: releases/20261221, app-1.4.2, main.3f2a9c1b.js, chunk-5FQ2XKZD.js
const BUILD_MARK =
  /\d+(?:\.\d+){2,}|(?<![A-Za-z\d])(?:\d+(?=[\\/])|(?=[A-Za-z]*\d[A-Za-z]*\d)[A-Za-z\d]{7,}|[A-Z\d]{8})/g;

/** Names an error's kind. It is stored in logs: see docs/stored-fields.md. */
export function fingerprintOf(finding: Finding, { record }: Context): string {
  // The record's name and not the script's, which the transport knows and the command does not.
  const kind = `${record?.name ?? ''}\n${record?.responseStatus ?? ''}\n${kindOf(finding)}`;
  return builtin('crypto')?.hash('sha256', kind).slice(0, 16) ?? '';
}

/** A text that is the same for errors that differ only in ids, numbers, addresses, times and their line. */
function kindOf({ sentence, chain, place, verb }: Finding): string {
  const { action, note, operation, reason } = sentence;
  const parts = verb ? [verb.text.replace(/ line \d+/g, '')] : [action, note, operation, reason];
  const words = parts.map((part = '') => part.slice(0, MAX_PART_LENGTH)).join('\n');
  const file = place.frame?.path ?? place.location?.file ?? fromPackage(place.from?.path ?? '');
  const codes = chain?.links.flatMap(codesOf).filter(Boolean) ?? [];
  return [
    withoutParticulars(maskText(words)),
    file.slice(0, MAX_PART_LENGTH).replace(BUILD_MARK, '#'),
    ...codes,
  ].join('\n');
}

function codesOf({ cause: { code, fields }, reading }: Link): unknown[] {
  const holders = [fields, get(fields, 'response'), get(fields, '$metadata')];
  const numbers = holders.flatMap((holder) =>
    holder ? ['code', 'status', 'statusCode', 'httpStatusCode'].map((key) => get(holder, key)) : [],
  );
  return [
    reading.errno?.name ?? reading.code ?? code,
    reading.status,
    ...new Set(numbers.filter(Number.isInteger)),
  ];
}
