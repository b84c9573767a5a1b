import type { Logger } from '../options.js';
import { runWithTimeLimit, tryWithTimeLimit } from '../process/time-limit.js';
import { type Level, logMethodFor } from './levels.js';
import { hasEnded, isSonicBoom, type LogStream, leafStreams, rootStream } from './streams.js';

/** The longest that one call to the logger may block the thread. */
export const LOG_CALL_MS = 1000;

/**
 * Calls the logger's method for `level` with `args`, unless there is none or one of the logger's streams has ended.
 * Returns `'threw'` if the logger threw, and otherwise undefined, even if the call was stopped after `limitMs`.
 */
export function writeRecord(
  logger: Logger,
  level: Level,
  args: unknown[],
  limitMs: number,
): 'threw' | undefined {
  const method = logMethodFor(logger, level);
  if (!method || leafStreams(rootStream(logger)).some(hasEnded)) return undefined;
  try {
    // A logger other than pino may return a promise, whose rejection must not become another crash.
    runWithTimeLimit(() => Promise.resolve(Reflect.apply(method, logger, args)).catch(() => {}), limitMs);
    return undefined;
  } catch {
    return 'threw';
  }
}

/**
 * Calls `log` with each asynchronous `pino.destination` made synchronous. Use it when the event loop will not turn
 * again. Each such stream first gets `backlogMs` to write the records it holds. If one fails to, `log` is not called.
 */
export function logAtExit(logger: Logger, log: () => void, backlogMs: number): void {
  const streams = leafStreams(rootStream(logger)).filter((stream) => isSonicBoom(stream) && !stream.sync);
  // A stream that cannot write its earlier records would only block again on a new one, and delay the exit.
  if (!streams.every((stream) => tryFlushSync(stream, backlogMs))) return;
  for (const stream of streams) stream.sync = true;
  log();
  for (const stream of streams) {
    stream.sync = false;
    // If this fails, as on a closed pipe, disable `flushSync`, or pino's `exit` listener would retry for ever.
    if (!tryFlushSync(stream, LOG_CALL_MS)) stream.flushSync = (): void => {};
  }
}

function tryFlushSync(stream: LogStream, limitMs: number): boolean {
  return tryWithTimeLimit(() => stream.flushSync?.(), limitMs);
}
