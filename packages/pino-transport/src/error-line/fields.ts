// Chooses which of an error record's keys are printed as `key=value` fields under its sentence, which is the line
// `Unable to ACTION: REASON at FILE line N`. The header is the time, level and pid in front of that sentence.
import { type Fact, maskProperty, REPORTED_BY } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { requestIdsOf, requestOf } from '../record/http.js';
import { isJsonObject, type LogRecord, splitPath } from '../record/record.js';
import type { Settings } from '../settings.js';
import { createFieldFormatter } from './field-value.js';
import { withoutPath } from './key-filter.js';
import { type CandidateField, isEmptyObject, withoutNoise } from './noise.js';

// Keys that are not listed as fields by default: the header or the sentence shows them, or they only describe the
// logger, as bunyan's format version `v` does. `skippedKeysOf` makes the exceptions.
const STANDARD_KEYS = ['name', 'pid', 'hostname', 'level', 'time', 'timestamp', 'caller', 'v'];
// Keys that tell this package how to print the record. They are never shown, even from under pino's `nestedKey`.
const CONTROL_KEYS = ['unableTo', REPORTED_BY];
// The error's properties that `errorProps: '*'` leaves out
const KEYS_IN_SENTENCE = ['type', 'message', 'stack'];

/**
 * Returns a function that lists the fields to print, leaving out what the header or the sentence shows. `filtered` is
 * the record after the `ignore` or `include` option. `showsErrorProperties` says whether the error's own properties are
 * printed too, in which case a field that repeats the error's SQL is left out.
 */
export function createFieldLister(
  settings: Settings,
): (filtered: LogRecord, errorRecord: ErrorRecord, showsErrorProperties: boolean) => Fact[] {
  const { options, levelPath } = settings;
  const skippedKeys = skippedKeysOf(settings);
  const formatField = createFieldFormatter(settings);
  const errorProps = options.errorProps ? options.errorProps.split(',') : [];

  function isSkipped(key: string, value: unknown, { message }: ErrorRecord): boolean {
    if (skippedKeys.has(key)) return true;
    // Skip a message that is null, or that the sentence shows whole. Of an object such as `{ title: 'Bad', id: 1 }`,
    // the sentence shows only one property (`message.innerKey`, here `title`), so the others must still be listed.
    if (key === message.key) return value === null || (message.text !== undefined && !message.innerKey);
    if (key === 'message' && value === message.text) return true;
    // Skip the `cant` field that the `format: 'json'` option adds, in case this log has been formatted before.
    return key === 'cant' && isJsonObject(value) && 'exitCode' in value;
  }

  return (filtered, errorRecord, showsErrorProperties) => {
    const { foundError, message } = errorRecord;
    const record = levelPath.length > 1 ? withoutPath(filtered, levelPath) : filtered;
    // List the members of the `nestedKey` object as top-level keys. Likewise an object message, unless it is the error.
    const flattenedKeys = [
      foundError?.parentKey ?? options.nestedKey,
      foundError?.key === message.key ? undefined : message.key,
    ];
    const candidates: CandidateField[] = [];

    /** Adds one field. `parentKey` is the key of the object that holds it, unless that is the record itself. */
    function add(key: string, value: unknown, parentKey?: string): void {
      const isBesideError = foundError !== undefined && parentKey === foundError.parentKey;
      // Skip a key that is really one of the error's properties, such as the `code` that winston copies to the record.
      if (isBesideError && foundError.spreadProperties && Object.hasOwn(foundError.spreadProperties, key))
        return;
      if (isBesideError && key === foundError.key)
        candidates.push(...errorPropsFields(key, value, errorProps));
      else if (key === 'req' || requestOf(key, value))
        candidates.push(...requestIdFields(record, key, value), { key, value });
      else candidates.push({ key, value });
    }

    function addMembers(parentKey: string, object: LogRecord): void {
      const textKey = parentKey === message.key ? message.innerKey : undefined;
      for (const key in object)
        if (key !== textKey && !CONTROL_KEYS.includes(key)) add(key, object[key], parentKey);
    }

    for (const key in record) {
      const value = record[key];
      if (isSkipped(key, value, errorRecord)) continue;
      if (flattenedKeys.includes(key) && isJsonObject(value)) addMembers(key, value);
      else add(key, value);
    }
    // This uses `map` and then `filter`, because `flatMap` is several times slower.
    return withoutNoise(candidates, foundError?.error, showsErrorProperties)
      .map(({ key, value }) => formatField(key, value, record))
      .filter((field) => field !== undefined);
  };
}

/**
 * Returns the request's ids as fields, because the request itself is printed only as its route, `GET /orders`. An id
 * that is also a top-level field of the record is left out.
 */
function requestIdFields(record: LogRecord, key: string, request: unknown): CandidateField[] {
  return requestIdsOf(key, request)
    .filter(([name, id]) => record[name.slice(name.lastIndexOf('.') + 1)] !== id)
    .map(([name, id]) => ({ key: name, value: id }));
}

/** Returns the keys that are never listed as fields under these settings. */
function skippedKeysOf({ options, hasHeader, levelPath, timestampKey }: Settings): Set<string> {
  const keys = new Set([...STANDARD_KEYS, ...CONTROL_KEYS, levelPath.join('.'), timestampKey]);
  const included = options.include?.split(',') ?? [];
  for (const key of ['pid', 'hostname']) if (included.includes(key) && !hasHeader) keys.delete(key);
  // pino-pretty shows `caller` (the log call's FILE:LINE) in its header, so turning the header off hides `caller` too.
  // When the header is on, `caller` is listed as a field, because the header in front of a sentence leaves it out.
  if (hasHeader) keys.delete('caller');
  // The `program` option replaces the record's name in the sentence, so the name becomes a field.
  if (options.program) keys.delete('name');
  return keys;
}

/** Returns a masked field, such as `err.config.url`, for each property that is listed in the `errorProps` option. */
function errorPropsFields(key: string, error: unknown, errorProps: string[]): CandidateField[] {
  if (!isJsonObject(error)) return [];
  // pino writes an Error as `{}` under a key with no serializer. Show the `{}`, so that the user notices the loss.
  if (isEmptyObject(error, /* depth */ 1)) return [{ key, value: error, isAlwaysShown: true }];
  const names = errorProps.includes('*')
    ? Object.keys(error).filter((name) => !KEYS_IN_SENTENCE.includes(name))
    : errorProps;
  return names.map((name) => {
    const [outerKey = '', ...innerKeys] = Object.hasOwn(error, name) ? [name] : splitPath(name);
    // The outermost property is masked first, because `auth.user` is a secret only by its parent's name.
    const value = innerKeys.reduce(stepInto, maskProperty(error, outerKey));
    return { key: `${key}.${name}`, value, isAlwaysShown: true };
  });
}

/** Returns `value[key]`. If `value` is `***`, which replaces a secret, returns `***` for any key. */
function stepInto(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return value === '***' ? value : undefined;
  return Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
}
