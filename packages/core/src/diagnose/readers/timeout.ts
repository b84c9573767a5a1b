import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';

/**
 * A client that gives up waiting borrows an errno, whose text would blame the network.
 * The errno still sets the exit code.
 */
export function readTimeout({ fields, message }: Cause, reading: Reading): Reading {
  const name = reading.errno?.name;
  if (name !== 'ETIMEDOUT' && name !== 'ECONNABORTED') return reading;
  if (reading.operation?.startsWith('run ')) return { ...reading, reason: 'program timed out' };
  const isFromSystem = fields.syscall !== undefined || message.includes(name);
  if (isFromSystem || !reading.words || reading.reason) return reading;
  return { ...reading, code: name, isOwnTimeout: true };
}
