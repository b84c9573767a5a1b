import { escapeText } from '@cant/core/internal';
import { clockTime } from '../pretty/clock-time.js';
import { rawLevelOf } from '../record/entry.js';
import type { ErrorRecord } from '../record/error-record.js';
import { standardLabel } from '../record/levels.js';
import type { LogRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { withValue } from './key-filter.js';

const TIME_PLACEHOLDER = 'HH:MM:ss.l';
const MAX_TEMPLATES = 1000;

/** Returns a function that formats an error line's header as pino-pretty would: `[09:14:02.120] ERROR (4242): `. */
export function createHeaderFormatter(settings: Settings): (error: ErrorRecord) => string {
  const { prettyOptions } = settings;
  const render = createRenderer(settings);

  return ({ record, level }) => {
    const rawLevel = rawLevelOf(record, settings);
    const isLabel = typeof rawLevel === 'string' && !prettyOptions.customLevels;
    const pinoLabel = isLabel ? standardLabel(level) : undefined;
    if (!pinoLabel) return withTrailingSpace(render(record, rawLevel));
    // pino-pretty prints USERLVL for a label that it does not know, such as `warning`. So format the level's number,
    // which gives `WARN`, and then replace that word with the label that was logged.
    const label = /^[a-z]+$/i.test(String(rawLevel)) ? String(rawLevel).toUpperCase() : pinoLabel;
    return withTrailingSpace(render(record, level).replace(pinoLabel, label));
  };
}

/** Returns a function that formats a record's header with pino-pretty, using `level` as the record's level. */
function createRenderer(settings: Settings): (record: LogRecord, level: unknown) => string {
  const { environment, prettyOptions, colorize, levelKey, levelPath, timestampKey } = settings;
  const { prettyFactory } = environment.loadPretty();
  const options = {
    ...prettyOptions,
    colorize,
    hideObject: true,
    singleLine: false,
    messageFormat: false as const,
  };
  const prettify = prettyFactory(options);
  // The default is set by a spread, so that an explicit `translateTime: undefined` means off, as in pino-pretty.
  const { translateTime, customPrettifiers } = { translateTime: true, ...prettyOptions };
  const hasDefaultLayout =
    translateTime === true && !customPrettifiers && levelKey === 'level' && timestampKey === 'time';

  const templateFor = createTemplateCache(prettyFactory({ ...options, translateTime: false }));

  return (record, level) => {
    // The fast path: put the time between the two pieces of a cached header. A header that shows no time has one piece.
    const time = hasDefaultLayout ? clockTime(record.time) : undefined;
    const template = time && typeof level === 'number' && templateFor(level, record.pid, record.hostname);
    // Concatenated by hand, because `template.join(time)` is several times slower.
    if (template) return template.length === 1 ? `${template[0]}` : template[0] + time + template[1];
    const keys = [timestampKey, 'timestamp', 'pid', 'hostname'].filter((key) => key in record);
    const headerFields = Object.fromEntries(keys.map((key) => [key, escaped(record[key])]));
    return prettify(withValue(headerFields, levelPath, escaped(level))).trimEnd();
  };
}

/**
 * Returns a function that gives a header's template: its text before and after the time. Templates are cached, because
 * formatting the header takes longer than formatting the error, and usually only the time changes.
 */
function createTemplateCache(
  pretty: (record: LogRecord) => string,
): (level: number, pid: unknown, hostname: unknown) => string[] {
  const templates = new Map<string, string[]>();
  let last: { level: number; pid: unknown; hostname: unknown; template: string[] } | undefined;

  return (level, pid, hostname) => {
    if (last?.level === level && last.pid === pid && last.hostname === hostname) return last.template;
    const headerFields = { time: TIME_PLACEHOLDER, level, pid: escaped(pid), hostname: escaped(hostname) };
    const key = `${level} ${typeof pid} ${headerFields.pid} ${headerFields.hostname}`;
    if (templates.size >= MAX_TEMPLATES) templates.clear();
    const template = templates.get(key) ?? splitAtTime(pretty(headerFields).trimEnd());
    templates.set(key, template);
    last = { level, pid, hostname, template };
    return template;
  };
}

/** Returns the text before and after the time, or only the whole header if it has no time, as with `ignore: 'time'`. */
function splitAtTime(header: string): string[] {
  const at = header.indexOf(TIME_PLACEHOLDER);
  return at < 0 ? [header] : [header.slice(0, at), header.slice(at + TIME_PLACEHOLDER.length)];
}

/** Escapes a value for the header. pino-pretty does not, so a newline in the value could forge a record. */
function escaped(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) return escapeText(JSON.stringify(value));
  return typeof value === 'string' ? escapeText(value) : value;
}

function withTrailingSpace(header: string): string {
  return header && `${header} `;
}
