// Where JSON.parse, or pino-pretty, would take a record to say something else than it does.
import type { Settings } from '../settings.js';
import type { LogRecord } from './record.js';
import { isInOtherUnit, timeOf } from './time.js';

// {"level":50, or {"level":"error",
const FIRST_MEMBER = /^\s*\{"([^"\\]+)":(?:(\d+)|"([^"\\]*)"),/;

/** A copy with pino's own level and a time in milliseconds, or the record itself if it has those. */
export function corrected(record: LogRecord, json: string | undefined, settings: Settings): LogRecord {
  return withMilliseconds(withFirstLevel(record, json, settings.levelKey), settings);
}

/** `logger.error({ level: 3 })` writes the key twice. pino's is the first, and JSON.parse keeps the last. */
function withFirstLevel(record: LogRecord, json: string | undefined, levelKey: string): LogRecord {
  if (json === undefined || opensWith(json, levelKey, record[levelKey])) return record;
  const [, key, number, label] = FIRST_MEMBER.exec(json) ?? [];
  const level = label ?? Number(number);
  if (key !== levelKey || record[key] === level) return record;
  return { ...record, [key]: level, loggedLevel: record[key] };
}

/** The usual case, which is quicker to see than to match. */
function opensWith(json: string, key: string, level: unknown): boolean {
  return typeof level === 'number' && json.startsWith(`${level},`, '{"":'.length + key.length);
}

function withMilliseconds(record: LogRecord, { timestampKey, options }: Settings): LogRecord {
  const key = timestampKey in record ? timestampKey : 'timestamp';
  // With no translation, the time is to be shown as it was written.
  if (options.translateTime === false || !isInOtherUnit(record[key])) return record;
  return { ...record, [key]: timeOf(record[key]) };
}
