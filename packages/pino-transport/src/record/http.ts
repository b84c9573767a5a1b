// What a record says of the request that was being served.
import { withoutQuery } from '@cant/core/internal';
import { isRecord, type LogRecord } from './record.js';

export interface Request {
  method: string;
  url: string;
}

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

export function requestOf(req: unknown): Request | undefined {
  if (!isRecord(req) || typeof req.method !== 'string' || typeof req.url !== 'string') return undefined;
  return { method: req.method, url: req.url };
}

/** Under `res`, as pino's serializer has it, or in a field of its own. */
export function responseStatusOf({ res, statusCode }: LogRecord): number | undefined {
  const status = isRecord(res) ? (res.statusCode ?? res.status) : statusCode;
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
  const id = isRecord(record.req) ? record.req.id : undefined;
  return isId(id) ? `reqId=${id}` : undefined;
}

function isId(value: unknown): boolean {
  return (typeof value === 'string' && value !== '') || Number.isSafeInteger(value);
}
