import { cantField } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';

/** Returns the text `"cant":{…}` that `format: 'json'` adds to an error record. */
export function cantMember({ found, context, program = 'node' }: ErrorRecord): string {
  return `"cant":${JSON.stringify(cantField(found?.error, context, program))}`;
}

/** Splices the member into the text, so that every byte of the record stays as it was. */
export function withMember(json: string, member: string): string {
  const end = json.lastIndexOf('}');
  return `${json.slice(0, end)},${member}${json.slice(end)}`;
}
