import type { Logger } from '../options.js';
import { tryBounded } from '../process/bounded.js';
import { type Level, methodFor } from './levels.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';

/** Logs one record. It never throws, and takes no longer than `milliseconds`. */
export function writeRecord(logger: Logger, level: Level, args: unknown[], milliseconds: number): void {
  const method = methodFor(logger, level);
  if (!method || leafStreams(rootStream(logger)).some(hasEnded)) return;
  tryBounded(() => Promise.resolve(Reflect.apply(method, logger, args)).catch(() => {}), milliseconds);
}

/** A hook may have ended it, and a write would then raise an error that nobody catches. */
function hasEnded(stream: LogStream): boolean {
  return !!(stream.destroyed || stream.writableEnded);
}
