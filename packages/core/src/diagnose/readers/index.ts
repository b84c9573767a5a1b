import type { ErrorNode } from '../causes/error-tree.js';
import type { TextRules } from '../text-rules.js';
import { readCantError } from './cant-error.js';
import { readChildProcess } from './child-process.js';
import { readDns } from './dns.js';
import { readDualStack } from './dual-stack.js';
import { readErrorPage } from './error-page.js';
import { readHttpClient } from './http-client.js';
import { readGotOrNodeFetch } from './http-wording.js';
import { readModuleError } from './module.js';
import { readNonError } from './non-error.js';
import type { ErrorReader, ParsedError } from './parsed-error.js';
import { readRawStatus } from './raw-status.js';
import { readSystemCall } from './system-call.js';
import { readTinyexec } from './tinyexec.js';
import { readZx } from './zx.js';

// A reader parses one kind of error. The first that recognises an error is used, so specific readers come first.
const READERS: readonly ErrorReader[] = [
  readCantError,
  readZx,
  readTinyexec,
  readChildProcess,
  readGotOrNodeFetch,
  readHttpClient,
  readErrorPage,
  readDualStack,
  readDns,
  readRawStatus,
  readSystemCall,
  readModuleError,
  readNonError,
];

/** Returns the result of the first reader that recognises the error, or only the error's message if none does. */
export function readError(error: ErrorNode, rules: TextRules): ParsedError {
  for (const reader of READERS) {
    try {
      const parsed = reader(error, rules);
      if (parsed) return withTimeoutReason(error, parsed);
    } catch {
      // A getter or a Proxy threw. Another reader may not need that property.
    }
  }
  return { remainingMessage: error.message };
}

/**
 * Returns `parsed`, corrected where `Connection timed out` or the like would wrongly blame the network. A child process
 * gets the reason `program timed out`. A library's own timeout, such as axios's, is marked with `isClientTimeout`.
 */
function withTimeoutReason({ properties, message }: ErrorNode, parsed: ParsedError): ParsedError {
  const name = parsed.errno?.name;
  if (name !== 'ETIMEDOUT' && name !== 'ECONNABORTED') return parsed;
  if (parsed.operation?.startsWith('run ')) return { ...parsed, reason: 'program timed out' };
  const isFromSystem = properties.syscall !== undefined || message.includes(name);
  if (isFromSystem || !parsed.remainingMessage || parsed.reason) return parsed;
  return { ...parsed, code: name, isClientTimeout: true };
}
