// Reduces one error record to what the summary, the gate and --problem need.

import { generalizePath, maskProperty, maskText } from '@cant/core/internal';
import type { LogEntry } from '../record/entry.js';
import { type ErrorRecord, withNestedFields } from '../record/error-record.js';
import { requestConditionOf, responseStatusOf, servedRequestOf } from '../record/http.js';
import { scalarText } from '../record/message.js';
import { isJsonObject, type LogRecord, valueAt } from '../record/record.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import type { FingerprintGroup } from './fingerprint-groups.js';
import { type IdentifiedError, identifyFixedMessage, identifyWithCache } from './identify.js';
import { printableText } from './safe-text.js';

/** One logged error. The strings outside `identity` have been escaped, and so are safe to print. */
export interface Occurrence extends IdentifiedError {
  time: number | undefined;
  level: number | undefined;
  /** The level on pino's usual scale, where error is 50. */
  levelRank: number;
  program: string;
  host: string;
  /** The route or the job that failed, such as `GET /orders/…` or `job mail`. Empty if the record names neither. */
  task: string;
  /** For a record with no error: a field that says why, without its ids, such as `reason: db timeout`. */
  explanation?: string;
  /** A condition for `--where` that finds the request's other records, such as `reqId=7`. May be empty. */
  requestCondition: string;
  /** The same for all records of one request. Empty if the record has no request id. */
  requestKey: string;
  /** Whether the record has a response of 500 or more. */
  isServerError: boolean;
  /** Whether the record gives a response's status and no cause, as pino-http's `failed with status code 500` does. */
  isStatusOnly: boolean;
  /** Set for a response of 500 or more whose record is below level error and carries no error. */
  isResponseWithoutError?: boolean;
  /** Set only for `--format json`, because a fingerprint is slow to compute. */
  fingerprintGroup?: FingerprintGroup;
}

// Values of `Occurrence.levelRank`
export const WARN_RANK = 40;
export const ERROR_RANK = 50;
export const FATAL_RANK = 60;

export const PROBLEM_ID_LENGTH = 7;

// pino-http makes this error up for a response of 500 or more when it has not been given the real one.
const STATUS_ONLY_MESSAGE = /^failed with status code \d+$/;
const EXPLANATION_KEYS = ['reason', 'detail', 'cause', 'code'];
const MAX_EXPLANATION_LENGTH = 1000;
const JOB_KEYS = ['job', 'jobName', 'task', 'queue'];
// Where other access loggers put a response: ECS, express-winston, and flat fields.
const ACCESS_LOG_FORMS = [
  { status: 'http.response.status_code', method: 'http.request.method', url: 'url.path' },
  { status: 'meta.res.statusCode', method: 'meta.req.method', url: 'meta.req.url' },
  { status: 'status', method: 'method', url: 'url' },
];

/** Returns the occurrence for an error record. `json` is the record's text, if that is available. */
export function errorOccurrence(
  error: ErrorRecord,
  json: string | undefined,
  settings: Settings,
): Occurrence {
  const message = statusOnlyMessage(error);
  const identified = message ? identifyFixedMessage(message, error.record) : identifyWithCache(error, json);
  const occurrence = toOccurrence(error, identified, message !== undefined, settings);
  if (!error.foundError)
    occurrence.explanation = explanationOf(withNestedFields(error.record, settings.options.nestedKey));
  return occurrence;
}

/** Returns a text such as `reason: db timeout`, or undefined if the record has no such field. */
function explanationOf(record: LogRecord): string | undefined {
  const key = EXPLANATION_KEYS.find((name) => typeof record[name] === 'string' && record[name]);
  // A `code` may be a login code, so the value is masked as it would be on an error line.
  const text = key && scalarText(maskProperty(record, key))?.slice(0, MAX_EXPLANATION_LENGTH);
  return text && `${key}: ${identifyFixedMessage(text, {}).identity.pattern}`;
}

/**
 * Returns an occurrence for a record that carries no error but has a response of 500 or more. Returns undefined for
 * any other record.
 */
export function responseOccurrence(
  { normalizedRecord, level }: LogEntry,
  settings: Settings,
): Occurrence | undefined {
  const record = withPinoResponse(withNestedFields(normalizedRecord, settings.options.nestedKey));
  const status = responseStatusOf(record) ?? 0;
  if (status < 500) return undefined;
  const identified = identifyFixedMessage(statusMessage(status), record);
  const program = settings.options.program ?? printableText(record.name);
  const occurrence = toOccurrence({ record, level, program }, identified, true, settings);
  occurrence.isResponseWithoutError = true;
  return occurrence;
}

/** Returns the short id that users see. */
export function problemIdOf({ hash }: { hash: string }): string {
  return hash.slice(0, PROBLEM_ID_LENGTH);
}

/** Whether the error is at level error or above, or has a response of 500 or more. `--gate` looks only at those. */
export function isSerious({ levelRank, isServerError }: Occurrence): boolean {
  return levelRank >= ERROR_RANK || isServerError;
}

/** Returns `failed with status code N` for a record that says no more than that, and otherwise undefined. */
function statusOnlyMessage({ foundError, context }: ErrorRecord): string | undefined {
  const status = context.record?.responseStatus ?? 0;
  // An access log's record, such as Cloud Run's, has neither an error nor a message.
  if (!foundError)
    return !context.message && context.request && status >= 400 ? statusMessage(status) : undefined;
  const message = isJsonObject(foundError.error) ? foundError.error.message : undefined;
  return typeof message === 'string' && STATUS_ONLY_MESSAGE.test(message) ? message : undefined;
}

function statusMessage(status: number): string {
  return `failed with status code ${status}`;
}

function toOccurrence(
  { record, level, program }: Pick<ErrorRecord, 'record' | 'level' | 'program'>,
  { identity, hash }: IdentifiedError,
  isStatusOnly: boolean,
  settings: Settings,
): Occurrence {
  const fields = withNestedFields(record, settings.options.nestedKey);
  const host = printableText(record.hostname);
  const requestCondition = printableText(requestConditionOf(fields));
  return {
    identity,
    hash,
    time: recordTime(record, settings.timestampKey),
    level,
    levelRank: settings.levels.rankOf(level),
    program: printableText(program),
    host,
    task: taskOf(fields),
    requestCondition,
    // pino-http numbers each process's requests from 1.
    requestKey:
      requestCondition && `${host} ${typeof record.pid === 'number' ? record.pid : ''} ${requestCondition}`,
    isServerError: (responseStatusOf(fields) ?? 0) >= 500,
    isStatusOnly,
  };
}

/** Returns the route or the job that the record names, or an empty string. */
function taskOf(record: LogRecord): string {
  const request = servedRequestOf(record)?.[1];
  if (request) return printableText(`${request.method.toUpperCase()} ${generalName(request.url)}`);
  for (const key of JOB_KEYS) {
    const value = record[key];
    const name = isJsonObject(value) ? value.name : value;
    if (typeof name === 'string' && name)
      return printableText(`${key.replace('Name', '')} ${generalName(name)}`);
  }
  return '';
}

/** Returns a path or a job's name with its ids replaced by `…`, and with secrets masked. */
function generalName(pathOrName: string): string {
  return maskText(generalizePath(pathOrName.slice(0, 500)));
}

/**
 * Returns a copy with pino's `req` and `res` if the record has one of `ACCESS_LOG_FORMS`, or else the record itself.
 */
function withPinoResponse(record: LogRecord): LogRecord {
  if (responseStatusOf(record) !== undefined) return record;
  const field = (path: string): unknown => record[path] ?? valueAt(record, path.split('.'));
  for (const paths of ACCESS_LOG_FORMS) {
    const statusCode = field(paths.status);
    if (typeof statusCode !== 'number') continue;
    const [method, url] = [field(paths.method), field(paths.url) ?? record.path];
    // A bare `status` may be anything's, and a whole URL is that of a request that the program sent.
    const isServed = typeof url === 'string' ? url.startsWith('/') : typeof method === 'string';
    if (paths.status === 'status' && !isServed) continue;
    return { req: { method, url }, ...record, res: { statusCode } };
  }
  return record;
}
