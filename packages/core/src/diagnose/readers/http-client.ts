import type { Cause } from '../causes.js';
import { get, getString } from '../property.js';
import type { Reading } from './reader.js';
import { errnoOf } from './system-call.js';

/** axios and superagent errors, a thrown fetch `Response`, and errors that carry one as `response`. */
export function readHttpClient(cause: Cause): Reading | undefined {
  const { fields, message, code } = cause;
  const response = fields.ok === false ? fields : fields.response;
  if (!fields.config && !response) return undefined;
  // superagent's response has `request` while it is live, and `req` once it is logged.
  const config = fields.config ?? get(response, 'request') ?? get(response, 'req');
  const url = requestUrl(config) ?? getString(response, 'url');
  if (!url) return undefined;

  const method = getString(config, 'method') ?? getString(fields.request, 'method');
  const subject = withoutQuery(url);
  const reading = { words: message, operation: `${method?.toUpperCase() ?? 'fetch'} ${subject}`, subject };
  const status = get(response, 'status') ?? fields.status;
  if (typeof status === 'number' && !message.includes(`${status}`)) {
    // superagent's message is the status text, and nothing else.
    const text = getString(response, 'statusText') ?? (fields.config ? '' : message);
    return { ...reading, reason: `server returned ${status} ${text}`.trim() };
  }
  // axios gives its own timeout this code, whose text would blame the network.
  const reason = code === 'ECONNABORTED' && !cause.cause ? message : undefined;
  return { ...reading, errno: errnoOf(cause), reason };
}

/** A query string often holds a token. */
export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}

function requestUrl(config: unknown): string | undefined {
  const url = getString(config, 'url');
  const base = getString(config, 'baseURL');
  if (!base || url === undefined || /^\w+:\/\//.test(url)) return url;
  return `${base.replace(/\/$/, '')}/${url.replace(/^\//, '')}`;
}
