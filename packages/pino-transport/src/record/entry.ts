import type { Settings } from '../settings.js';
import { correctRecord } from './corrections.js';
import { otherSchemaLevel, withPinoNames } from './other-schemas.js';
import { type LogRecord, parseRecord, valueAt } from './record.js';

/** A log record, with the text that it came from and the forms of it that later steps need. */
export interface LogEntry {
  /** The record exactly as it was parsed. */
  record: LogRecord;
  /** The record's source text. Absent for a record that was handed over as an object. */
  json?: string;
  /** What a log collector put in front, such as `web-1 | `. */
  prefix: string;
  /**
   * `record` with its time in milliseconds, and with the logger's own level and time if a logged field such as
   * `{ level: 3 }` overwrote them (see corrections.ts). Usually the same object as `record`.
   */
  correctedRecord: LogRecord;
  /** `correctedRecord` with Google Cloud's or Elastic's field names changed to pino's. Usually the same object too. */
  normalizedRecord: LogRecord;
  /** Undefined if the record has no level, or a label that is not known. */
  level: number | undefined;
}

// Text before a record, such as `web-1 | `, may itself contain `{"`, so parsing is tried from each `{"` in turn. These
// limits keep that search cheap on a line that holds no record.
const MAX_PARSE_ATTEMPTS = 3;
const MAX_PREFIX_LENGTH = 1024;

/** Returns the entry for an object, or for a line with or without a prefix. Undefined if the line holds no record. */
export function readEntry(input: string | LogRecord, settings: Settings): LogEntry | undefined {
  if (typeof input !== 'string') return toEntry(input, undefined, '', settings);
  const unprefixed = input[0] === '{' || /^\s*\{/.test(input) ? parseRecord(input) : undefined;
  if (unprefixed) return toEntry(unprefixed, input, '', settings);
  if (!input.trimEnd().endsWith('}')) return undefined;
  let start = input.indexOf('{"', input.search(/\S/) + 1);
  for (let tries = 0; start > 0 && start <= MAX_PREFIX_LENGTH && tries < MAX_PARSE_ATTEMPTS; tries++) {
    const json = input.slice(start);
    const record = parseRecord(json);
    // JSON without a level is something that the program printed, as in `got {"id":1}`.
    if (record && hasLevel(record, settings)) return toEntry(record, json, input.slice(0, start), settings);
    start = input.indexOf('{"', start + 1);
  }
  return undefined;
}

/** Whether the record has any level, under pino's key or where Google Cloud, Elastic or Logstash puts it. */
export function hasLevel(record: LogRecord, settings: Settings): boolean {
  return (rawLevelOf(record, settings) ?? otherSchemaLevel(record)) !== undefined;
}

/** Returns the value under the level's key: a number, a label, or anything else that was logged there. */
export function rawLevelOf(record: LogRecord, { levelKey, levelPath }: Settings): unknown {
  return record[levelKey] ?? valueAt(record, levelPath);
}

/** Returns the entry for a record that has already been parsed. The first three arguments are stored unchanged. */
export function toEntry(
  record: LogRecord,
  json: string | undefined,
  prefix: string,
  settings: Settings,
): LogEntry {
  const correctedRecord = correctRecord(record, json, settings);
  const normalizedRecord = withPinoNames(correctedRecord, settings) ?? correctedRecord;
  const level = settings.levels.numberOf(rawLevelOf(normalizedRecord, settings));
  return { record, json, prefix, correctedRecord, normalizedRecord, level };
}
