// The record for a crash or for a failed hook. The handler prints the same error on stderr too.
import { errorKeyOf, get, processMark, REPORTED_BY } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { tryBounded } from '../process/bounded.js';
import { builtin } from '../process/builtin.js';
import { isPino, type LoggedError } from './stored-error.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';
import { unwrap } from './unwrap.js';
import { writeRecord } from './write.js';

/**
 * Logs the crash, and gives a worker transport a moment to catch up, so that the line on stderr follows the earlier
 * records. `onLine` is called with the JSON line that pino makes, before its stream gets the line.
 * Never throws, and blocks no longer than `milliseconds` for each of the two steps.
 */
export function logFatal(
  logger: Logger,
  error: LoggedError,
  milliseconds: number,
  onLine: (line: unknown) => void,
): void {
  const fields = errorFields(logger, error);
  const args = isPino(unwrap(logger)) ? [fields, ...messageFor(error)] : [fields];
  const root = rootStream(logger);
  const restore = root && interceptWrites(root, onLine);
  writeRecord(logger, 'fatal', args, milliseconds);
  restore?.();
  tryBounded(() => {
    for (const stream of leafStreams(root)) if (stream.worker) stream.flushSync?.();
  }, milliseconds);
}

/** Returns the fields of a record for `error`, with the mark that says that the handler prints the error itself. */
export function errorFields(logger: Logger, { given }: LoggedError): object {
  return { [errorKeyOf(unwrap(logger))]: given, [REPORTED_BY]: processMark() };
}

/**
 * Whether something observes every pino record through pino's diagnostics channel, as Sentry's
 * `pinoIntegration` does.
 */
export function areRecordsObserved(): boolean {
  const { hasSubscribers } = builtin('diagnostics_channel');
  return ['start', 'end'].some((event) => hasSubscribers(`tracing:pino_asJson:${event}`));
}

/**
 * Returns the message argument for pino, or no argument when pino's default is safe. By default pino copies the
 * error's own message into `msg`, even if a serializer or `redact` has removed that message from the error.
 */
function messageFor({ given, stored }: LoggedError): string[] {
  const [original, kept] = [get(given, 'message'), get(stored, 'message')];
  if (typeof original !== 'string') return [];
  if (typeof kept !== 'string') return [''];
  return kept.includes(original) ? [] : [kept];
}

/** Calls `onLine` before each write to `stream`. Returns a function that puts the stream back as it was. */
function interceptWrites(stream: LogStream, onLine: (line: unknown) => void): () => void {
  const { write, flushSync } = stream;
  const hasOwnWrite = Object.hasOwn(stream, 'write');
  const watchedWrite = (line: string): unknown => {
    onLine(line);
    return write.call(stream, line);
  };
  Reflect.set(stream, 'write', watchedWrite);
  // pino's `fatal` calls `flushSync`, which lets sonic-boom write this record ahead of a write that is under way.
  Reflect.set(stream, 'flushSync', undefined);
  return () => {
    // After EPIPE, pino has replaced both methods with an empty function, which must stay.
    if (stream.write !== watchedWrite) return;
    Reflect.set(stream, 'flushSync', flushSync);
    if (hasOwnWrite) stream.write = write;
    else Reflect.deleteProperty(stream, 'write');
  };
}

/** Returns pino's `name` option, which our transport also uses as the program's name. Undefined when there is none. */
export function loggerName(logger: Logger | undefined): string | undefined {
  try {
    const { name } = (logger as { bindings?(): { name?: unknown } } | undefined)?.bindings?.() ?? {};
    return typeof name === 'string' && name ? name : undefined;
  } catch {
    return undefined;
  }
}
