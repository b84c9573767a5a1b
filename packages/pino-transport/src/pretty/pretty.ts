import type { LogEntry } from '../record/entry.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { KnownShapes } from './known-lines.js';

/** Formats the records that are not errors. The output is pino-pretty's, byte for byte. */
export interface PrettyPrinter {
  format(entry: LogEntry): string;
  /**
   * A shortcut for lines with the same keys and types as lines that `format` has seen. Callers try its `formatIfKnown`
   * method before they parse a line. Absent when the options rule out the shortcut, as `messageFormat` does.
   */
  knownShapes?: KnownShapes;
}

// The keys that pino-pretty prints in its header (the text before the message), beside the time and the level
const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];
// Matches JSON that may have a `__proto__` or `constructor` key, even an escaped one. pino-pretty must parse such a
// line itself, because its parser removes `__proto__`, and rejects a line that has `constructor.prototype`.
const UNSAFE_KEY = /__proto__|"constructor"|\\u00[5-7]/;
// Matches a key in an option that is a path, such as `req.headers`, or that has an escape, such as `a\.b`.
const NESTED_KEY = /[.\\]/;

/**
 * Returns a faster wrapper around pino-pretty. Most of pino-pretty's time goes on a deep copy for `ignore`, and on
 * formatting the time. When the output would be the same, the wrapper does those two jobs itself, and calls pino-pretty
 * with both turned off.
 */
export function createPrettyPrinter(settings: Settings): PrettyPrinter {
  const { environment, prettyOptions, levels, levelKey, timestampKey } = settings;
  const { prettyFactory } = environment.loadPretty();
  const withAllOptions = prettyFactory(prettyOptions);
  const ignored = simpleIgnoredKeys(settings);
  if (!ignored) return { format: ({ record, json }) => withAllOptions(json ?? record) };

  const withoutIgnoring = prettyFactory({ ...prettyOptions, ignore: '' });
  const withoutIgnoringOrTime = prettyFactory({ ...prettyOptions, ignore: '', translateTime: false });
  const formatsTime = hasDefaultTimeFormat(settings);

  /** Mutates the record, so pass only a copy or a record that this package parsed, never a user's object. */
  const dropIgnored = (record: LogRecord): LogRecord => {
    for (const key of ignored) {
      // pino-pretty does not print an undefined `hostname` or `pid`, and assigning is faster than `delete`.
      if ((key === 'hostname' || key === 'pid') && key !== timestampKey) record[key] = undefined;
      else delete record[key];
    }
    return record;
  };

  const formatCopy = (record: LogRecord): string => withoutIgnoringOrTime(dropIgnored({ ...record }));
  const knownShapes =
    formatsTime && !NESTED_KEY.test(levelKey) ? new KnownShapes(formatCopy, settings) : undefined;

  function format({ record, json, prefix, level }: LogEntry): string {
    if (json === undefined) return withAllOptions(record);
    // With `errorProps` and a custom `timestampKey`, pino-pretty can list the raw time of a `type: 'Error'` record
    // among the error's properties. So such a record must reach pino-pretty unchanged.
    if (record.type === 'Error' || UNSAFE_KEY.test(json)) return withAllOptions(json);
    dropIgnored(record);
    const time = formatsTime ? clockTime(record[timestampKey]) : undefined;
    if (time === undefined) return withoutIgnoring(record);
    // `knownShapes` matches only bare JSON, so it would never match a line with a prefix such as `web-1 | `.
    if (!prefix && levels.severityOf(level) !== 'error') knownShapes?.offer(json);
    record[timestampKey] = time;
    return withoutIgnoringOrTime(record);
  }

  return { format, knownShapes };
}

/** Returns the keys that `ignore` names, or undefined when only pino-pretty itself can drop them correctly. */
function simpleIgnoredKeys({ prettyOptions, messageKey }: Settings): string[] | undefined {
  // The default is set by a spread, so that an explicit `ignore: undefined` ignores nothing, as in pino-pretty.
  const { ignore, include, messageFormat, customPrettifiers } = { ignore: 'hostname', ...prettyOptions };
  // `messageFormat` and `customPrettifiers` must still see the ignored keys, and `include` overrides `ignore`.
  if (messageFormat || customPrettifiers || include !== undefined) return undefined;
  const keys = ignore ? ignore.split(',') : [];
  return keys.some((key) => key === '' || key === messageKey || NESTED_KEY.test(key)) ? undefined : keys;
}

/** Whether the time has the default format, and its key is not also the key of another part of the header. */
function hasDefaultTimeFormat({ prettyOptions, messageKey, levelKey, timestampKey }: Settings): boolean {
  const { translateTime } = { translateTime: true, ...prettyOptions };
  return translateTime === true && ![messageKey, levelKey, ...HEADER_KEYS].includes(timestampKey);
}
