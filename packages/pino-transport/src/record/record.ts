/** A parsed JSON object: a whole log record, or an object inside one. */
export type LogRecord = Record<string, unknown>;

/** Whether the value is an object other than null or an array. */
export function isJsonObject(value: unknown): value is LogRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Returns the key of the record's message: `messageKey` if present, or else `'message'`, as most loggers call it. */
export function messageKeyOf(record: LogRecord, messageKey: string): string {
  return messageKey in record ? messageKey : 'message';
}

/** Splits a key in pino-pretty's syntax, in which dots lead into objects and `\.` is a dot inside a name. */
export function splitPath(key: string): string[] {
  return key.split(/(?<!\\)\./).map((part) => part.replaceAll('\\', ''));
}

/** Follows the path through own properties. Returns undefined if any step is missing. */
export function valueAt(record: LogRecord, path: readonly string[]): unknown {
  let value: unknown = record;
  for (const key of path) value = isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

/** Parses text that the caller knows is an object if it is JSON at all. Returns undefined for invalid JSON. */
export function parseRecord(json: string): LogRecord | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
