import type { Settings } from '../settings.js';
import { corrected } from './corrections.js';
import { dialectLevel, inPinosTerms } from './dialect.js';
import { type LogRecord, parseRecord, valueAt } from './record.js';

/** A record, with the text it came from. */
export interface Entry {
  record: LogRecord;
  /** Absent for a record that was handed over as an object. */
  json?: string;
  /** What a log collector put in front, such as `web-1 | `. */
  prefix: string;
  /** With its level and its time as they were meant. It is mostly `record` itself. */
  meant: LogRecord;
  /** That, with pino's names for its fields if it is in a dialect. */
  inPinosTerms: LogRecord;
  level: number | undefined;
}

// A prefix can hold a brace of its own, but a line of prose must not cost a parse for each one.
const MAX_TRIES = 3;
const MAX_PREFIX_LENGTH = 1024;

/** Nothing for a line that holds no record. */
export function readEntry(input: string | LogRecord, settings: Settings): Entry | undefined {
  if (typeof input !== 'string') return toEntry(input, undefined, '', settings);
  const whole = input[0] === '{' || /^\s*\{/.test(input) ? parseRecord(input) : undefined;
  if (whole) return toEntry(whole, input, '', settings);
  if (!input.trimEnd().endsWith('}')) return undefined;
  let start = input.indexOf('{"', input.search(/\S/) + 1);
  for (let tries = 0; start > 0 && start <= MAX_PREFIX_LENGTH && tries < MAX_TRIES; tries++) {
    const json = input.slice(start);
    const record = parseRecord(json);
    // Without a level it is a program's own print, as in `got {"id":1}`.
    if (record && hasLevel(record, settings)) return toEntry(record, json, input.slice(0, start), settings);
    start = input.indexOf('{"', start + 1);
  }
  return undefined;
}

export function hasLevel(record: LogRecord, settings: Settings): boolean {
  return (writtenLevel(record, settings) ?? dialectLevel(record)) !== undefined;
}

export function writtenLevel(record: LogRecord, { levelKey, levelPath }: Settings): unknown {
  return record[levelKey] ?? valueAt(record, levelPath);
}

export function toEntry(
  record: LogRecord,
  json: string | undefined,
  prefix: string,
  settings: Settings,
): Entry {
  const meant = corrected(record, json, settings);
  const renamed = inPinosTerms(meant, settings) ?? meant;
  const level = settings.levels.numberOf(writtenLevel(renamed, settings));
  return { record, json, prefix, meant, inPinosTerms: renamed, level };
}
