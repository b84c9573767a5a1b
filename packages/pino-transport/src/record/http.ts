// Reads the HTTP request, its ids and the response's status from a record.
import { looksLikeError, withoutQuery } from '@cant/core/internal';
import { isJsonObject, type LogRecord, valueAt } from './record.js';

export interface HttpRequest {
  method: string;
  url: string;
}

// An object with a method, a URL and any one of these keys counts as a request.
const REQUEST_SIGNS = ['headers', 'originalUrl', 'remoteAddress'];
// An object with a `statusCode` and no keys but these counts as a response, such as pino's serializer writes.
const RESPONSE_KEYS = ['statusCode', 'statusMessage', 'headers'];

// Matches a URL's origin, such as `https://shop.example.com:8443`.
const URL_ORIGIN = /^https?:\/\/[^/?#]*/;

// Where loggers and tracers put the id by which all of one request's records can be found
const ID_KEYS = [
  'reqId',
  'requestId',
  'request_id',
  'req_id',
  'correlationId',
  'trace_id',
  'traceId',
  'jobId',
];
const ID_HEADERS = ['x-request-id', 'x-correlation-id'];
// How deep to look for an id in a request: enough for `req.raw.context.requestId`.
const MAX_ID_DEPTH = 3;
// These parts of a request are not searched for its id, because they hold data that the client sent.
const CLIENT_DATA_KEYS = ['body', 'query', 'params', 'headers', 'cookies'];

/**
 * Returns the method and URL if the value is a request: under `req`, or shaped like one under any other key.
 * `originalUrl` is preferred, because an Express router removes its own prefix from `url`.
 */
export function requestOf(key: string, value: unknown): HttpRequest | undefined {
  if (!isJsonObject(value) || typeof value.method !== 'string') return undefined;
  const url = value.originalUrl ?? value.url;
  const isRequest = key === 'req' || (REQUEST_SIGNS.some((name) => name in value) && !looksLikeError(value));
  return isRequest && typeof url === 'string' ? { method: value.method, url } : undefined;
}

/** Returns the status if one field's value is a response: under `res`, or shaped like one under any other key. */
export function statusInField(key: string, value: unknown): unknown {
  if (!isJsonObject(value)) return undefined;
  if (key === 'res') return value.statusCode ?? value.status;
  if (value.statusCode === undefined) return undefined;
  return Object.keys(value).every((name) => RESPONSE_KEYS.includes(name)) ? value.statusCode : undefined;
}

/**
 * Returns the request that was being served and its key, or undefined if there is none. Under a key other than `req`, a
 * request with an absolute URL does not count, because it is one that the program sent.
 */
export function servedRequestOf(record: LogRecord): [key: string, request: HttpRequest] | undefined {
  const underReq = requestOf('req', record.req);
  if (underReq) return ['req', underReq];
  for (const key in record) {
    const request = requestOf(key, record[key]);
    if (request?.url.startsWith('/')) return [key, request];
  }
  return undefined;
}

/**
 * Returns the record's HTTP status, or undefined. It is read from `res` if that is an object, and otherwise from the
 * record's `statusCode` field. If that gives no status, it is read from any other field that is shaped like a response.
 * `err` and `error` are skipped, because an error such as `{ statusCode: 500 }` has that shape too.
 */
export function responseStatusOf(record: LogRecord): number | undefined {
  let status = isJsonObject(record.res) ? statusInField('res', record.res) : record.statusCode;
  for (const key in record) if (key !== 'err' && key !== 'error') status ??= statusInField(key, record[key]);
  return typeof status === 'number' ? status : undefined;
}

/** Reads Google Cloud's `httpRequest` field. Returns undefined for a value of any other shape. */
export function googleRequestOf(
  httpRequest: unknown,
): { request: HttpRequest; status: number | undefined; latency: unknown } | undefined {
  if (!isJsonObject(httpRequest)) return undefined;
  const { requestMethod: method, requestUrl, status, latency } = httpRequest;
  if (typeof method !== 'string' || typeof requestUrl !== 'string') return undefined;
  const url = requestUrl.replace(URL_ORIGIN, '') || '/';
  return { request: { method, url }, status: Number.isInteger(status) ? Number(status) : undefined, latency };
}

/**
 * Returns each distinct id in a request: pino-http's `id`, a header such as `x-request-id`, and any of ID_KEYS. The
 * last kind is named by its path, such as `req.meta.requestId`. The path starts with `key`, the record's key for `req`.
 */
export function requestIdsOf(key: string, req: unknown): [name: string, id: unknown][] {
  if (!isJsonObject(req)) return [];
  const headers = isJsonObject(req.headers) ? req.headers : {};
  const ids: [string, unknown][] = [
    ['reqId', req.id],
    ...ID_HEADERS.map((name): [string, unknown] => [name, headers[name]]),
    ...nestedIds(req, key, MAX_ID_DEPTH),
  ];
  return ids.filter(
    ([, id], index) => id !== undefined && ids.findIndex(([, other]) => other === id) === index,
  );
}

/** Returns the ids in an object, each with its whole path from the record, such as `req.meta.requestId`. */
function nestedIds(object: LogRecord, path: string, depth: number): [path: string, id: unknown][] {
  const ids: [string, unknown][] = [];
  for (const key in object) {
    const value = object[key];
    if (ID_KEYS.includes(key) && isId(value)) ids.push([`${path}.${key}`, value]);
    else if (depth > 1 && isJsonObject(value) && !CLIENT_DATA_KEYS.includes(key))
      ids.push(...nestedIds(value, `${path}.${key}`, depth - 1));
  }
  return ids;
}

/** Returns the method and the path with no query, such as `GET /orders/7`. */
export function routeOf({ method, url }: HttpRequest): string {
  return `${method.toUpperCase()} ${withoutQuery(url)}`;
}

/**
 * Returns a condition for `pino-cant --where`, such as `reqId=7`, that selects all the records of this record's
 * request. Returns undefined if the record has no request id.
 */
export function requestConditionOf(record: LogRecord): string | undefined {
  const key = ID_KEYS.find((name) => isId(record[name]));
  if (key) return `${key}=${record[key]}`;
  const [requestKey = 'req'] = servedRequestOf(record) ?? [];
  const id = valueAt(record, [requestKey, 'id']);
  const name = requestKey === 'req' ? 'reqId' : `${requestKey}.id`;
  if (isId(id)) return `${name}=${id}`;
  const request = record[requestKey];
  return isJsonObject(request) ? nestedIds(request, requestKey, MAX_ID_DEPTH)[0]?.join('=') : undefined;
}

function isId(value: unknown): boolean {
  return (typeof value === 'string' && value !== '') || Number.isSafeInteger(value);
}
