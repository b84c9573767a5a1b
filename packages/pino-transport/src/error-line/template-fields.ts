import type { Fact } from '@cant/core/internal';
import { type LogRecord, splitPath, valueAt } from '../record/record.js';
import type { Settings } from '../settings.js';
import { createFieldFormatter } from './field-value.js';

// Matches a placeholder in `messageFormat`, such as `{reqId}` or `{req.url}`, but not a condition: `{if reqId}`.
const PLACEHOLDER = /\{([^{}\s]+)\}/g;

/**
 * Returns a function that prepends, to an error line's `fields`, each field that the `messageFormat` option uses. An
 * error line does not apply `messageFormat`, and users often `ignore` the fields in that template, so those fields
 * would otherwise not be shown at all.
 */
export function createTemplateFieldAdder(settings: Settings): (fields: Fact[], record: LogRecord) => Fact[] {
  const { options, messageKey, levelKey, timestampKey, errorKeys, environment } = settings;
  const { messageFormat, levelLabel = 'levelLabel' } = options;
  const formatField = createFieldFormatter(settings);
  const alreadyShown = [messageKey, levelKey, timestampKey, ...errorKeys];
  // The record's name starts the error line, unless the `program` option replaces it.
  if (!options.program) alreadyShown.push('name');

  /** Returns the names in the template. If `messageFormat` is a function, a Proxy reveals which fields it reads. */
  function fieldNamesFor(record: LogRecord): string[] {
    if (typeof messageFormat !== 'function')
      return [...String(messageFormat).matchAll(PLACEHOLDER)].map(([, name = '']) => name);
    const names: string[] = [];
    const get = (target: LogRecord, key: string | symbol): unknown => {
      if (typeof key === 'string') names.push(key);
      return Reflect.get(target, key);
    };
    try {
      const colors = Reflect.get(environment.loadPretty().colorizerFactory(false), 'colors');
      messageFormat(new Proxy({ ...record }, { get }), messageKey, levelLabel, { colors });
    } catch {
      // The fields that the function read before it threw still count.
    }
    return names;
  }

  return (fields, record) => {
    const templateFields = [...new Set(fieldNamesFor(record))].flatMap((name) => {
      const path = splitPath(name);
      const value = alreadyShown.includes(path[0] ?? '') ? undefined : valueAt(record, path);
      return (value !== undefined && formatField(name, value, record)) || [];
    });
    return [...templateFields.filter(({ key }) => !fields.some((field) => field.key === key)), ...fields];
  };
}
