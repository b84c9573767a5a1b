import { type Context, REPORTED_BY } from '@cant/core/internal';
import type { Settings } from '../settings.js';
import type { Entry } from './entry.js';
import { type FoundError, findError, STACK_KEYS, TRACE_KEYS, withLooseStack } from './find-error.js';
import { responseStatusOf, servedRequestOf } from './http.js';
import { isRecord, type LogRecord, messageKeyOf } from './record.js';
import { recordTime } from './time.js';

/** A record that gets a sentence. */
export interface ErrorRecord {
  record: LogRecord;
  level: number | undefined;
  /** In milliseconds since 1970. */
  time: number | undefined;
  /** Absent for a message that came with no error. */
  found?: FoundError;
  /** What core needs to know of the record, beside the error. */
  context: Context;
  /** Nothing where neither the options, the record nor the process give a name. */
  program: string | undefined;
  /** The exit handler that has printed this error, if one has. */
  reportedBy: unknown;
}

/** Nothing for any other record. */
export function readErrorRecord(
  { inPinosTerms: record, level }: Entry,
  settings: Settings,
): ErrorRecord | undefined {
  const { options, messageKey, host, levels, errorKeys } = settings;
  const severity = levels.severityOf(level);
  if (severity === 'routine' && !hasFailedResponse(record, options.nestedKey)) return undefined;
  const carried = findError(record, errorKeys, options.nestedKey);
  const found = withLooseStack(record, carried, carried || severity === 'error' ? STACK_KEYS : TRACE_KEYS);
  if (!found && severity !== 'error') return undefined;

  const own = ownFields(record, found?.nest ?? options.nestedKey);
  const time = recordTime(record, settings.timestampKey);
  const name = typeof record.name === 'string' ? record.name : undefined;
  const context = {
    message: textOf(record[messageKeyOf(record, messageKey)]),
    unableTo: textOf(own.unableTo),
    request: servedRequestOf(own)?.[1],
    caller: textOf(own.caller),
    record: { name, isFatal: levels.isFatal(level), responseStatus: responseStatusOf(own) },
    script: host.script,
    sources: settings.sourcesOf?.(record.pid, time),
  };
  const program = options.program ?? (textOf(record.name) || host.program());
  return { record, level, time, found, context, program, reportedBy: own[REPORTED_BY] };
}

/** pino-http logs its 500s at info, and Fastify its 400s. */
function hasFailedResponse(record: LogRecord, nestedKey: string | undefined): boolean {
  return (responseStatusOf(ownFields(record, nestedKey)) ?? 0) >= 400;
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
