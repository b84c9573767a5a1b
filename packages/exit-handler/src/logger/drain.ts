import type { Logger } from '../options.js';
import { runBounded, tryBounded } from '../process/bounded.js';
import { builtin } from '../process/builtin.js';
import type { Deadline } from '../process/deadline.js';
import { type LogStream, leafStreams, rootStream } from './streams.js';

/** Ends the logger's streams, and waits for them. `logger.flush` is no drain: it calls back early. */
export async function closeLogger(logger: Logger, deadline: Deadline): Promise<void> {
  const root = rootStream(logger);
  if (!root) return flush(logger);
  const streams = leafStreams(root).filter(canBeEnded);
  // A record after the end would throw. `level = 'silent'` would miss children that have their own level.
  if (!isStdio(root)) root.write = (): boolean => true;
  await Promise.allSettled(streams.map((stream) => close(stream, deadline)));
}

/** For a natural end, where `exit` listeners may still log, and pino then closes its own streams. */
export async function flushLogger(logger: Logger): Promise<void> {
  const root = rootStream(logger);
  await (root
    ? Promise.allSettled(
        leafStreams(root)
          .filter((stream) => stream.worker)
          .map(flush),
      )
    : flush(logger));
}

/** All that can be done once the event loop has stopped. */
export function flushLoggerSync(logger: Logger, milliseconds: number): void {
  tryBounded(() => rootStream(logger)?.flushSync?.(), milliseconds);
}

async function close(stream: LogStream, deadline: Deadline): Promise<void> {
  const closed = whenClosed(stream);
  // A worker's `end` blocks the thread, so first wait without blocking for as much as we can.
  if (stream.worker) await flush(stream);
  const end = (): void => {
    // Otherwise thread-stream puts its `end` off until later, out of our bounds.
    if (stream.worker) stream.flushSync?.();
    stream.end?.();
  };
  if (runBounded(end, deadline.remaining)) await closed;
}

function flush(target: { flush?(callback: () => void): unknown }): Promise<void> {
  return new Promise((resolve) => {
    if (typeof target.flush !== 'function') return resolve();
    const takesCallback = target.flush.length > 0;
    Promise.resolve(target.flush(() => resolve())).then(
      () => takesCallback || resolve(),
      () => resolve(),
    );
  });
}

function whenClosed(stream: LogStream): Promise<void> {
  const { finished, Stream } = builtin('stream');
  return new Promise((resolve) => {
    if (stream instanceof Stream) finished(stream as unknown as NodeJS.WritableStream, () => resolve());
    else if (stream.on) for (const event of ['finish', 'close', 'error']) stream.on(event, () => resolve());
    else resolve();
  });
}

function canBeEnded(stream: LogStream): boolean {
  // After EPIPE, pino puts one empty function in place of all a stream's methods.
  return !!stream.end && stream.end !== stream.write && !stream.destroyed && !isStdio(stream);
}

function isStdio(stream: unknown): boolean {
  return stream === process.stdout || stream === process.stderr;
}
