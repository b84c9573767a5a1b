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

/** Makes a function that returns an error line's header: the time, level, pid and hostname, as pino-pretty prints them. */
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
  const hasDefaultLayout =
    translateTime === true && !customPrettifiers && levelKey === 'level' && timestampKey === 'time';

  const templateFor = createTemplates(prettyFactory({ ...options, translateTime: false }));

  return (record, level) => {
    const time = hasDefaultLayout ? clockTime(record.time) : undefined;
    const template = time && typeof level === 'number' && templateFor(level, record.pid, record.hostname);
    // `template.join(time)` is several times slower.
    if (template) return template.length === 1 ? `${template[0]}` : template[0] + time + template[1];
    const keys = [timestampKey, 'timestamp', 'pid', 'hostname'].filter((key) => key in record);
    const opening = Object.fromEntries(keys.map((key) => [key, escaped(record[key])]));
    return exact(withValue(opening, levelPath, escaped(level))).trimEnd();
  };
}

/**
 * pino-pretty takes longer over a header than we do over the error, and usually only the time differs from the last
 * header. This makes a function that returns a header's text before and after its time, and remembers it.
 */
function createTemplates(
  pretty: (record: LogRecord) => string,
): (level: number, pid: unknown, hostname: unknown) => string[] {
  const templates = new Map<string, string[]>();
  let last: { level: number; pid: unknown; hostname: unknown; template: string[] } | undefined;

  return (level, pid, hostname) => {
    if (last?.level === level && last.pid === pid && last.hostname === hostname) return last.template;
    const opening = { time: TIME_MARK, level, pid: escaped(pid), hostname: escaped(hostname) };
    const key = `${level} ${typeof pid} ${opening.pid} ${opening.hostname}`;
    if (templates.size >= MAX_REMEMBERED) templates.clear();
    const template = templates.get(key) ?? splitAtTime(pretty(opening).trimEnd());
    templates.set(key, template);
    last = { level, pid, hostname, template };
    return template;
  };
}

/** Returns one part for a header that has no time, as with `ignore: 'time'`. */
function splitAtTime(header: string): string[] {
  const at = header.indexOf(TIME_MARK);
  return at < 0 ? [header] : [header.slice(0, at), header.slice(at + TIME_MARK.length)];
}

/** pino-pretty prints a header's values unescaped, so a newline in one could forge a record. */
function escaped(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) return escapeText(JSON.stringify(value));
  return typeof value === 'string' ? escapeText(value) : value;
}

function withSpace(header: string): string {
  return header && `${header} `;
}
