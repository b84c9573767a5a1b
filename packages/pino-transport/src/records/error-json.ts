import { escapeText, renderLine } from '@cant/core/internal';
import type { ErrorRecord } from './examine-record.js';

/** The `cant` member for an error record, as JSON. It is stored in logs: see docs/stored-fields.md. */
export function cantField({ finding, program }: ErrorRecord): string {
  const { reason, errno, exitCode, location } = finding;
  const cant = {
    line: renderLine(finding, program),
    reason: reason && escapeText(reason),
    errno,
    exitCode,
    file: location?.file,
    lineNumber: location?.line,
  };
  return `"cant":${JSON.stringify(cant)}`;
}

/** Splices the member into the text, so that every byte of the record stays as it was. */
export function withMember(json: string, member: string): string {
  const end = json.lastIndexOf('}');
  return `${json.slice(0, end)},${member}${json.slice(end)}`;
}
