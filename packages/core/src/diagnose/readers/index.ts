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
import { readTimeout } from './timeout.js';
import { readTinyexec } from './tinyexec.js';
import { readVerb } from './verb.js';
import { readZx } from './zx.js';

// The first that knows the error wins, so the specific come before the general.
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

export function readError(cause: Cause, rules: TextRules): Reading {
  for (const reader of READERS) {
    try {
      const reading = reader(cause, rules);
      if (reading) return readTimeout(cause, reading);
    } catch {
      // A value can refuse even to be inspected. Its message still serves.
    }
  }
  return { words: cause.message };
}
