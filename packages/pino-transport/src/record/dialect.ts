// pino set up for Google Cloud or for Elastic's common schema (ECS) gives its own fields other names.
import type { Settings } from '../settings.js';
import { isRecord, type LogRecord } from './record.js';
import { timeOf } from './time.js';

const GOOGLE_SEVERITY =
  /^(?:default|debug|info|notice|warning|error|critical|alert|emergency|trace|warn|fatal)$/i;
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
  const copy = { ...record };
  const named = [
    options.levelKey,
    options.timestampKey,
    options.messageKey,
    ...(options.include?.split(',') ?? []),
  ];
  const isFree = (key: string): boolean => !named.some((name) => name?.replaceAll('\\', '') === key);
  const drop = (key: string): boolean => isFree(key) && delete copy[key];
  const move = (from: string, to: string, value: unknown = copy[from]): void => {
    if (value !== undefined && copy[to] === undefined && drop(from)) copy[to] = value;
  };

  if (options.levelKey === undefined) {
    copy.level ??= /^default$/i.test(label) ? levels.numberOf('info') : (levels.numberOf(label) ?? label);
    if (levelFrom !== 'log' || Object.keys(copy.log as LogRecord).length === 1) drop(levelFrom);
  }
  if (options.timestampKey === undefined) {
    for (const key of ['@timestamp', 'timestamp'])
      if (timeOf(copy[key])) move(key, 'time', timeOf(copy[key]));
  }
  if (options.messageKey === undefined && messageKey !== 'message') move('message', messageKey);
  move('process.pid', 'pid');
  move('host.hostname', 'hostname');
  move('log.logger', 'name');
  move('service.name', 'name');
  for (const key of BOILERPLATE) drop(key);
  return copy;
}
