import { escapeText, maskText, outcomeOf, renderLine } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { fingerprintOf } from './fingerprint.js';

/** The `cant` member for an error record, as JSON. It is stored in logs: see docs/stored-fields.md. */
export function cantField(error: ErrorRecord): string {
  const { finding, program = 'node' } = error;
  const { sentence, place, chain } = finding;
  const { errno, exitCode } = outcomeOf(chain);
  const location = place.location ?? place.from;
  const cant = {
    line: renderLine(finding, { program }).text,
    reason: sentence.reason && escapeText(maskText(sentence.reason)),
    errno,
    exitCode,
    file: location?.file,
    lineNumber: location?.line,
    column: place.location?.column,
    fingerprint: fingerprintOf(error),
  };
  return `"cant":${JSON.stringify(cant)}`;
}

/** Splices the member into the text, so that every byte of the record stays as it was. */
export function withMember(json: string, member: string): string {
  const end = json.lastIndexOf('}');
  return `${json.slice(0, end)},${member}${json.slice(end)}`;
}
