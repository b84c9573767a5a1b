import {
  type Fact,
  looksLikeError,
  maskByFormat,
  maskProperty,
  maskText,
  parseJson,
  reasonOf,
} from '@cant/core/internal';
import { requestOf, routeOf, statusOf } from '../record/http.js';
import { isJsonObject, type LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { isEmptyObject } from './noise.js';

// A `Fact` is one `key=value` pair under an error line. Its `form` tells core how to print the value.
type FieldFormatter = (key: string, value: unknown, record: LogRecord) => Fact | undefined;

/**
 * Returns a function that turns one of a record's fields into the masked `key=value` of an error line. That function
 * returns undefined when one of the user's `customPrettifiers` hides the field.
 */
export function createFieldFormatter({
  options,
  environment,
  colorize,
  errorKeys,
}: Settings): FieldFormatter {
  const prettifiers = new Map(Object.entries(options.customPrettifiers ?? {}));
  return (key, logged, record) => {
    const prettifier = prettifiers.get(key);
    if (prettifier) {
      const colors = Reflect.get(environment.loadPretty().colorizerFactory(colorize), 'colors');
      const text = Reflect.apply(prettifier, undefined, [logged, key, record, { colors }]);
      // `styled` marks text that a user's function has formatted, so that its colour codes are kept.
      return text === undefined ? undefined : { key, value: maskByFormat(String(text)), form: 'styled' };
    }
    const summary = isJsonObject(logged)
      ? summarize(key, logged, errorKeys.includes(key) || looksLikeError(logged))
      : undefined;
    if (summary !== undefined) return { key, value: maskText(summary) };
    return maskedField(key, logged);
  };
}

/** Returns the field with its secrets masked. A string of JSON is parsed first, so that its keys can reveal secrets. */
function maskedField(key: string, logged: unknown): Fact {
  const parsed = (typeof logged === 'string' ? parseJson(logged) : undefined) ?? logged;
  const value = maskProperty({ [key]: parsed }, key);
  if (typeof value !== 'object') return { key, value: String(value) };
  const json = JSON.stringify(value);
  const shortJson = json.includes('":{}') ? JSON.stringify(value, withoutEmptyMembers) : json;
  // `maskProperty` masks only values. `maskByFormat` masks any text that looks like a token, even in a key.
  return { key, value: maskByFormat(shortJson), form: 'json' };
}

/** A JSON.stringify replacer that drops empty objects, except from an array, where positions may matter. */
function withoutEmptyMembers(this: unknown, key: string, value: unknown): unknown {
  return key !== '' && !Array.isArray(this) && isEmptyObject(value) ? undefined : value;
}

/** Returns the short form of a request, a response or an error, or undefined for any other object. */
function summarize(key: string, value: LogRecord, isError: boolean): string | undefined {
  const request = requestOf(key, value);
  if (request) return routeOf(request);
  const status = isError ? undefined : statusOf(key, value);
  if (status !== undefined) return String(status);
  return isError ? reasonOf(value) || undefined : undefined;
}
