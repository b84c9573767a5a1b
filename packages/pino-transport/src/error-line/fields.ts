import { type Fact, REPORTED_BY } from '@cant/core/internal';
import { type FoundError, LEGACY_ERROR_KEYS } from '../record/find-error.js';
import { requestIdsOf, requestOf } from '../record/http.js';
import { isRecord, type LogRecord, messageKeyOf } from '../record/record.js';
import type { Settings } from '../settings.js';
import { chosenProperties } from './error-props.js';
import { createFieldMaker } from './field.js';
import { withoutPath } from './key-filter.js';

// The header or the sentence shows these, or they describe the logger and not the event. `v` is bunyan's.
const HEADER_KEYS = ['name', 'pid', 'hostname', 'level', 'time', 'timestamp', 'caller', 'v'];
// These are meant for us, and may stand under pino's `nestedKey` too.
const OUR_KEYS = ['unableTo', REPORTED_BY];

/** Makes a function that gives the fields of an error record: all that its header and sentence do not show. */
export function createFields(
  settings: Settings,
): (shown: LogRecord, found: FoundError | undefined) => Fact[] {
  const { options, messageKey, levelPath } = settings;
  const skippedKeys = skippedKeysOf(settings);
  const toField = createFieldMaker(settings);
  const errorProps = options.errorProps ? options.errorProps.split(',') : [];

  function isSkipped(record: LogRecord, key: string, found: FoundError | undefined): boolean {
    const value = record[key];
    if (skippedKeys.has(key) || key === found?.repeatKey) return true;
    if (key === messageKeyOf(record, messageKey)) return typeof value !== 'object';
    if (isLegacy(found) && LEGACY_ERROR_KEYS.includes(key)) return true;
    // `format: 'json'` added this on an earlier pass.
    return key === 'cant' && isRecord(value) && 'exitCode' in value;
  }

  return (shown, found) => {
    const record = levelPath.length > 1 ? withoutPath(shown, levelPath) : shown;
    const nestedKey = found?.nest ?? options.nestedKey;
    const fields: Fact[] = [];

    function add(key: string, value: unknown): void {
      const field = value === undefined ? undefined : toField(key, value, record, isLegacy(found));
      if (field) fields.push(field);
    }

    /** One property of the record, or of the object under its key `nest`. */
    function addProperty(key: string, value: unknown, nest?: string): void {
      const isError = key === found?.key && nest === found.nest;
      const entries = isError ? chosenProperties(key, value, errorProps) : entriesOf(record, key, value);
      for (const [name, shownValue] of entries) add(name, shownValue);
    }

    function addNested(nest: string, nested: LogRecord): void {
      for (const key in nested) if (!OUR_KEYS.includes(key)) addProperty(key, nested[key], nest);
    }

    for (const key in record) {
      if (isSkipped(record, key, found)) continue;
      const value = record[key];
      if (key === nestedKey && isRecord(value)) addNested(key, value);
      else addProperty(key, value);
    }
    return fields;
  };
}

/** A request is summarised, so its ids become fields of their own, unless the record has them already. */
function entriesOf(record: LogRecord, key: string, value: unknown): [key: string, value: unknown][] {
  if (key !== 'req' && !requestOf(key, value)) return [[key, value]];
  const ids = requestIdsOf(value).filter(([name, id]) => record[name] !== id);
  return [...ids, [key, value]];
}

function skippedKeysOf({ options, hasHeader, levelPath, timestampKey }: Settings): Set<string> {
  const keys = new Set([...HEADER_KEYS, ...OUR_KEYS, levelPath.join('.'), timestampKey]);
  const included = options.include?.split(',') ?? [];
  for (const key of ['pid', 'hostname']) if (included.includes(key) && !hasHeader) keys.delete(key);
  // pino-pretty's header has it. Core drops it where it is the sentence's location.
  if (hasHeader) keys.delete('caller');
  // The option has taken its place in the sentence.
  if (options.program) keys.delete('name');
  return keys;
}

function isLegacy(found: FoundError | undefined): boolean {
  return found !== undefined && found.key === undefined;
}
