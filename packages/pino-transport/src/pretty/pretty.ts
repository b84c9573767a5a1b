import type { Entry } from '../record/entry.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { KnownLines } from './known-lines.js';
import { NEEDS_CARE } from './line-pattern.js';
import { withLayouts } from './templates.js';

export interface Pretty {
  format(entry: Entry): string;
  /** Absent where the options let pino-pretty read every value. */
  knownLines?: KnownLines;
}

const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];

/**
 * pino-pretty's own output. Most of its time goes on formatting the time, on a deep copy for `ignore` and on
 * working out the same layout again, so where nothing could tell the difference, it is spared those.
 */
export function createPretty(settings: Settings): Pretty {
  const { host, prettyOptions, messageKey, levelKey, timestampKey } = settings;
  const { prettyFactory } = host.loadPretty();
  const exact = prettyFactory(prettyOptions);
  const { ignore, include, messageFormat, customPrettifiers, translateTime } = {
    ignore: 'hostname',
    translateTime: true,
    ...prettyOptions,
  };
  const ignored = ignore ? ignore.split(',') : [];
  const seesWholeRecord = messageFormat || customPrettifiers || include !== undefined;
  if (seesWholeRecord || ignored.some((key) => key === messageKey || /^$|[.\\]/.test(key))) {
    return { format: ({ record, json }) => exact(json ?? record) };
  }

  const filtered = prettyFactory({ ...prettyOptions, ignore: '' });
  const timed = prettyFactory({ ...prettyOptions, ignore: '', translateTime: false });
  const isLevelNested = /[.\\]/.test(levelKey);
  const remembered = isLevelNested ? timed : withLayouts(timed, levelKey);
  const formatsTime =
    translateTime === true && ![messageKey, levelKey, ...HEADER_KEYS].includes(timestampKey);

  function dropIgnored(record: LogRecord): LogRecord {
    for (const key of ignored) {
      // `delete` makes an object slow, and pino-pretty only tests these two for a value.
      if ((key === 'hostname' || key === 'pid') && key !== timestampKey) record[key] = undefined;
      else delete record[key];
    }
    return record;
  }

  const knownLines =
    formatsTime && !isLevelNested
      ? new KnownLines((record) => timed(dropIgnored({ ...record })), settings)
      : undefined;

  function format({ record, json, prefix, level }: Entry): string {
    if (json === undefined || json.includes('__proto__') || json.includes('"constructor"'))
      return exact(json ?? record);
    // pino-pretty lists the fields of such a record in another way, with the time among them.
    if (record.type === 'Error') return exact(json);
    const isPlain = !NEEDS_CARE.test(json);
    // Those two keys, which pino-pretty's parser strips, can also be spelt with escapes.
    if (!isPlain && /\\u00[5-7]/.test(json)) return exact(json);
    dropIgnored(record);
    const time = formatsTime ? clockTime(record[timestampKey]) : undefined;
    if (time === undefined) return filtered(record);
    record[timestampKey] = time;
    if (!isPlain) return timed(record);
    if (!prefix && settings.levels.severityOf(level) === 'routine') knownLines?.offer(json);
    return remembered(record);
  }

  return { format, knownLines };
}
