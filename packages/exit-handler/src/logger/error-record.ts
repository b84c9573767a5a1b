// Logs the record for a crash or for a failed hook. "Our transport" is @cant/pino-transport.
import { errorKeyOf, privateCopy, processIdentity, REPORTED_BY, safeGet } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { tryWithTimeLimit } from '../process/time-limit.js';
import { asLoggable, classAndFramesOf, isPino } from './stored-error.js';
import { hasEnded, type LogStream, leafStreams, rootStream } from './streams.js';
import { receiveTransportText, type TransportText } from './transport-text.js';
import { unwrapPino } from './unwrap.js';
import { LOG_CALL_MS, writeRecord } from './write.js';

// A worker transport that has not started yet is given longer, since a busy machine can take seconds to load it.
const WORKER_STARTUP_MS = 3000;

/** The worker transports that have already failed to catch up once, and are not waited for again. */
const stalledWorkers = new WeakSet<LogStream>();

/** One call of `logError`. */
export interface ErrorLogCall {
  level: 'error' | 'fatal';
  error: unknown;
  /** What `errorAsStored` returned for the error. */
  stored: unknown;
  /** Defaults to the error's own message. */
  message?: string;
  /** The longest that logging, and then waiting for a worker transport, may each take. */
  maxBlockMs: number;
  /** Called with the JSON line that pino makes, before pino's stream gets the line. */
  onLine?: (line: string) => void;
}

/**
 * Logs an error, and waits for worker transports to catch up, so that what is printed next follows the earlier records.
 * Returns our transport's text for the record, or undefined unless that transport shares stderr and has caught up.
 */
export function logError(logger: Logger, call: ErrorLogCall): TransportText | undefined {
  const { level, maxBlockMs, onLine } = call;
  const root = rootStream(logger);
  return receiveTransportText(() => {
    let json: string | undefined;
    const keepLine = (line: string): void => {
      json = String(line);
      onLine?.(json);
    };
    const restore = root && interceptWrites(root, keepLine);
    for (const args of logCallAttempts(logger, call)) {
      const result = writeRecord(logger, level, args, Math.min(maxBlockMs, LOG_CALL_MS));
      if (result !== 'threw' || json !== undefined) break;
    }
    restore?.();
    waitForWorkers(leafStreams(root), maxBlockMs);
    return json;
  });
}

/** Yields the arguments of the log call, and then those to fall back on if pino throws before it has made a line. */
function* logCallAttempts(logger: Logger, { error, stored, message }: ErrorLogCall): Generator<unknown[]> {
  const pino = unwrapPino(logger);
  const key = errorKeyOf(pino);
  // Tells our transport that this process's handler prints the error, so that it is not printed twice.
  const reportedBy = { [REPORTED_BY]: processIdentity() };
  const defaultMessage = isPino(pino) ? messageFor(error, stored) : [];
  const text = message === undefined ? defaultMessage : [message];
  yield [{ [key]: asLoggable(error), ...reportedBy }, ...text];
  if (!isPino(pino)) return;
  // Retry with a copy: pino's serializer throws for a frozen error, and its redactor for private fields.
  yield [{ [key]: privateCopy(asLoggable(error)), ...reportedBy }, ...text];
  // As a last resort, log only the class and the frames, under a key that avoids the user's error serializer.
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

/**
 * Whether something observes every pino record through pino's diagnostics channel, as Sentry's
 * `pinoIntegration` does.
 */
export function areRecordsObserved(): boolean {
  const { hasSubscribers } = process.getBuiltinModule('diagnostics_channel');
  return ['start', 'end'].some((event) => hasSubscribers(`tracing:pino_asJson:${event}`));
}

/**
 * Returns the message argument for pino, or no argument when pino's default is safe. By default pino copies the
 * error's own message into `msg`, even if a serializer or `redact` has removed that message from the error.
 */
function messageFor(error: unknown, stored: unknown): string[] {
  const [original, kept] = [safeGet(error, 'message'), safeGet(stored, 'message')];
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
  // Hide `flushSync`, which pino's `fatal` calls: sonic-boom would write this record ahead of a write under way.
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
