import type { Logger } from '../options.js';
import { tryBounded } from '../process/bounded.js';
import { type Level, methodFor } from './levels.js';
import { hasEnded, isSonicBoom, type LogStream, leafStreams, rootStream } from './streams.js';

/** Logs one record. It never throws, and takes no longer than `milliseconds`. */
export function writeRecord(logger: Logger, level: Level, args: unknown[], milliseconds: number): void {
  const method = methodFor(logger, level);
  if (!method || leafStreams(rootStream(logger)).some(hasEnded)) return;
  tryBounded(() => Promise.resolve(Reflect.apply(method, logger, args)).catch(() => {}), milliseconds);
}

/**
 * The same, for when the event loop will not turn again. pino's asynchronous destination may lose a write that it
 * starts now, and at exit it retries one that waits in its buffer for ever, if its reader has gone. `patience` is how
 * long the application's own records may take to be written first.
 */
export function writeRecordAtExit(
  logger: Logger,
  level: Level,
  args: unknown[],
  milliseconds: number,
  patience: number,
): void {
  const streams = leafStreams(rootStream(logger)).filter((stream) => isSonicBoom(stream) && !stream.sync);
  // If the application's own records cannot be written, ours must not add to the wait.
  if (!streams.every((stream) => flushes(stream, patience))) return;
  for (const stream of streams) stream.sync = true;
  writeRecord(logger, level, args, milliseconds);
  for (const stream of streams) {
    stream.sync = false;
    if (!flushes(stream, milliseconds)) stream.flushSync = (): void => {};
  }
}

function flushes(stream: LogStream, milliseconds: number): boolean {
  return tryBounded(() => stream.flushSync?.(), milliseconds);
}
