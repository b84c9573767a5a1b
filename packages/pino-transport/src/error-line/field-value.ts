import {
  type Fact,
  isFailure,
  maskProperty,
  maskShapes,
  maskText,
  parseJson,
  reasonOf,
} from '@cant/core/internal';
import { requestOf, routeOf, statusOf } from '../record/http.js';
import { isRecord, type LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { isEmptyObject } from './noise.js';

type FieldMaker = (key: string, value: unknown, record: LogRecord) => Fact | undefined;

/** Makes a function that turns one of a record's values into masked text, or into undefined if a prettifier hides it. */
export function createFieldMaker({ options, host, colorize, errorKeys }: Settings): FieldMaker {
  const prettifiers = new Map(Object.entries(options.customPrettifiers ?? {}));
  return (key, given, record) => {
    const prettifier = prettifiers.get(key);
    if (prettifier) {
      const colors = Reflect.get(host.loadPretty().colorizerFactory(colorize), 'colors');
      const text = Reflect.apply(prettifier, undefined, [given, key, record, { colors }]);
      return text === undefined ? undefined : { key, value: maskShapes(String(text)), form: 'styled' };
    }
    const summary = isRecord(given)
      ? summarize(key, given, errorKeys.includes(key) || isFailure(given))
      : undefined;
    if (summary !== undefined) return { key, value: maskText(summary) };
    return toFact(key, given);
  };
}

function toFact(key: string, given: unknown): Fact {
  const parsed = (typeof given === 'string' ? parseJson(given) : undefined) ?? given;
  const value = maskProperty({ [key]: parsed }, key);
  if (typeof value !== 'object') return { key, value: String(value) };
  const json = JSON.stringify(value);
  const shortJson = json.includes('":{}') ? JSON.stringify(value, withoutEmptyMembers) : json;
  // `maskProperty` does not look at keys for a secret's shape, and a token can be a key.
  return { key, value: maskShapes(shortJson), form: 'json' };
}

/** A replacer for JSON.stringify. An array keeps its items, since their positions may matter. */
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
