import type { Logger } from '../options.js';
import { runWithTimeLimit, tryWithTimeLimit } from '../process/time-limit.js';
import { type Level, logMethodFor } from './levels.js';
import { hasEnded, isSonicBoom, type LogStream, leafStreams, rootStream } from './streams.js';

/** The longest that one call to the logger may block the thread. */
export const LOG_CALL_MS = 1000;

/** Logs one record. Never throws, and takes no longer than `milliseconds`. Returns `'threw'` if the logger did. */
export function writeRecord(
  logger: Logger,
  level: Level,
  args: unknown[],
  milliseconds: number,
): 'threw' | undefined {
  const method = logMethodFor(logger, level);
  if (!method || leafStreams(rootStream(logger)).some(hasEnded)) return undefined;
  try {
    runWithTimeLimit(
      () => Promise.resolve(Reflect.apply(method, logger, args)).catch(() => {}),
      milliseconds,
    );
    return undefined;
  } catch {
    return 'threw';
  }
}

/**
 * Calls `log` with the logger's streams made synchronous, for when the event loop will not turn again. An asynchronous
 * sonic-boom may lose a write that it starts now, and if its reader has gone, pino's `exit` listener retries a buffered
 * record for ever. `backlogMs` is how long the application's earlier records may take to be written first.
 */
export function logAtExit(logger: Logger, log: () => void, milliseconds: number, backlogMs: number): void {
  const streams = leafStreams(rootStream(logger)).filter((stream) => isSonicBoom(stream) && !stream.sync);
  // If the application's own records cannot be written, ours must not add to the wait.
  if (!streams.every((stream) => tryFlushSync(stream, backlogMs))) return;
  for (const stream of streams) stream.sync = true;
  log();
  for (const stream of streams) {
    stream.sync = false;
    // If the flush fails, disable it, so that pino's `exit` listener does not hang on the same record.
    if (!tryFlushSync(stream, milliseconds)) stream.flushSync = (): void => {};
  }
}

function tryFlushSync(stream: LogStream, milliseconds: number): boolean {
  return tryWithTimeLimit(() => stream.flushSync?.(), milliseconds);
}
