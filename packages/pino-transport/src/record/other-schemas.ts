// A logger that is set up for Google Cloud, Elastic's common schema (ECS) or Logstash gives its own fields other names.

import type { Settings } from '../settings.js';
import { googleRequestOf } from './http.js';
import type { Levels } from './levels.js';
import { isRecord, type LogRecord, messageKeyOf, valueAt } from './record.js';
import { timeOf } from './time.js';

const GOOGLE_SEVERITY =
  /^(?:default|debug|info|notice|warning|error|critical|alert|emergency|trace|warn|fatal)$/i;
// A dialect's key, and pino's key for the same thing
const OTHER_NAMES = [
  ['process.pid', 'pid'],
  ['host.hostname', 'hostname'],
  ['log.logger', 'name'],
  ['service.name', 'name'],
] as const;
// These describe the logger, and are the same on every record.
const BOILERPLATE = ['ecs.version', 'event.dataset', 'logging.googleapis.com/insertId', '@type'];
// Cloud Logging adds these to each entry. They describe where the entry is stored, not the request.
const GOOGLE_ENTRY_KEYS = [
  'insertId',
  'logName',
  'receiveTimestamp',
  'resource',
  'labels',
  'spanId',
  'traceSampled',
];

/** Returns the key and the label of a level in a dialect's form, or undefined if the record has none. */
export function dialectLevel(record: LogRecord): [key: string, label: string] | undefined {
  const { severity, log, 'log.level': flat } = record;
  if (typeof flat === 'string') return ['log.level', flat];
  if (typeof severity === 'string' && GOOGLE_SEVERITY.test(severity)) return ['severity', severity];
  const fields = record['@fields'];
  if (isRecord(fields) && typeof fields.level === 'string') return ['@fields', fields.level];
  // gcloud leaves out a severity of DEFAULT.
  if ('httpRequest' in record && 'logName' in record) return ['severity', 'DEFAULT'];
  return isRecord(log) && typeof log.level === 'string' && '@timestamp' in record
    ? ['log', log.level]
    : undefined;
}

/**
 * Returns a copy of the record with pino's field names, or undefined if the record is in no dialect. A key that an
 * option names is not renamed.
 */
export function withPinoNames(record: LogRecord, settings: Settings): LogRecord | undefined {
  const [levelFrom, label = ''] = dialectLevel(record) ?? [];
  // A plain record may have a `severity` of the application's own.
  if (!levelFrom || (record.level !== undefined && 'msg' in record)) return undefined;
  const { options, levels, messageKey } = settings;
  const copy = new RenamedRecord(levelFrom === '@fields' ? fromLogstash(record) : record, settings);

  if (options.levelKey === undefined) moveLevel(copy, levelFrom, label, levels);
  if (options.timestampKey === undefined) {
    for (const key of ['@timestamp', 'timestamp']) copy.move(key, 'time', timeOf(record[key]));
  }
  if (options.messageKey === undefined && messageKey !== 'message')
    copy.move('message', messageKey, copy.fields.message);
  for (const [from, to] of OTHER_NAMES) copy.move(from, to, record[from]);
  for (const key of BOILERPLATE) copy.drop(key);
  moveHttpRequest(copy, messageKey);
  return copy.fields;
}

/**
 * Turns Google's `httpRequest` into pino-http's `req` and `res`, where the request is the news: in a record of a server
 * error, and in Cloud Run's request entries, which have no message.
 */
function moveHttpRequest(copy: RenamedRecord, messageKey: string): void {
  const { fields } = copy;
  const served = googleRequestOf(fields.httpRequest);
  if (!served || 'req' in fields || 'res' in fields) return;
  const { request, status, latency } = served;
  if (messageKeyOf(fields, messageKey) in fields && !(status !== undefined && status >= 500)) return;
  copy.move('httpRequest', 'req', request);
  if (status !== undefined) fields.res = { statusCode: status };
  if (latency !== undefined) fields.latency ??= latency;
  if (!('logName' in fields)) return;
  copy.move('resource', 'name', valueAt(fields, ['resource', 'labels', 'service_name']));
  for (const key of GOOGLE_ENTRY_KEYS) copy.drop(key);
}

/** winston's `format.logstash()` moves everything but the message and the time under `@fields`. */
function fromLogstash({ '@fields': fields, '@message': message, ...others }: LogRecord): LogRecord {
  return { ...(fields as LogRecord), ...(message !== undefined && { message }), ...others };
}

function moveLevel(copy: RenamedRecord, from: string, label: string, levels: Levels): void {
  // Google's DEFAULT means that no severity was given.
  copy.fields.level ??= levels.numberOf(/^default$/i.test(label) ? 'info' : label) ?? label;
  const holdsMore = from === 'log' && Object.keys(copy.fields.log as LogRecord).length > 1;
  if (!holdsMore) copy.drop(from);
}

/** A copy of a record, in which a key that an option names cannot be dropped or moved. */
class RenamedRecord {
  readonly fields: LogRecord;
  readonly #namedKeys: (string | undefined)[];

  constructor(record: LogRecord, { options }: Settings) {
    const { levelKey, timestampKey, messageKey, include } = options;
    this.fields = { ...record };
    const named = [levelKey, timestampKey, messageKey, ...(include?.split(',') ?? [])];
    this.#namedKeys = named.map((name) => name?.replaceAll('\\', ''));
  }

  drop(key: string): void {
    if (!this.#namedKeys.includes(key)) delete this.fields[key];
  }

  move(from: string, to: string, value: unknown): void {
    if (value === undefined || this.fields[to] !== undefined || this.#namedKeys.includes(from)) return;
    delete this.fields[from];
    this.fields[to] = value;
  }
}
