import type { Entry } from '../read/entry.js';
import type { Settings } from '../settings.js';
import { clockTime } from './clock-time.js';
import { withLayouts } from './layouts.js';

// What pino-pretty may not copy as it is: an escape, a control character, a line separator or a surrogate.
const NEEDS_CARE = /[\\\x7f-\x9f\u2028\u2029\ud800-\udfff]/;
const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];

/**
 * pino-pretty's own output. Most of its time goes on formatting the time, on a deep copy for `ignore` and on
 * working out the same layout again, so where nothing could tell the difference, it is spared those.
 */
export function createPretty({
  host,
  prettyOptions,
  messageKey,
  levelKey,
  timestampKey,
}: Settings): (entry: Entry) => string {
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
    return ({ record, json }) => exact(json ?? record);
  }

  const filtered = prettyFactory({ ...prettyOptions, ignore: '' });
  const timed = prettyFactory({ ...prettyOptions, ignore: '', translateTime: false });
  const remembered = /[.\\]/.test(levelKey) ? timed : withLayouts(timed, levelKey);
  const formatsTime =
    translateTime === true && ![messageKey, levelKey, ...HEADER_KEYS].includes(timestampKey);
  return ({ record, json }) => {
    if (json === undefined || json.includes('__proto__') || json.includes('"constructor"'))
      return exact(json ?? record);
    // pino-pretty lists the fields of such a record in another way, with the time among them.
    if (record.type === 'Error') return exact(json);
    const isPlain = !NEEDS_CARE.test(json);
    // Those two keys, which pino-pretty's parser strips, can also be spelt with escapes.
    if (!isPlain && /\\u00[5-7]/.test(json)) return exact(json);
    for (const key of ignored) {
      // `delete` makes an object slow, and pino-pretty only tests these two for a value.
      if ((key === 'hostname' || key === 'pid') && key !== timestampKey) record[key] = undefined;
      else delete record[key];
    }
    const time = formatsTime ? clockTime(record[timestampKey]) : undefined;
    if (time === undefined) return filtered(record);
    record[timestampKey] = time;
    return isPlain ? remembered(record) : timed(record);
  };
}
