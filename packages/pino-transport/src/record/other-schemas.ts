// Converts records in the schemas of Google Cloud, Elastic and Logstash to pino's.
import type { Settings } from '../settings.js';
import { googleRequestOf } from './http.js';
import type { Levels } from './levels.js';
import { isJsonObject, type LogRecord, messageKeyOf, valueAt } from './record.js';
import { timeOf } from './time.js';

const GOOGLE_SEVERITY =
  /^(?:default|debug|info|notice|warning|error|critical|alert|emergency|trace|warn|fatal)$/i;
// Each pair is a key in Elastic's schema, and pino's key for the same value.
const PINO_KEYS = [
  ['process.pid', 'pid'],
  ['host.hostname', 'hostname'],
  ['log.logger', 'name'],
  ['service.name', 'name'],
] as const;
// These are dropped, because they are meant for the log service and say nothing about what the application did.
const LOG_SERVICE_KEYS = ['ecs.version', 'event.dataset', 'logging.googleapis.com/insertId', '@type'];
// Google Cloud Logging's own metadata on a request's record. It is dropped, so that the request is easy to see.
const GOOGLE_ENTRY_KEYS = [
  'insertId',
  'logName',
  'receiveTimestamp',
  'resource',
  'labels',
  'spanId',
  'traceSampled',
];

/**
 * Returns the top-level key that holds the level, and the level's label, if the record is in one of these schemas.
 * Under the keys `@fields` and `log`, the label is in an object's `level` property.
 */
export function otherSchemaLevel(record: LogRecord): [key: string, label: string] | undefined {
  const { severity, log, 'log.level': ecsLevel } = record;
  if (typeof ecsLevel === 'string') return ['log.level', ecsLevel];
  if (typeof severity === 'string' && GOOGLE_SEVERITY.test(severity)) return ['severity', severity];
  const fields = record['@fields'];
  if (isJsonObject(fields) && typeof fields.level === 'string') return ['@fields', fields.level];
  // A Cloud Logging request entry with no severity has the DEFAULT one, which gcloud leaves out.
  if ('httpRequest' in record && 'logName' in record) return ['severity', 'DEFAULT'];
  return isJsonObject(log) && typeof log.level === 'string' && '@timestamp' in record
    ? ['log', log.level]
    : undefined;
}

/**
 * Returns a copy of the record as pino would have written it, or undefined if it is in none of these schemas. Fields
 * get pino's names, the level becomes a number, `httpRequest` may become `req` and `res`, and the log service's
 * metadata is dropped. A key that the user gave in an option, such as `messageKey` or `include`, is left as it is.
 */
export function withPinoNames(record: LogRecord, settings: Settings): LogRecord | undefined {
  const [levelKey, label = ''] = otherSchemaLevel(record) ?? [];
  // A record with `level` and `msg` is pino's already, and any `severity` in it is the application's own field.
  if (!levelKey || (record.level !== undefined && 'msg' in record)) return undefined;
  const { options, levels, messageKey } = settings;
  const copy = new RenamedRecord(levelKey === '@fields' ? fromLogstash(record) : record, settings);

  if (options.levelKey === undefined) moveLevel(copy, levelKey, label, levels);
  if (options.timestampKey === undefined) {
    for (const key of ['@timestamp', 'timestamp']) copy.move(key, 'time', timeOf(record[key]));
  }
  if (options.messageKey === undefined && messageKey !== 'message')
    copy.move('message', messageKey, copy.fields.message);
  for (const [from, to] of PINO_KEYS) copy.move(from, to, record[from]);
  for (const key of LOG_SERVICE_KEYS) copy.drop(key);
  moveHttpRequest(copy, messageKey);
  return copy.fields;
}

/**
 * Turns Google's `httpRequest` into pino-http's `req` and `res`, so that an error line can name the route. It does so
 * only if the status is 500 or more, or if the record has no message, as is usual in Cloud Run's request entries.
 */
function moveHttpRequest(copy: RenamedRecord, messageKey: string): void {
  const { fields } = copy;
  const http = googleRequestOf(fields.httpRequest);
  if (!http || 'req' in fields || 'res' in fields) return;
  const { request, status, latency } = http;
  if (messageKeyOf(fields, messageKey) in fields && !(status !== undefined && status >= 500)) return;
  copy.move('httpRequest', 'req', request);
  if (status !== undefined) fields.res = { statusCode: status };
  if (latency !== undefined) fields.latency ??= latency;
  // Only an entry that was exported from Google Cloud Logging has a `logName`, and the keys handled below.
  if (!('logName' in fields)) return;
  copy.move('resource', 'name', valueAt(fields, ['resource', 'labels', 'service_name']));
  for (const key of GOOGLE_ENTRY_KEYS) copy.drop(key);
}

/** Flattens a record from winston's `format.logstash()`, which puts most fields under `@fields`. */
function fromLogstash({ '@fields': fields, '@message': message, ...others }: LogRecord): LogRecord {
  return { ...(fields as LogRecord), ...(message !== undefined && { message }), ...others };
}

/** Sets pino's `level` from the label, and drops the key `from` unless it holds more than the level. */
function moveLevel(copy: RenamedRecord, from: string, label: string, levels: Levels): void {
  // Google's DEFAULT means that no severity was given.
  copy.fields.level ??= levels.numberOf(/^default$/i.test(label) ? 'info' : label) ?? label;
  const hasOtherMembers = from === 'log' && Object.keys(copy.fields.log as LogRecord).length > 1;
  if (!hasOtherMembers) copy.drop(from);
}

/** A copy of a record whose keys can be dropped or renamed, except for the keys that the user gave in an option. */
class RenamedRecord {
  readonly fields: LogRecord;
  readonly #keysInOptions: (string | undefined)[];

  constructor(record: LogRecord, { options }: Settings) {
    const { levelKey, timestampKey, messageKey, include } = options;
    this.fields = { ...record };
    const optionValues = [levelKey, timestampKey, messageKey, ...(include?.split(',') ?? [])];
    this.#keysInOptions = optionValues.map((name) => name?.replaceAll('\\', ''));
  }

  drop(key: string): void {
    if (!this.#keysInOptions.includes(key)) delete this.fields[key];
  }

  /** Replaces the key `from` with `to`, unless `value` is undefined, `to` is in use, or an option names `from`. */
  move(from: string, to: string, value: unknown): void {
    if (value === undefined || this.fields[to] !== undefined || this.#keysInOptions.includes(from)) return;
    delete this.fields[from];
    this.fields[to] = value;
  }
}
