/** A parsed log line. */
export type LogRecord = Record<string, unknown>;

/** A record, with the text it came from. */
export interface Entry {
  record: LogRecord;
  /** Absent for a record that was handed over as an object. */
  json?: string;
  /** What a log collector put in front, such as `web-1 | `. */
  prefix: string;
}

// A prefix can hold a brace of its own, but a line of prose must not cost a parse for each one.
const MAX_TRIES = 3;
const MAX_PREFIX_LENGTH = 1024;

/** Nothing for a line that holds no record. */
export function parseLine(line: string, levelPath: readonly string[]): Entry | undefined {
  const whole = line[0] === '{' || /^\s*\{/.test(line) ? parseRecord(line) : undefined;
  if (whole) return { record: whole, json: line, prefix: '' };
  if (!line.trimEnd().endsWith('}')) return undefined;
  let start = line.indexOf('{"', 1);
  for (let tries = 0; start > 0 && start <= MAX_PREFIX_LENGTH && tries < MAX_TRIES; tries++) {
    const json = line.slice(start);
    const record = parseRecord(json);
    // Without a level it is a program's own print, as in `got {"id":1}`.
    if (record && valueAt(record, levelPath) !== undefined) {
      return { record, json, prefix: line.slice(0, start) };
    }
    start = line.indexOf('{"', start + 1);
  }
  return undefined;
}

export function isRecord(value: unknown): value is LogRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `message` is the key of most other loggers, and of pino set up for a cloud service. */
export function messageKeyOf(record: LogRecord, messageKey: string): string {
  return messageKey in record ? messageKey : 'message';
}

/** pino-pretty's key syntax: dots lead into objects, and `\.` is a dot in a name. */
export function splitPath(key: string): string[] {
  return key.split(/(?<!\\)\./).map((part) => part.replaceAll('\\', ''));
}

export function valueAt(record: LogRecord, path: readonly string[]): unknown {
  let value: unknown = record;
  for (const key of path) value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

function parseRecord(json: string): LogRecord | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
