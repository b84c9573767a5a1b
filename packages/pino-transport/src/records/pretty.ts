import { clockTime } from './clock-time.js';
import type { Entry, LogRecord } from './record.js';
import type { Settings } from './settings.js';

// pino-pretty's parser strips these keys, however they are spelt.
const PROTOTYPE_KEY = /__proto__|"constructor"|\\u00[5-7]/;
const HEADER_KEYS = ['name', 'pid', 'hostname', 'caller'];

/**
 * pino-pretty's own output. Most of its time goes on formatting the time, on a deep copy for `ignore` and on
 * looking for fields, so where nothing could tell the difference, it is spared those.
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
  const timedAndBare = prettyFactory({
    ...prettyOptions,
    ignore: '',
    translateTime: false,
    hideObject: true,
  });
  const inHeadline = new Set([messageKey, levelKey, timestampKey, ...HEADER_KEYS]);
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
    return prettyOptions.singleLine || hasFields(record, inHeadline) ? timed(record) : timedAndBare(record);
  };
}

function hasFields(record: LogRecord, inHeadline: Set<string>): boolean {
  for (const key in record) if (!inHeadline.has(key) || typeof record[key] === 'object') return true;
  return false;
}
