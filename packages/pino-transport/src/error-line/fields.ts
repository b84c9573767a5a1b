import { type Fact, REPORTED_BY } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { requestIdsOf } from '../record/http.js';
import { isRecord, type LogRecord, messageKeyOf } from '../record/record.js';
import type { Settings } from '../settings.js';
import { chosenProperties } from './error-props.js';
import { createFieldMaker } from './field.js';
import { withoutPath } from './key-filter.js';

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
// Before pino 7, an error's properties stood among the record's.
const LEGACY_ERROR_KEYS = new Set(['type', 'stack', 'message', 'errno', 'code', 'syscall', 'path']);

/** Makes a function that gives the error's facts, and then the fields that are left in `shown`. */
export function createFields(
  settings: Settings,
): (shown: LogRecord, error: ErrorRecord, facts: Fact[]) => Fact[] {
  const { options, messageKey, levelPath, timestampKey } = settings;
  const skipped = new Set([...SAID, levelPath.join('.'), timestampKey]);
  for (const key of ['pid', 'hostname']) if (options.include?.split(',').includes(key)) skipped.delete(key);
  if (options.program) skipped.delete('name');
  const toField = createFieldMaker(settings);
  const errorProps = options.errorProps ? options.errorProps.split(',') : [];

  return (shown, { found, finding }, facts) => {
    const record = levelPath.length > 1 ? withoutPath(shown, levelPath) : shown;
    const nestedKey = found?.nest ?? options.nestedKey;
    const spokenKey = messageKeyOf(record, messageKey);
    const isLegacy = found !== undefined && found.key === undefined;
    const fields: Fact[] = [];
    const add = (key: string, value: unknown): void => {
      const field = value === undefined ? undefined : toField(key, value, record, isLegacy);
      if (field) fields.push(field);
    };
    const addEntry = (key: string, value: unknown, nest?: string): void => {
      if (key === found?.key && nest === found.nest) {
        for (const [name, property] of chosenProperties(key, value, errorProps)) add(name, property);
        return;
      }
      if (key === 'req') for (const [name, id] of requestIdsOf(value)) if (record[name] !== id) add(name, id);
      add(key, value);
    };

    for (const key in record) {
      const value = record[key];
      if (skipped.has(key) || key === found?.repeatKey || (key === spokenKey && typeof value !== 'object'))
        continue;
      if ((isLegacy && LEGACY_ERROR_KEYS.has(key)) || isOurs(key, value)) continue;
      if (key !== nestedKey || !isRecord(value)) addEntry(key, value);
      else
        for (const inner in value)
          if (inner !== 'unableTo' && inner !== REPORTED_BY) addEntry(inner, value[inner], key);
    }
    const unsaid = fields.filter(
      ({ key, value }) => key !== 'req' || finding.sentence.action !== `serve ${value}`,
    );
    const isOwn = (fact: Fact): boolean => !isLegacy || LEGACY_ERROR_KEYS.has(fact.key) || isPlace(fact);
    return [
      ...facts.filter((fact) => isOwn(fact) && !unsaid.some((field) => repeats(field, fact, found?.key))),
      ...unsaid,
    ];
  };
}

/** The field that `format: 'json'` added on an earlier pass. */
function isOurs(key: string, value: unknown): boolean {
  return key === 'cant' && isRecord(value) && 'exitCode' in value;
}

function isPlace({ key }: Fact): boolean {
  return key === 'via' || key === 'from';
}

function repeats(field: Fact, fact: Fact, errorKey: string | undefined): boolean {
  if (field.value !== fact.value) return false;
  return (
    field.key === fact.key ||
    field.key === `${errorKey}.${fact.key}` ||
    (field.key === 'res' && fact.key === 'status')
  );
}
