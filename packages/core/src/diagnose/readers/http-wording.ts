import { withoutQuery } from '../../text/url.js';
import type { ErrorNode } from '../causes/error-tree.js';
import { readDns } from './dns.js';
import type { ParsedError } from './parsed-error.js';
import { readSystemCall } from './system-call.js';

// Request failed with status code 503 (Service Unavailable): GET http://host/path
const GOT = /^(Request failed with status code \d{3}[^:]{0,60}): ([A-Z]{3,7}) (\S+)$/;
// request to http://host/path failed, reason:
const NODE_FETCH = /^request to (\S+) failed, reason: ?/;

/** Parses got's and node-fetch's errors, whose messages contain the URL. Returns undefined for other errors. */
export function readHttpWording(node: ErrorNode): ParsedError | undefined {
  const { message } = node;
  if (!/^request /i.test(message)) return undefined;
  const [, outcome, method, url] = GOT.exec(message) ?? [];
  if (outcome && url) return failedRequest(`${method}`, url, outcome);
  const [lead, target] = NODE_FETCH.exec(message) ?? [];
  if (!lead || !target) return undefined;
  // What follows is the message of the error that node-fetch caught.
  const caught = { ...node, message: message.slice(lead.length) };
  const { words, errno, reason, code, peer } = readDns(caught) ??
    readSystemCall(caught) ?? { words: caught.message };
  return { ...failedRequest('fetch', target, words), errno, reason, code, peer };
}

function failedRequest(method: string, url: string, words: string): ParsedError {
  const subject = withoutQuery(url);
  return { words, operation: `${method} ${subject}`, subject };
}
