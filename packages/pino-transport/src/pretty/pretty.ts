import type { LogEntry } from '../record/entry.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { KnownLines } from './known-lines.js';

/** Formats the records that are not errors. The output is pino-pretty's, byte for byte. */
export interface PrettyPrinter {
  format(entry: LogEntry): string;
  /**
   * A shortcut for common lines. Absent when an option, such as `messageFormat`, lets the output depend on any value.
   */
  knownLines?: KnownLines;
}

// The keys that pino-pretty prints in its header, beside the time and the level
const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];
// A line that may have a `__proto__` or `constructor` key, even an escaped one, is left to pino-pretty's safe parser.
const STRIPPED_KEY = /__proto__|"constructor"|\\u00[5-7]/;
// `req.headers`, or `a\.b`
const NESTED_KEY = /[.\\]/;

/**
 * Returns a faster wrapper around pino-pretty. Most of pino-pretty's time goes on a deep copy for `ignore`, and on
 * formatting the time. Where the output would be the same, the wrapper does those two jobs and turns them off there.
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

  /** Changes the record in place, which is safe because the formatter parsed it and no caller holds it. */
  const dropIgnored = (record: LogRecord): LogRecord => {
    for (const key of ignored) {
      // Setting these two to undefined hides them from pino-pretty too, and is faster than `delete`.
      if ((key === 'hostname' || key === 'pid') && key !== timestampKey) record[key] = undefined;
      else delete record[key];
    }
    return record;
  };

  const formatSample = (record: LogRecord): string => withoutIgnoringOrTime(dropIgnored({ ...record }));
  const knownLines =
    formatsTime && !NESTED_KEY.test(levelKey) ? new KnownLines(formatSample, settings) : undefined;

  function format({ record, json, prefix, level }: LogEntry): string {
    if (json === undefined) return withAllOptions(record);
    // The shortcuts below would change how pino-pretty prints a `type: 'Error'` record, which lists its time too.
    if (record.type === 'Error' || STRIPPED_KEY.test(json)) return withAllOptions(json);
    dropIgnored(record);
    const time = formatsTime ? clockTime(record[timestampKey]) : undefined;
    if (time === undefined) return withoutIgnoring(record);
    if (!prefix && levels.severityOf(level) !== 'error') knownLines?.offer(json);
    record[timestampKey] = time;
    return withoutIgnoringOrTime(record);
  }

  return { format, knownLines };
}

/** Returns the keys that `ignore` names, or undefined when only pino-pretty itself can drop them correctly. */
function simpleIgnoredKeys({ prettyOptions, messageKey }: Settings): string[] | undefined {
  // A spread, and not a default value, so that `ignore: undefined` ignores nothing, as in pino-pretty.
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
