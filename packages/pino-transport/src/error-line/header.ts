import { clockTime } from '../pretty/clock-time.js';
import { withLayouts } from '../pretty/templates.js';
import { writtenLevel } from '../record/entry.js';
import type { ErrorRecord } from '../record/error-record.js';
import { standardLabel } from '../record/levels.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { withValue } from './key-filter.js';

/** Makes a function that gives the time, level and pid as pino-pretty opens a record with them. */
export function createHeader(settings: Settings): (error: ErrorRecord) => string {
  const { host, prettyOptions, colorize, levelKey, levelPath, timestampKey } = settings;
  const { prettyFactory } = host.loadPretty();
  const options = {
    ...prettyOptions,
    colorize,
    hideObject: true,
    singleLine: false,
    messageFormat: false as const,
  };
  const exact = prettyFactory(options);
  const { translateTime, customPrettifiers } = { translateTime: true, ...prettyOptions };
  const isUsual =
    translateTime === true && !customPrettifiers && levelKey === 'level' && timestampKey === 'time';
  const remembered = withLayouts(prettyFactory({ ...options, translateTime: false }), levelKey);

  function render(record: LogRecord, level: unknown): string {
    const { pid } = record;
    const time = isUsual && typeof pid !== 'string' ? clockTime(record.time) : undefined;
    if (time !== undefined) return remembered({ time, level, pid });
    const opening = [timestampKey, 'timestamp', 'pid']
      .filter((key) => key in record)
      .map((key) => [key, record[key]]);
    return exact(withValue(Object.fromEntries(opening), levelPath, level));
  }

  return ({ record, level }) => {
    const written = writtenLevel(record, settings);
    // pino-pretty would show `warning` or `critical` as USERLVL.
    const known =
      typeof written === 'string' && !prettyOptions.customLevels ? standardLabel(level) : undefined;
    const header = render(record, known ? level : written).trimEnd();
    const label = known && /^[a-z]+$/i.test(String(written)) ? String(written).toUpperCase() : undefined;
    return header && `${known && label ? header.replace(known, label) : header} `;
  };
}
