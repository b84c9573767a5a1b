import { kindOf } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';

/** Names an error's kind. It is stored in logs: see docs/stored-fields.md. */
export function fingerprintOf(error: ErrorRecord): string {
  error.examined.fingerprint ??= hashOfKind(error);
  return error.examined.fingerprint;
}

function hashOfKind({ finding, record, context }: ErrorRecord): string {
  // Not the script's name, which the transport knows and the command does not.
  const name = typeof record.name === 'string' ? record.name : '';
  const kind = `${name}\n${context.record?.responseStatus ?? ''}\n${kindOf(finding)}`;
  // Loaded only now, since most runs need no hash.
  return process.getBuiltinModule('crypto').hash('sha256', kind).slice(0, 16);
}
