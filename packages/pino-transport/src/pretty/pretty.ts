import type { Entry } from '../record/entry.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { KnownLines } from './known-lines.js';

/** Gives pino-pretty's own output, byte for byte. */
export interface Pretty {
  format(entry: Entry): string;
  /** Absent where the options let pino-pretty read every value. */
  knownLines?: KnownLines;
}

const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];
// pino-pretty's parser strips `__proto__` and `constructor`, which can also be spelt with escapes.
const STRIPPED_KEY = /__proto__|"constructor"|\\u00[5-7]/;
// `req.headers`, or `a\.b`
const PATH = /[.\\]/;

/**
 * Most of pino-pretty's time goes on a deep copy for `ignore`, and on formatting the time. Where nothing could tell
 * the difference, we do those two for it.
 */
export function createPretty(settings: Settings): Pretty {
  const { host, prettyOptions, levels, levelKey, timestampKey } = settings;
  const { prettyFactory } = host.loadPretty();
  const exact = prettyFactory(prettyOptions);
  const ignored = plainIgnoredKeys(settings);
  if (!ignored) return { format: ({ record, json }) => exact(json ?? record) };

  const withoutIgnoring = prettyFactory({ ...prettyOptions, ignore: '' });
  const withoutIgnoringOrTime = prettyFactory({ ...prettyOptions, ignore: '', translateTime: false });
  const formatsTime = hasPlainTime(settings);

  /** It changes the record, which we have parsed ourselves and nobody else holds. */
  const dropIgnored = (record: LogRecord): LogRecord => {
    for (const key of ignored) {
      // `delete` makes an object slow, and pino-pretty only tests these two for a value.
      if ((key === 'hostname' || key === 'pid') && key !== timestampKey) record[key] = undefined;
      else delete record[key];
    }
    return record;
  };

  const formatSample = (record: LogRecord): string => withoutIgnoringOrTime(dropIgnored({ ...record }));
  const knownLines = formatsTime && !PATH.test(levelKey) ? new KnownLines(formatSample, settings) : undefined;

  function format({ record, json, prefix, level }: Entry): string {
    if (json === undefined) return exact(record);
    // pino-pretty lists the fields of a `type: 'Error'` record in another way, with the time among them.
    if (record.type === 'Error' || STRIPPED_KEY.test(json)) return exact(json);
    dropIgnored(record);
    const time = formatsTime ? clockTime(record[timestampKey]) : undefined;
    if (time === undefined) return withoutIgnoring(record);
    if (!prefix && levels.severityOf(level) !== 'error') knownLines?.offer(json);
    record[timestampKey] = time;
    return withoutIgnoringOrTime(record);
  }

  return { format, knownLines };
}

/** The keys that `ignore` names. Nothing if we cannot drop them in pino-pretty's place. */
function plainIgnoredKeys({ prettyOptions, messageKey }: Settings): string[] | undefined {
  const { ignore, include, messageFormat, customPrettifiers } = { ignore: 'hostname', ...prettyOptions };
  // A template or a function of the user's sees the ignored keys too.
  if (messageFormat || customPrettifiers || include !== undefined) return undefined;
  const keys = ignore ? ignore.split(',') : [];
  return keys.some((key) => key === '' || key === messageKey || PATH.test(key)) ? undefined : keys;
}

/** Whether the time has the default format, and its key has no other job. */
function hasPlainTime({ prettyOptions, messageKey, levelKey, timestampKey }: Settings): boolean {
  const { translateTime } = { translateTime: true, ...prettyOptions };
  return translateTime === true && ![messageKey, levelKey, ...HEADER_KEYS].includes(timestampKey);
}
