/** A parsed log line. */
export type LogRecord = Record<string, unknown>;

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

/** `json` must open with a brace. */
export function parseRecord(json: string): LogRecord | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
