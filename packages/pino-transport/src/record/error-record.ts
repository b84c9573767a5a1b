import { type ErrorContext, REPORTED_BY } from '@cant/core/internal';
import type { Settings } from '../settings.js';
import type { LogEntry } from './entry.js';
import { type FoundError, findError } from './find-error.js';
import { responseStatusOf, routeOf, servedRequestOf } from './http.js';
import { type RecordMessage, readMessage, scalarText } from './message.js';
import { isJsonObject, type LogRecord, messageKeyOf } from './record.js';
import { findSpreadError } from './spread-error.js';
import { recordTime } from './time.js';

/**
 * A record that is printed as a sentence, `Unable to ACTION: REASON`. Every record of level error or fatal is one. So
 * is a record that carries an error, if it is at or above the `errorLevel` option (warn by default), has no level, or
 * has an HTTP status of 400 or more.
 */
export interface ErrorRecord {
  record: LogRecord;
  level: number | undefined;
  /** In milliseconds since 1970. */
  time: number | undefined;
  /** The error, and where in the record it is. Absent when the record has only a message. */
  foundError?: FoundError;
  message: RecordMessage;
  /** What @cant/core needs, apart from the error, to write the sentence: the message and the request, for example. */
  context: ErrorContext;
  /** The program's name, which starts the line. Undefined if the options, the record and the process all lack one. */
  program: string | undefined;
  /** For a crash that @cant/exit-handler logged and also prints on stderr, the id of the crashed process. */
  reportedBy: unknown;
}

/** Returns undefined for a record that is not an error record, which pino-pretty formats instead. */
export function readErrorRecord(
  { normalizedRecord: record, level }: LogEntry,
  settings: Settings,
): ErrorRecord | undefined {
  const { options, environment, levels } = settings;
  const severity = levels.severityOf(level);
  // The severity `info` covers every level below the `errorLevel` option.
  if (severity === 'info' && !hasFailedResponse(record, options.nestedKey)) return undefined;
  const foundError = findAnyError(record, settings, severity === 'error');
  if (!foundError && severity !== 'error') return undefined;

  const fields = withNestedFields(record, foundError?.parentKey ?? options.nestedKey);
  const time = recordTime(record, settings.timestampKey);
  const name = typeof record.name === 'string' ? record.name : undefined;
  const message = readMessage(record, settings, foundError !== undefined);
  const request = servedRequestOf(fields)?.[1];
  const responseStatus = responseStatusOf(fields);
  // A failed request with no error and no message, as in Cloud Run's access log, becomes "Unable to serve ROUTE".
  const isOnlyFailedRequest = !foundError && !message.text && request && (responseStatus ?? 0) >= 400;
  const context = {
    message: message.text,
    unableTo: scalarText(fields.unableTo) ?? (isOnlyFailedRequest ? `serve ${routeOf(request)}` : undefined),
    request,
    caller: scalarText(fields.caller),
    record: { name, isFatal: levels.isFatal(level), responseStatus },
    script: environment.mainScript,
    sources: settings.sourcesOf?.(record.pid, time),
  };
  // Logging `{ ...error }` can overwrite the logger's `name` with the error's class, which is not the program's name.
  const isErrorName = foundError?.parentKey === undefined && foundError?.spreadProperties?.name !== undefined;
  const program =
    options.program ?? ((!isErrorName && scalarText(record.name)) || environment.defaultProgramName());
  return { record, level, time, foundError, message, context, program, reportedBy: fields[REPORTED_BY] };
}

/**
 * Whether a record below level `error` holds an error. A warning may log a `stack` field only to show its caller, so
 * that field counts only beside another sign of an error, such as `name: 'TypeError'`.
 */
export function carriesError(record: LogRecord, settings: Settings): boolean {
  return findAnyError(record, settings, /* isErrorLevel */ false) !== undefined;
}

function findAnyError(record: LogRecord, settings: Settings, isErrorLevel: boolean): FoundError | undefined {
  const { errorKeys, options } = settings;
  const messageKey = messageKeyOf(record, settings.messageKey);
  const foundError =
    findError(record, errorKeys, options.nestedKey) ??
    (isJsonObject(record[messageKey]) ? findError(record, errorKeys, messageKey) : undefined);
  return findSpreadError(record, { foundError, isErrorLevel, messageKey });
}

/** Whether the status is 400 or more. pino-http and Fastify can log such a response's error at level info. */
function hasFailedResponse(record: LogRecord, nestedKey: string | undefined): boolean {
  return (responseStatusOf(withNestedFields(record, nestedKey)) ?? 0) >= 400;
}

/** Returns the record's fields, including those that pino's `nestedKey` option has moved into one object. */
export function withNestedFields(record: LogRecord, nestedKey: string | undefined): LogRecord {
  const nested = nestedKey === undefined ? undefined : record[nestedKey];
  return isJsonObject(nested) ? { ...nested, ...record } : record;
}
