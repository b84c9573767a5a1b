// What a record says of the request that was being served.
import { isRecord, type LogRecord } from './record.js';

export interface Request {
  method: string;
  url: string;
}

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
