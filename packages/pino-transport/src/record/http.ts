// What a record says of the request that was being served.
import { isFailure, withoutQuery } from '@cant/core/internal';
import { isRecord, type LogRecord, valueAt } from './record.js';

export interface Request {
  method: string;
  url: string;
}

// What pino's serializers, and Fastify's, give beside a request's method and URL, and for a response
const REQUEST_SIGNS = ['headers', 'originalUrl', 'remoteAddress'];
const RESPONSE_KEYS = ['statusCode', 'statusMessage', 'headers'];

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

/** Under `req`, or by its shape under any other key. An Express router takes its own prefix off `url`. */
export function requestOf(key: string, value: unknown): Request | undefined {
  if (!isRecord(value) || typeof value.method !== 'string') return undefined;
  const url = value.originalUrl ?? value.url;
  const isRequest = key === 'req' || (REQUEST_SIGNS.some((sign) => sign in value) && !isFailure(value));
  return isRequest && typeof url === 'string' ? { method: value.method, url } : undefined;
}

/** A response's, under `res` or by its shape under any other key. */
export function statusOf(key: string, value: unknown): unknown {
  if (!isRecord(value)) return undefined;
  if (key === 'res') return value.statusCode ?? value.status;
  if (value.statusCode === undefined) return undefined;
  return Object.keys(value).every((name) => RESPONSE_KEYS.includes(name)) ? value.statusCode : undefined;
}

/** The request that was being served, and its key. One that the program made itself has a whole URL. */
export function servedRequestOf(record: LogRecord): [key: string, request: Request] | undefined {
  const usual = requestOf('req', record.req);
  if (usual) return ['req', usual];
  for (const key in record) {
    const request = requestOf(key, record[key]);
    if (request?.url.startsWith('/')) return [key, request];
  }
  return undefined;
}

/** That of the record's response, else of a field of its own. */
export function responseStatusOf(record: LogRecord): number | undefined {
  let status = isRecord(record.res) ? statusOf('res', record.res) : record.statusCode;
  for (const key in record) if (key !== 'err' && key !== 'error') status ??= statusOf(key, record[key]);
  return typeof status === 'number' ? status : undefined;
}

/** pino-http's `req.id`, and the id that a proxy or a caller gave the request. */
export function requestIdsOf(req: unknown): [key: string, id: unknown][] {
  if (!isRecord(req)) return [];
  const headers = isRecord(req.headers) ? req.headers : {};
  const given = ['x-request-id', 'x-correlation-id'].filter((name) => headers[name] !== req.id);
  return [['reqId', req.id], ...given.map((name): [string, unknown] => [name, headers[name]])];
}

/** `GET /orders/7` */
export function routeOf({ method, url }: Request): string {
  return `${method.toUpperCase()} ${withoutQuery(url)}`;
}

/** `reqId=7`: a condition for `--where` that selects the other records of this one's request. */
export function lookupOf(record: LogRecord): string | undefined {
  const key = ID_KEYS.find((name) => isId(record[name]));
  if (key) return `${key}=${record[key]}`;
  const [requestKey = 'req'] = servedRequestOf(record) ?? [];
  const id = valueAt(record, [requestKey, 'id']);
  const name = requestKey === 'req' ? 'reqId' : `${requestKey}.id`;
  return isId(id) ? `${name}=${id}` : undefined;
}

function isId(value: unknown): boolean {
  return (typeof value === 'string' && value !== '') || Number.isSafeInteger(value);
}
