import { withoutQuery } from '../../text/url.js';
import type { ErrorNode } from '../causes/error-tree.js';
import { readDns } from './dns.js';
import type { ParsedError } from './parsed-error.js';
import { readSystemCall } from './system-call.js';

// Matches got's `Request failed with status code 503 (Service Unavailable): GET http://host/path`.
const GOT_MESSAGE = /^(Request failed with status code \d{3}[^:]{0,60}): ([A-Z]{3,7}) (\S+)$/;
// Matches the start of node-fetch's message: `request to http://host/path failed, reason:`.
const NODE_FETCH_MESSAGE = /^request to (\S+) failed, reason: ?/;

/** Splits a message of the `got` or `node-fetch` package into the request and why it failed. Else returns undefined. */
export function readGotOrNodeFetch(error: ErrorNode): ParsedError | undefined {
  const { message } = error;
  if (!/^request /i.test(message)) return undefined;
  const [, outcome, method, url] = GOT_MESSAGE.exec(message) ?? [];
  if (outcome && url) return failedRequest(`${method}`, url, outcome);
  const [prefix, target] = NODE_FETCH_MESSAGE.exec(message) ?? [];
  if (!prefix || !target) return undefined;
  // The text after `reason:` is the message of the network error that node-fetch caught.
  const caught = { ...error, message: message.slice(prefix.length) };
  const network = readDns(caught) ?? readSystemCall(caught) ?? { remainingMessage: caught.message };
  const { remainingMessage, errno, reason, code, unreachableAddress } = network;
  return { ...failedRequest('fetch', target, remainingMessage), errno, reason, code, unreachableAddress };
}

function failedRequest(method: string, url: string, remainingMessage: string): ParsedError {
  const operationTarget = withoutQuery(url);
  return { remainingMessage, operation: `${method} ${operationTarget}`, operationTarget };
}
