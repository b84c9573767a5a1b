import { errorKeyOf, get, processMark, REPORTED_BY } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { tryBounded } from '../process/bounded.js';
import { isPino, type LoggedError } from './stored-error.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';
import { unwrap } from './unwrap.js';
import { writeRecord } from './write.js';

/**
 * Logs the crash, and gives a worker transport a moment to catch up, so that the line on stderr follows the
 * earlier records. `onLine` sees what pino writes, before its stream does. It never throws, and takes no longer
 * than `milliseconds` for each step.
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
  const restore = root && intercept(root, onLine);
  writeRecord(logger, 'fatal', args, milliseconds);
  restore?.();
  tryBounded(() => {
    for (const stream of leafStreams(root)) if (stream.worker) stream.flushSync?.();
  }, milliseconds);
}

/** Those of a record whose error has had its line on stderr. */
export function errorFields(logger: Logger, { given }: LoggedError): object {
  return { [errorKeyOf(unwrap(logger))]: given, [REPORTED_BY]: processMark() };
}

/** With no message, pino copies the live error's, which its serializer or `redact` may have taken out of the error. */
function messageFor({ given, stored }: LoggedError): string[] {
  const [live, kept] = [get(given, 'message'), get(stored, 'message')];
  if (typeof live !== 'string') return [];
  if (typeof kept !== 'string') return [''];
  return kept.includes(live) ? [] : [kept];
}

/** Gives what undoes it. */
function intercept(stream: LogStream, onLine: (line: unknown) => void): () => void {
  const { write, flushSync } = stream;
  const hasOwnWrite = Object.hasOwn(stream, 'write');
  const watchedWrite = (line: string): unknown => {
    onLine(line);
    return write.call(stream, line);
  };
  Reflect.set(stream, 'write', watchedWrite);
  // `fatal` calls `flushSync`, with which sonic-boom overtakes its own write that is under way.
  Reflect.set(stream, 'flushSync', undefined);
  return () => {
    // After EPIPE, pino has put an empty function in place of both.
    if (stream.write !== watchedWrite) return;
    Reflect.set(stream, 'flushSync', flushSync);
    if (hasOwnWrite) stream.write = write;
    else Reflect.deleteProperty(stream, 'write');
  };
}

/** pino's `name` option, which the transport would open the line with too. */
export function loggerName(logger: Logger | undefined): string | undefined {
  try {
    const { name } = (logger as { bindings?(): { name?: unknown } } | undefined)?.bindings?.() ?? {};
    return typeof name === 'string' && name ? name : undefined;
  } catch {
    return undefined;
  }
}
