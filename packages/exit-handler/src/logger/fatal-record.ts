import { processMark, REPORTED_BY, toPlainError } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { runBounded, tryBounded } from '../process/bounded.js';
import { pinoInternal } from '../process/undocumented.js';
import { leafStreams, rootStream } from './streams.js';

/**
 * Logs the crash, and gives a worker transport a moment to catch up, so that the line on stderr follows the
 * earlier records. It never throws, and takes no longer than `milliseconds` for each step.
 */
export function logFatal(logger: Logger, error: unknown, milliseconds: number): void {
  // pino would drop `undefined` and a symbol, and take a bare `null` for no error.
  const value = typeof error === 'object' && error !== null ? error : String(error);
  try {
    log(logger, value, milliseconds);
  } catch {
    // pino's serializer throws for a frozen error, and for a getter that throws.
    tryBounded(() => log(logger, toPlainError(value), milliseconds), milliseconds);
  }
  tryBounded(() => {
    for (const stream of leafStreams(rootStream(logger))) if (stream.worker) stream.flushSync?.();
  }, milliseconds);
}

function log(logger: Logger, error: unknown, milliseconds: number): void {
  const fields = { [String(pinoInternal(logger, 'errorKey') ?? 'err')]: error, [REPORTED_BY]: processMark() };
  // `fatal` calls `flushSync`, with which sonic-boom overtakes its own write that is under way.
  const root = rootStream(logger) ?? { flushSync: undefined };
  const { flushSync } = root;
  root.flushSync = undefined;
  try {
    runBounded(() => Promise.resolve(logger.fatal(fields)).catch(() => {}), milliseconds);
  } finally {
    root.flushSync = flushSync;
  }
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
