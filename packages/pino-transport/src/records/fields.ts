import { reasonOf } from '@cant/core';
import { escapeText, REPORTED_BY, renderField, withoutQuery } from '@cant/core/internal';
import { type FoundError, looksLikeError } from './find-error.js';
import { isRecord, type LogRecord, messageKeyOf, splitPath } from './record.js';
import type { Settings } from './settings.js';

// The line has said these already, or they describe the logger and not the event. `v` is bunyan's.
const SAID = [
  'name',
  'pid',
  'hostname',
  'level',
  'time',
  'timestamp',
  'caller',
  'v',
  'unableTo',
  REPORTED_BY,
];
const LEGACY_ERROR_KEYS = new Set(['type', 'stack', 'message', 'errno', 'code', 'syscall', 'path']);

/** Makes a function that gives a record's own fields as `key=value`. */
export function createFieldRenderer(settings: Settings): (record: LogRecord, found?: FoundError) => string[] {
  const { options, messageKey, levelKey, timestampKey, errorKeys } = settings;
  const skipped = new Set([...SAID, splitPath(levelKey).join('.'), timestampKey]);
  for (const key of ['pid', 'hostname']) if (options.include?.split(',').includes(key)) skipped.delete(key);
  if (options.program) skipped.delete('name');
  const prettifiers = new Map(Object.entries(options.customPrettifiers ?? {}));
  const errorProps = options.errorProps ? options.errorProps.split(',') : [];

  function render(key: string, value: unknown, record: LogRecord): string {
    const prettifier = prettifiers.get(key);
    if (prettifier) {
      const colorizer = settings.host.loadPretty().colorizerFactory(settings.colorize);
      const text = Reflect.apply(prettifier, undefined, [
        value,
        key,
        record,
        { colors: Reflect.get(colorizer, 'colors') },
      ]);
      // Its own colours stay.
      return text === undefined ? '' : `${escapeText(key)}=${escapeText(String(text), '\x1b')}`;
    }
    if (typeof value !== 'object') return renderField(key, String(value));
    const summary = summarize(key, value, errorKeys);
    return summary === undefined
      ? `${escapeText(key)}=${escapeText(JSON.stringify(value))}`
      : renderField(key, summary);
  }

  return (record, found) => {
    const fields: string[] = [];
    const nestedKey = found?.nest ?? options.nestedKey;
    const spokenKey = messageKeyOf(record, messageKey);
    const add = (key: string, value: unknown): void => {
      const field = value === undefined ? '' : render(key, value, record);
      if (field) fields.push(field);
    };
    const addUnlessError = (key: string, value: unknown, nest?: string): void => {
      if (key !== found?.key || nest !== found.nest) add(key, value);
      else if (isRecord(value))
        for (const name of chosenProps(value, errorProps)) add(`${key}.${name}`, value[name]);
    };
    for (const key in record) {
      const value = record[key];
      if (skipped.has(key) || key === found?.repeatKey || (key === spokenKey && typeof value !== 'object'))
        continue;
      if (found && !found.key && LEGACY_ERROR_KEYS.has(key)) continue;
      if (key === 'cant' && isRecord(value) && 'exitCode' in value) continue;
      if (key !== nestedKey || !isRecord(value)) addUnlessError(key, value);
      else
        for (const inner in value)
          if (inner !== 'unableTo' && inner !== REPORTED_BY) addUnlessError(inner, value[inner], key);
    }
    return fields;
  };
}

/** The request that a record's `req` describes. */
export function requestOf(req: unknown): { method: string; url: string } | undefined {
  if (!isRecord(req) || typeof req.method !== 'string' || typeof req.url !== 'string') return undefined;
  return { method: req.method, url: req.url };
}

/** Short forms for the objects that hold headers. */
function summarize(key: string, value: unknown, errorKeys: readonly string[]): string | undefined {
  if (!isRecord(value)) return undefined;
  const request = key === 'req' ? requestOf(value) : undefined;
  if (request) return `${request.method} ${withoutQuery(request.url)}`;
  if (key === 'res' && 'statusCode' in value) return String(value.statusCode);
  return looksLikeError(value) || errorKeys.includes(key) ? reasonOf(value) || undefined : undefined;
}

function chosenProps(error: LogRecord, errorProps: string[]): string[] {
  if (!errorProps.includes('*')) return errorProps;
  return Object.keys(error).filter((name) => !['type', 'message', 'stack'].includes(name));
}
