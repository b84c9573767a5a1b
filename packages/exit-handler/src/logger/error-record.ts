// Logs the error of a crash or of a failed shutdown callback, through the user's logger.
import { errorKeyOf, privateCopy, processIdentity, REPORTED_BY, safeGet } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { tryWithTimeLimit } from '../process/time-limit.js';
import { asLoggable, classAndFramesOf, isPino } from './stored-error.js';
import { hasEnded, type LogStream, leafStreams, rootStream } from './streams.js';
import { receiveTransportText, type TransportText } from './transport-text.js';
import { unwrapPino } from './unwrap.js';
import { LOG_CALL_MS, writeRecord } from './write.js';

// How long to wait for a transport whose worker thread is still starting. A busy machine can take seconds to load it.
const WORKER_STARTUP_MS = 3000;

/** The transports whose flush has failed or timed out once. They are not waited for again. */
const stalledWorkers = new WeakSet<LogStream>();

export interface ErrorToLog {
  level: 'error' | 'fatal';
  error: unknown;
  /** The error after the logger's serializer and `redact` option. Used only to choose the default `message`. */
  storedError: unknown;
  /** The record's message. Defaults to the error's message, without any part that was redacted. */
  message?: string;
  /** The longest that each call to the logger, and then the wait for pino's transports, may block the thread. */
  maxBlockMs: number;
  /** Called with the JSON line that pino makes, before pino's stream gets the line. */
  onLine?: (line: string) => void;
}

/**
 * Logs an error, and waits until pino's transports have processed it. The caller must then print the error on stderr.
 * If @cant/pino-transport also writes there, it sends us the formatted record and does not print it. Returns that text.
 * Returns undefined if no text has come by the end of the wait, and the caller must then format the error itself.
 */
export function logError(logger: Logger, toLog: ErrorToLog): TransportText | undefined {
  const { level, maxBlockMs, onLine } = toLog;
  const stream = rootStream(logger);
  return receiveTransportText(() => {
    let json: string | undefined;
    const keepLine = (line: string): void => {
      json = String(line);
      onLine?.(json);
    };
    const restore = stream && interceptWrites(stream, keepLine);
    for (const args of logCallAttempts(logger, toLog)) {
      const result = writeRecord(logger, level, args, Math.min(maxBlockMs, LOG_CALL_MS));
      if (result !== 'threw' || json !== undefined) break;
    }
    restore?.();
    waitForWorkers(leafStreams(stream), maxBlockMs);
    return json;
  });
}

/** Yields the arguments of the log call, and then those to fall back on if pino throws before it has made a line. */
function* logCallAttempts(logger: Logger, { error, storedError, message }: ErrorToLog): Generator<unknown[]> {
  const pino = unwrapPino(logger);
  const key = errorKeyOf(pino);
  // This field tells @cant/pino-transport that the exit handler prints the error, so that it is not printed twice.
  const reportedBy = { [REPORTED_BY]: processIdentity() };
  const defaultMessageArgs = isPino(pino) ? redactedMessageArgs(error, storedError) : [];
  const messageArgs = message === undefined ? defaultMessageArgs : [message];
  yield [{ [key]: asLoggable(error), ...reportedBy }, ...messageArgs];
  if (!isPino(pino)) return;
  // Retry with a copy. pino throws if the error is frozen, or if it redacts inside an object with `#private` fields.
  yield [{ [key]: privateCopy(asLoggable(error)), ...reportedBy }, ...messageArgs];
  // As a last resort, log only the class name and stack frames. Use another key, to avoid the user's error serializer.
  yield [{ [key === 'error' ? 'err' : 'error']: classAndFramesOf(error), ...reportedBy }, message ?? ''];
}

function waitForWorkers(streams: LogStream[], maxBlockMs: number): void {
  const workers = streams.filter(
    (stream) => stream.worker && !hasEnded(stream) && !stalledWorkers.has(stream),
  );
  if (workers.length === 0) return;
  const isStarting = workers.some((stream) => stream.ready === false);
  const flushAll = (): void => {
    for (const stream of workers) stream.flushSync?.();
  };
  if (tryWithTimeLimit(flushAll, Math.min(maxBlockMs, isStarting ? WORKER_STARTUP_MS : LOG_CALL_MS))) return;
  for (const stream of workers) stalledWorkers.add(stream);
}

/** Whether a tool watches pino's records through pino's diagnostics channel, as Sentry's `pinoIntegration` does. */
export function areRecordsObserved(): boolean {
  const { hasSubscribers } = process.getBuiltinModule('diagnostics_channel');
  return ['start', 'end'].some((event) => hasSubscribers(`tracing:pino_asJson:${event}`));
}

/**
 * Returns `[message]` to add to the log call, or `[]` when the call is safe without one. Given no message, pino copies
 * the error's message into `msg`, even if a serializer or `redact` has removed that message from the stored error.
 */
function redactedMessageArgs(error: unknown, storedError: unknown): string[] {
  const [original, kept] = [safeGet(error, 'message'), safeGet(storedError, 'message')];
  if (typeof original !== 'string') return [];
  if (typeof kept !== 'string') return [''];
  return kept.includes(original) ? [] : [kept];
}

/** Calls `onLine` before each write to `stream`. Returns a function that puts the stream back as it was. */
function interceptWrites(stream: LogStream, onLine: (line: string) => void): () => void {
  const { write, flushSync } = stream;
  const hasOwnWrite = Object.hasOwn(stream, 'write');
  const watchedWrite = (line: string): unknown => {
    onLine(line);
    return write.call(stream, line);
  };
  Reflect.set(stream, 'write', watchedWrite);
  // Remove `flushSync` for this log call, because `logger.fatal` calls it. On an asynchronous `pino.destination`, it
  // would write this record ahead of earlier ones whose write is still under way.
  Reflect.set(stream, 'flushSync', undefined);
  return () => {
    // After EPIPE, pino has replaced both methods with an empty function, which must stay.
    if (stream.write !== watchedWrite) return;
    Reflect.set(stream, 'flushSync', flushSync);
    if (hasOwnWrite) stream.write = write;
    else Reflect.deleteProperty(stream, 'write');
  };
}

/** Returns pino's `name` option, which serves as the program's name, or undefined when there is none. */
export function loggerName(logger: Logger | undefined): string | undefined {
  try {
    const { name } = (logger as { bindings?(): { name?: unknown } } | undefined)?.bindings?.() ?? {};
    return typeof name === 'string' && name ? name : undefined;
  } catch {
    return undefined;
  }
}
