import { type Fact, maskProperty, REPORTED_BY } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { requestIdsOf, requestOf } from '../record/http.js';
import { isRecord, type LogRecord, splitPath } from '../record/record.js';
import type { Settings } from '../settings.js';
import { createFieldMaker } from './field-value.js';
import { withoutPath } from './key-filter.js';
import { isEmptyObject, type Property, withoutNoise } from './noise.js';

// The header or the sentence shows these, or they describe the logger and not the event. `v` is bunyan's.
const HEADER_KEYS = ['name', 'pid', 'hostname', 'level', 'time', 'timestamp', 'caller', 'v'];
// These are meant for the formatter, and may be under pino's `nestedKey` too.
const OUR_KEYS = ['unableTo', REPORTED_BY];
const IN_SENTENCE = ['type', 'message', 'stack'];

/**
 * Makes a function that returns the fields of an error record: everything that its header, sentence and facts do not
 * show. `shown` is the record as `ignore` or `include` has filtered it.
 */
export function createFields(
  settings: Settings,
): (shown: LogRecord, errorRecord: ErrorRecord, showsFacts: boolean) => Fact[] {
  const { options, levelPath } = settings;
  const skippedKeys = skippedKeysOf(settings);
  const toField = createFieldMaker(settings);
  const errorProps = options.errorProps ? options.errorProps.split(',') : [];

  function isSkipped(key: string, value: unknown, { message }: ErrorRecord): boolean {
    if (skippedKeys.has(key)) return true;
    if (key === message.key) return value === null || (message.text !== undefined && !message.innerKey);
    if (key === 'message' && value === message.text) return true;
    // `format: 'json'` added this on an earlier pass.
    return key === 'cant' && isRecord(value) && 'exitCode' in value;
  }

  return (shown, errorRecord, showsFacts) => {
    const { found, message } = errorRecord;
    const record = levelPath.length > 1 ? withoutPath(shown, levelPath) : shown;
    const nestedKeys = [
      found?.nest ?? options.nestedKey,
      found?.key === message.key ? undefined : message.key,
    ];
    const properties: Property[] = [];

    /** Adds one property of the record, or of the object under the record's key `nest`. */
    function add(key: string, value: unknown, nest?: string): void {
      const isBesideError = found !== undefined && nest === found.nest;
      if (isBesideError && found.spread && Object.hasOwn(found.spread, key)) return;
      if (isBesideError && key === found.key) properties.push(...chosenProperties(key, value, errorProps));
      else if (key === 'req' || requestOf(key, value))
        properties.push(...requestIdFields(record, key, value), { key, value });
      else properties.push({ key, value });
    }

    function addNested(nest: string, nested: LogRecord): void {
      const textKey = nest === message.key ? message.innerKey : undefined;
      for (const key in nested) if (key !== textKey && !OUR_KEYS.includes(key)) add(key, nested[key], nest);
    }

    for (const key in record) {
      const value = record[key];
      if (isSkipped(key, value, errorRecord)) continue;
      if (nestedKeys.includes(key) && isRecord(value)) addNested(key, value);
      else add(key, value);
    }
    // `flatMap` would be shorter, but is several times slower.
    return withoutNoise(properties, found?.error, showsFacts)
      .map(({ key, value }) => toField(key, value, record))
      .filter((field) => field !== undefined);
  };
}

/** A request is shown only as its route, so its ids become fields of their own, unless the record has them already. */
function requestIdFields(record: LogRecord, key: string, request: unknown): Property[] {
  return requestIdsOf(key, request)
    .filter(([name, id]) => record[name.slice(name.lastIndexOf('.') + 1)] !== id)
    .map(([name, id]) => ({ key: name, value: id }));
}

function skippedKeysOf({ options, hasHeader, levelPath, timestampKey }: Settings): Set<string> {
  const keys = new Set([...HEADER_KEYS, ...OUR_KEYS, levelPath.join('.'), timestampKey]);
  const included = options.include?.split(',') ?? [];
  for (const key of ['pid', 'hostname']) if (included.includes(key) && !hasHeader) keys.delete(key);
  // pino-pretty's header would show the caller. Core drops the field when it is the sentence's location.
  if (hasHeader) keys.delete('caller');
  // The `program` option replaces the record's name in the sentence, so the name becomes a field.
  if (options.program) keys.delete('name');
  return keys;
}

/** Returns the error's properties that the `errorProps` option names, masked, with names such as `err.config.url`. */
function chosenProperties(key: string, error: unknown, errorProps: string[]): Property[] {
  if (!isRecord(error)) return [];
  // pino writes an Error as `{}` unless a serializer has its key. That mistake must stay visible.
  if (isEmptyObject(error, 1)) return [{ key, value: error, isAlwaysShown: true }];
  if (errorProps.length === 0) return [];
  const names = errorProps.includes('*')
    ? Object.keys(error).filter((name) => !IN_SENTENCE.includes(name))
    : errorProps;
  return names.map((name) => {
    const [first = '', ...rest] = Object.hasOwn(error, name) ? [name] : splitPath(name);
    // Masked from the top, since `auth.user` is a secret by its parent's name.
    const value = rest.reduce(stepInto, maskProperty(error, first));
    return { key: `${key}.${name}`, value, isAlwaysShown: true };
  });
}

/** Returns `value[key]`, or the mask again if the whole value was masked. */
function stepInto(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return value === '***' ? value : undefined;
  return Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
}
