import { type Context, type Finding, REPORTED_BY } from '@cant/core/internal';
import type { Settings } from '../settings.js';
import type { Entry } from './entry.js';
import { type FoundError, findError, withLooseStack } from './find-error.js';
import { requestOf, responseStatusOf } from './http.js';
import { isRecord, type LogRecord, messageKeyOf } from './record.js';
import { type Examined, examineOnce } from './repeats.js';
import { timeOf } from './time.js';

/** An error record, as core understands it. */
export interface ErrorRecord {
  record: LogRecord;
  level: number | undefined;
  /** In milliseconds since 1970. */
  time: number | undefined;
  found?: FoundError;
  context: Context;
  finding: Finding;
  /** Where later stages keep their work, for this error's repeats. */
  examined: Examined;
  /** Nothing where neither the options, the record nor the process give a name. */
  program: string | undefined;
  /** The exit handler that has printed this error, if one has. */
  reportedBy: unknown;
}

// So that what is remembered stays small.
const MAX_REMEMBERED_LENGTH = 16 * 1024;

/** Nothing for any other record, or for one that has neither an error nor words to make a line of. */
export function readErrorRecord(
  { inPinosTerms: record, level, json }: Entry,
  settings: Settings,
): ErrorRecord | undefined {
  const { options, messageKey, host, levels, errorKeys } = settings;
  const severity = levels.severityOf(level);
  // pino-http logs its 500s at info, and Fastify its 400s.
  if (severity === 'routine' && (responseStatusOf(ownFields(record, options.nestedKey)) ?? 0) < 400)
    return undefined;
  const carried = findError(record, errorKeys, options.nestedKey);
  if (!carried && severity !== 'error') return undefined;

  const found = withLooseStack(record, carried);
  const own = ownFields(record, found?.nest ?? options.nestedKey);
  const time = timeOf(record[settings.timestampKey] ?? record.timestamp);
  const context = {
    message: textOf(record[messageKeyOf(record, messageKey)]),
    unableTo: textOf(own.unableTo),
    request: requestOf(own.req),
    caller: textOf(own.caller),
    record: { isFatal: levels.isFatal(level), responseStatus: responseStatusOf(own) },
    script: host.script,
    sources: settings.sourcesOf?.(record, time),
  };
  if (!found && !context.message?.trim() && !context.unableTo) return undefined;
  // With no text, the record is the caller's own object, which may change.
  const mayRemember = json !== undefined && json.length <= MAX_REMEMBERED_LENGTH;
  const examined = (mayRemember ? settings.examine : examineOnce)({ found, context, name: record.name });
  const { finding } = examined;
  const program = options.program ?? (textOf(record.name) || host.program());
  return { record, level, time, found, context, finding, examined, program, reportedBy: own[REPORTED_BY] };
}

/** With those that pino's `nestedKey` has put a step down. */
function ownFields(record: LogRecord, nestedKey: string | undefined): LogRecord {
  const nest = nestedKey === undefined ? undefined : record[nestedKey];
  return isRecord(nest) ? { ...nest, ...record } : record;
}

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}
