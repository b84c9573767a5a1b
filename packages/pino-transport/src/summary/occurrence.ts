// Reduces the log record of one failure to what the `pino-cant` command needs to group and count it.

import { generalizePath, maskProperty, maskText } from '@cant/core/internal';
import type { LogEntry } from '../record/entry.js';
import { type ErrorRecord, withNestedFields } from '../record/error-record.js';
import { requestConditionOf, responseStatusOf, servedRequestOf } from '../record/http.js';
import { ERROR_LEVEL } from '../record/levels.js';
import { scalarText } from '../record/message.js';
import { isJsonObject, type LogRecord, valueAt } from '../record/record.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import type { FingerprintGroup } from './fingerprint-groups.js';
import { type IdentifiedError, identifyMessage, identifyWithCache } from './identify.js';
import { printableText } from './safe-text.js';

/** One logged failure, with or without an error object. The strings declared here are safe to print. */
export interface Occurrence extends IdentifiedError {
  time: number | undefined;
  level: number | undefined;
  /** The level on pino's usual scale, where error is 50. */
  levelRank: number;
  program: string;
  host: string;
  /** The route or the job that failed, such as `GET /orders/…` or `job mail`. Empty if the record names neither. */
  task: string;
  /** For a record with no error object: a field that explains the failure, such as `reason: db timeout`. */
  explanation?: string;
  /** The request's id, such as `reqId=7`, which `pino-cant --where` takes to find its other records. May be empty. */
  requestCondition: string;
  /** The same for all records of one request. Empty if the record has no request id. */
  requestKey: string;
  /** Whether the record has a response of 500 or more. */
  isServerError: boolean;
  /** Whether the record gives a response's status and no cause, as pino-http's `failed with status code 500` does. */
  isStatusOnly: boolean;
  /** Set for a response of 500 or more whose record is below level error and has no error object. */
  isResponseWithoutError?: boolean;
  /**
   * Set only for `--format json`, which counts errors by their fingerprint (a hash that logs store) as well as by
   * problem. It holds this error's fingerprint with a count of 1, ready to be merged with the others that share it.
   */
  fingerprintGroup?: FingerprintGroup;
}

export const PROBLEM_ID_LENGTH = 7;

// Matches the error that pino-http makes up for a response of 500 or more when it has not been given the real one.
const STATUS_ONLY_MESSAGE = /^failed with status code \d+$/;
const EXPLANATION_KEYS = ['reason', 'detail', 'cause', 'code'];
const MAX_EXPLANATION_LENGTH = 1000;
const MAX_TASK_LENGTH = 500;
const JOB_KEYS = ['job', 'jobName', 'task', 'queue'];
// The keys that access logs other than pino-http use: the Elastic Common Schema's, express-winston's, and plain ones.
const ACCESS_LOG_FORMS = [
  { status: 'http.response.status_code', method: 'http.request.method', url: 'url.path' },
  { status: 'meta.res.statusCode', method: 'meta.req.method', url: 'meta.req.url' },
  { status: 'status', method: 'method', url: 'url' },
];

/** Returns the occurrence for an error record. `json` is the record's text, which lets identify.ts use its cache. */
export function errorOccurrence(
  errorRecord: ErrorRecord,
  json: string | undefined,
  settings: Settings,
): Occurrence {
  const { record, foundError } = errorRecord;
  const message = statusOnlyMessage(errorRecord);
  const identified = message ? identifyMessage(message, record) : identifyWithCache(errorRecord, json);
  const occurrence = toOccurrence(errorRecord, identified, message !== undefined, settings);
  if (!foundError)
    occurrence.explanation = explanationOf(withNestedFields(record, settings.options.nestedKey));
  return occurrence;
}

/** Returns a text such as `reason: db timeout`, with any id replaced by `…`, or undefined if there is no such field. */
function explanationOf(record: LogRecord): string | undefined {
  const key = EXPLANATION_KEYS.find((name) => typeof record[name] === 'string' && record[name]);
  // `maskProperty` hides the value if it is a secret, since a `code` may be a login code.
  const text = key && scalarText(maskProperty(record, key))?.slice(0, MAX_EXPLANATION_LENGTH);
  return text && `${key}: ${identifyMessage(text, {}).identity.pattern}`;
}

/** Takes a record that is not an error. Returns an occurrence if its HTTP status is 500 or more, or else undefined. */
export function responseOccurrence(
  { normalizedRecord, level }: LogEntry,
  settings: Settings,
): Occurrence | undefined {
  const record = withPinoResponse(withNestedFields(normalizedRecord, settings.options.nestedKey));
  const status = responseStatusOf(record) ?? 0;
  if (status < 500) return undefined;
  const identified = identifyMessage(statusMessage(status), record);
  const program = settings.options.program ?? printableText(record.name);
  const occurrence = toOccurrence({ record, level, program }, identified, true, settings);
  occurrence.isResponseWithoutError = true;
  return occurrence;
}

/** Returns the id that `--summary` prints for a problem. A problem is the group of all errors that have one `hash`. */
export function problemIdOf({ hash }: { hash: string }): string {
  return hash.slice(0, PROBLEM_ID_LENGTH);
}

/** Whether the error is at level error or above, or has a response of 500 or more. */
export function isSerious({ levelRank, isServerError }: Occurrence): boolean {
  return levelRank >= ERROR_LEVEL || isServerError;
}

/** Returns `failed with status code N` for a record that says no more than that, and otherwise undefined. */
function statusOnlyMessage({ foundError, context }: ErrorRecord): string | undefined {
  const status = context.record?.responseStatus ?? 0;
  // An access log's record, such as Cloud Run's, has no error and no message. Make one up for a status of 400 or more.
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
    // The key includes the host and the pid, because pino-http numbers each process's requests from 1.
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

/** Returns a path or a job's name with its ids replaced by `…`, and with any secrets removed. */
function generalName(pathOrName: string): string {
  return maskText(generalizePath(pathOrName.slice(0, MAX_TASK_LENGTH)));
}

/** Returns a copy with pino's `req` and `res` if the record has one of `ACCESS_LOG_FORMS`, or else the record. */
function withPinoResponse(record: LogRecord): LogRecord {
  if (responseStatusOf(record) !== undefined) return record;
  const field = (path: string): unknown => record[path] ?? valueAt(record, path.split('.'));
  for (const paths of ACCESS_LOG_FORMS) {
    const statusCode = field(paths.status);
    if (typeof statusCode !== 'number') continue;
    const [method, url] = [field(paths.method), field(paths.url) ?? record.path];
    // A top-level `status` could mean anything, so it needs a URL such as `/orders` beside it, or a method and no URL.
    // An absolute URL does not count, because it belongs to a request that the program sent.
    const isServed = typeof url === 'string' ? url.startsWith('/') : typeof method === 'string';
    if (paths.status === 'status' && !isServed) continue;
    return { req: { method, url }, ...record, res: { statusCode } };
  }
  return record;
}
