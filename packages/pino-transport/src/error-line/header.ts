import { escapeText } from '@cant/core/internal';
import { clockTime } from '../pretty/clock-time.js';
import { writtenLevel } from '../record/entry.js';
import type { ErrorRecord } from '../record/error-record.js';
import { standardLabel } from '../record/levels.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { withValue } from './key-filter.js';

const TIME_MARK = 'HH:MM:ss.l';
const MAX_REMEMBERED = 1000;

/** Makes a function that gives the time, level, pid and hostname as pino-pretty opens a record with them. */
export function createHeader(settings: Settings): (error: ErrorRecord) => string {
  const { prettyOptions } = settings;
  const render = createRenderer(settings);

  return ({ record, level }) => {
    const written = writtenLevel(record, settings);
    const isLabel = typeof written === 'string' && !prettyOptions.customLevels;
    const standard = isLabel ? standardLabel(level) : undefined;
    if (!standard) return withSpace(render(record, written));
    // pino-pretty would show `warning` or `critical` as USERLVL, so it gets the number, and we put the label back.
    const label = /^[a-z]+$/i.test(String(written)) ? String(written).toUpperCase() : standard;
    return withSpace(render(record, level).replace(standard, label));
  };
}

function createRenderer(settings: Settings): (record: LogRecord, level: unknown) => string {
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

  // pino-pretty takes longer over a header than we do over the error. Usually only its time differs from the last.
  const untimed = prettyFactory({ ...options, translateTime: false });
  const templates = new Map<string, string>();
  function templateFor(level: number, pid: unknown, hostname: unknown): string {
    const key = `${level} ${typeof pid} ${pid} ${hostname}`;
    if (templates.size >= MAX_REMEMBERED) templates.clear();
    const template = templates.get(key) ?? untimed({ time: TIME_MARK, level, pid, hostname }).trimEnd();
    templates.set(key, template);
    return template;
  }

  return (record, level) => {
    const time = isUsual ? clockTime(record.time) : undefined;
    if (time && typeof level === 'number')
      return templateFor(level, safe(record.pid), safe(record.hostname)).replace(TIME_MARK, time);
    const keys = [timestampKey, 'timestamp', 'pid', 'hostname'].filter((key) => key in record);
    const opening = Object.fromEntries(keys.map((key) => [key, safe(record[key])]));
    return exact(withValue(opening, levelPath, safe(level))).trimEnd();
  };
}

/** pino-pretty prints these as they are, so that a newline in one could forge a record. */
function safe(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) return escapeText(JSON.stringify(value));
  return typeof value === 'string' ? escapeText(value) : value;
}

function withSpace(header: string): string {
  return header && `${header} `;
}
