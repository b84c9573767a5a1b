import { getString, type Properties, safeGet } from '../../property.js';
import { withoutQuery } from '../../text/url.js';
import type { ErrorNode } from '../causes/error-tree.js';
import { readDns } from './dns.js';
import { readErrorPage } from './error-page.js';
import type { ParsedError } from './parsed-error.js';
import { readSystemCall } from './system-call.js';

/**
 * Describes an error that carries its HTTP request, or a thrown fetch `Response`. Returns undefined for other values.
 * The result has an `operation` such as `GET http://host/a`, and any HTTP status or network error that explains the
 * failure. `remainingMessage` is the error's message, less any HTML page, query string or text of the network error.
 */
export function readHttpClient(error: ErrorNode): ParsedError | undefined {
  const { properties, message } = error;
  // A value with `ok: false` is itself a fetch `Response`.
  const response = properties.ok === false ? properties : properties.response;
  if (!response && !properties.config && !properties.options && !properties.request) return undefined;
  const request = requestOf(properties, response);
  const url = requestUrl(request) ?? getString(response, 'url');
  if (!url) return undefined;

  const method = getString(request, 'method') ?? getString(properties.request, 'method');
  const operationTarget = withoutQuery(url);
  const operation = `${method?.toUpperCase() ?? 'fetch'} ${operationTarget}`;
  const htmlErrorPage = readErrorPage(error);
  if (htmlErrorPage) return { ...htmlErrorPage, operation, operationTarget };
  const remainingMessage = message.includes(url) ? message.replace(url, () => operationTarget) : message;
  const reason = statusReason(response, properties, message);
  if (reason) return { remainingMessage, operation, operationTarget, reason };
  // Clients copy a network error's message and code onto their own error, so it is parsed as a network error too.
  const network = readDns(error) ?? readSystemCall(error);
  const foundCallInMessage = network && network.remainingMessage !== message;
  return {
    ...network,
    remainingMessage: foundCallInMessage ? network.remainingMessage : remainingMessage,
    operation,
    operationTarget,
  };
}

/** Returns `server returned 503`, or undefined when the request succeeded or the message explains the status. */
function statusReason(response: unknown, properties: Properties, message: string): string | undefined {
  const status = safeGet(response, 'status') ?? properties.status;
  if (!response || typeof status !== 'number' || status < 300) return undefined;
  // A long message is taken to be the server's own explanation.
  if (message.length > 40 || message.includes(`${status}`)) return undefined;
  // superagent's response, recognised by its `req`, has no `statusText`. The error's message holds that text.
  const text = getString(response, 'statusText') ?? (safeGet(response, 'req') ? message : '');
  return `server returned ${status} ${text}`.trim();
}

/** Returns the request, wherever the client keeps it. superagent's is `response.req` once it is serialized. */
function requestOf({ config, options, request }: Properties, response: unknown): unknown {
  return [config, options, request, safeGet(response, 'request'), safeGet(response, 'req')].find(requestUrl);
}

/** Returns the request's URL, joined to any `baseURL`. A relative URL needs a `baseURL` or a `method` to count. */
function requestUrl(request: unknown): string | undefined {
  const url = getString(request, 'url') ?? getString(safeGet(request, 'url'), 'href');
  const base = getString(request, 'baseURL');
  if (url === undefined || /^\w+:\/\//.test(url)) return url;
  if (base) return `${base.replace(/\/$/, '')}/${url.replace(/^\//, '')}`;
  return getString(request, 'method') ? url : undefined;
}
