import { clockTime } from './clock-time.js';
import type { Entry } from './record.js';
import type { Settings } from './settings.js';

// pino-pretty's parser strips these keys, however they are spelt.
const PROTOTYPE_KEY = /__proto__|"constructor"|\\u00[5-7]/;
const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];

/**
 * pino-pretty's own output. Half of its time goes on formatting the time and on a deep copy for `ignore`,
 * so where nothing could tell the difference, it gets a record with those two done.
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
  const formatsTime =
    translateTime === true && ![messageKey, levelKey, ...HEADER_KEYS].includes(timestampKey);
  return ({ record, json }) => {
    if (json === undefined || PROTOTYPE_KEY.test(json)) return exact(json ?? record);
    for (const key of ignored) {
      // `delete` makes an object slow, and pino-pretty only tests these two for a value.
      if (key === 'hostname' || key === 'pid') record[key] = undefined;
      else delete record[key];
    }
    const time = formatsTime ? clockTime(record[timestampKey]) : undefined;
    if (time === undefined) return filtered(record);
    record[timestampKey] = time;
    return timed(record);
  };
}
