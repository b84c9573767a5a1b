// pino set up for Google Cloud or for Elastic's common schema (ECS) gives its own fields other names.

import type { Settings } from '../settings.js';
import type { Levels } from './levels.js';
import { isRecord, type LogRecord } from './record.js';
import { timeOf } from './time.js';

const GOOGLE_SEVERITY =
  /^(?:default|debug|info|notice|warning|error|critical|alert|emergency|trace|warn|fatal)$/i;
const OTHER_NAMES = [
  ['process.pid', 'pid'],
  ['host.hostname', 'hostname'],
  ['log.logger', 'name'],
  ['service.name', 'name'],
] as const;
// Each describes the logger, and is the same on every record.
const BOILERPLATE = ['ecs.version', 'event.dataset', 'logging.googleapis.com/insertId', '@type'];

/** A record's level, where a dialect keeps it. */
export function dialectLevel(record: LogRecord): [key: string, label: string] | undefined {
  const { severity, log, 'log.level': flat } = record;
  if (typeof flat === 'string') return ['log.level', flat];
  if (typeof severity === 'string' && GOOGLE_SEVERITY.test(severity)) return ['severity', severity];
  return isRecord(log) && typeof log.level === 'string' && '@timestamp' in record
    ? ['log', log.level]
    : undefined;
}

/** A copy with pino's names, or nothing if the record has those. A key that an option names stays where it is. */
export function inPinosTerms(record: LogRecord, settings: Settings): LogRecord | undefined {
  const [levelFrom, label = ''] = dialectLevel(record) ?? [];
  // A plain record may have a `severity` of the application's own.
  if (!levelFrom || (record.level !== undefined && 'msg' in record)) return undefined;
  const { options, levels, messageKey } = settings;
  const copy = new RenamedRecord(record, settings);

  if (options.levelKey === undefined) moveLevel(copy, levelFrom, label, levels);
  if (options.timestampKey === undefined) {
    for (const key of ['@timestamp', 'timestamp']) copy.move(key, 'time', timeOf(record[key]));
  }
  if (options.messageKey === undefined && messageKey !== 'message')
    copy.move('message', messageKey, record.message);
  for (const [from, to] of OTHER_NAMES) copy.move(from, to, record[from]);
  for (const key of BOILERPLATE) copy.drop(key);
  return copy.fields;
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
