import {
  type Fact,
  looksLikeError,
  maskByFormat,
  maskProperty,
  maskText,
  parseJson,
  reasonOf,
} from '@cant/core/internal';
import { requestOf, routeOf, statusInField } from '../record/http.js';
import { isJsonObject, type LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { isEmptyObject } from './noise.js';

/** Returns a `key=value` pair to print under an error line. The pair's `form` says how to print the value. */
type FieldFormatter = (key: string, value: unknown, record: LogRecord) => Fact | undefined;

/**
 * Returns a function that turns one of a record's fields into a `key=value` pair, with any secret replaced by `***`. A
 * request, a response or an error is shortened by `summarize`. If the user's `customPrettifiers` option has a function
 * for the key, that function formats the value instead. If it returns undefined, there is no pair.
 */
export function createFieldFormatter({
  options,
  environment,
  colorize,
  errorKeys,
}: Settings): FieldFormatter {
  const prettifiers = new Map(Object.entries(options.customPrettifiers ?? {}));
  return (key, value, record) => {
    const prettifier = prettifiers.get(key);
    if (prettifier) {
      const colors = Reflect.get(environment.loadPretty().colorizerFactory(colorize), 'colors');
      const text = Reflect.apply(prettifier, undefined, [value, key, record, { colors }]);
      // `styled` marks text that a user's function has formatted, so that its colour codes are kept.
      return text === undefined ? undefined : { key, value: maskByFormat(String(text)), form: 'styled' };
    }
    const summary = isJsonObject(value)
      ? summarize(key, value, errorKeys.includes(key) || looksLikeError(value))
      : undefined;
    if (summary !== undefined) return { key, value: maskText(summary) };
    return maskedField(key, value);
  };
}

/** Masks the field's secrets. A string of JSON is parsed first, because its keys show which values are secret. */
function maskedField(key: string, rawValue: unknown): Fact {
  const parsed = (typeof rawValue === 'string' ? parseJson(rawValue) : undefined) ?? rawValue;
  const value = maskProperty({ [key]: parsed }, key);
  if (typeof value !== 'object') return { key, value: String(value) };
  const json = JSON.stringify(value);
  const shortJson = json.includes('":{}') ? JSON.stringify(value, withoutEmptyMembers) : json;
  // `maskProperty` masked only the values. This also masks a credential, such as a JWT, that is used as a key.
  return { key, value: maskByFormat(shortJson), form: 'json' };
}

/** A JSON.stringify replacer that drops empty objects, except from an array, where positions may matter. */
function withoutEmptyMembers(this: unknown, key: string, value: unknown): unknown {
  return key !== '' && !Array.isArray(this) && isEmptyObject(value) ? undefined : value;
}

/** Returns `GET /orders` for a request, `404` for a response, or why an error happened. Otherwise undefined. */
function summarize(key: string, value: LogRecord, isError: boolean): string | undefined {
  const request = requestOf(key, value);
  if (request) return routeOf(request);
  if (isError) return reasonOf(value) || undefined;
  const status = statusInField(key, value);
  return status === undefined ? undefined : String(status);
}
