import type { Cause } from '../causes/causes.js';
import type { TextRules } from '../text-rules.js';
import { readChildProcess } from './child-process.js';
import { readDns } from './dns.js';
import { readDualStack } from './dual-stack.js';
import { readErrorPage } from './error-page.js';
import { readHttpClient } from './http-client.js';
import { readHttpWording } from './http-wording.js';
import { readModule } from './module.js';
import { readNonError } from './non-error.js';
import { readRawStatus } from './raw-status.js';
import type { Reader, Reading } from './reading.js';
import { readSystemCall } from './system-call.js';
import { readTinyexec } from './tinyexec.js';
import { readVerb } from './verb.js';
import { readZx } from './zx.js';

// The first reader that recognises an error is used, so specific readers come before general ones.
const READERS: readonly Reader[] = [
  readVerb,
  readZx,
  readTinyexec,
  readChildProcess,
  readHttpWording,
  readHttpClient,
  readErrorPage,
  readDualStack,
  readDns,
  readRawStatus,
  readSystemCall,
  readModule,
  readNonError,
];

/** Returns the result of the first reader that recognises the error, or only the error's message if none does. */
export function readError(cause: Cause, rules: TextRules): Reading {
  for (const reader of READERS) {
    try {
      const reading = reader(cause, rules);
      if (reading) return readTimeout(cause, reading);
    } catch {
      // A getter or a Proxy threw. Another reader may not need that property.
    }
  }
  return { words: cause.message };
}

/**
 * Returns `parsed`, corrected if the error is a client's own timeout. axios and others set ETIMEDOUT or ECONNABORTED
 * when they stop waiting, and that errno's description would blame the network. The errno still sets the exit code.
 */
function readTimeout({ fields, message }: Cause, reading: Reading): Reading {
  const name = reading.errno?.name;
  if (name !== 'ETIMEDOUT' && name !== 'ECONNABORTED') return reading;
  if (reading.operation?.startsWith('run ')) return { ...reading, reason: 'program timed out' };
  const isFromSystem = fields.syscall !== undefined || message.includes(name);
  if (isFromSystem || !reading.words || reading.reason) return reading;
  return { ...reading, code: name, isOwnTimeout: true };
}
