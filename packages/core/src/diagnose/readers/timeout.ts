import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';

/**
 * Returns `parsed`, corrected if the error is a client's own timeout. axios and others set ETIMEDOUT or ECONNABORTED
 * when they stop waiting, and that errno's description would blame the network. The errno still sets the exit code.
 */
export function readTimeout({ fields, message }: Cause, reading: Reading): Reading {
  const name = reading.errno?.name;
  if (name !== 'ETIMEDOUT' && name !== 'ECONNABORTED') return reading;
  if (reading.operation?.startsWith('run ')) return { ...reading, reason: 'program timed out' };
  const isFromSystem = fields.syscall !== undefined || message.includes(name);
  if (isFromSystem || !reading.words || reading.reason) return reading;
  return { ...reading, code: name, isOwnTimeout: true };
}
