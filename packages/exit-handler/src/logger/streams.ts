import type { Worker } from 'node:worker_threads';
import { pinoSetting } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { unwrapPino } from './unwrap.js';

/**
 * Any stream that pino can write to: sonic-boom (from `pino.destination`), thread-stream (for a transport in a worker
 * thread), a `pino.multistream`, or one of Node's streams.
 */
export interface LogStream {
  write(text: string): unknown;
  end?(): unknown;
  on?(event: string | symbol, listener: (error?: unknown) => void): unknown;
  flush?(callback: () => void): unknown;
  flushSync?(): unknown;
  destroyed?: boolean;
  writableEnded?: boolean;
  writableLength?: number;
  readableLength?: number;
  readableEnded?: boolean;
  /** Whether the stream writes synchronously. sonic-boom and @cant/pino-transport set this. */
  sync?: boolean;
  fd?: number;
  /** How much sonic-boom buffers before it writes. */
  minLength?: number;
  /** The thread that a thread-stream writes to. */
  worker?: Worker;
  /** Whether a thread-stream's worker has reported that it has started. */
  ready?: boolean;
  /** The streams that a multistream writes to. */
  streams?: { stream: LogStream }[];
}

/** Returns the stream that the logger writes to, or undefined if the logger is neither pino nor a wrapper of pino. */
export function rootStream(logger: Logger): LogStream | undefined {
  return pinoSetting(unwrapPino(logger), 'stream') as LogStream | undefined;
}

/** Returns the streams inside a multistream, any other stream as a list of one, and an empty list for undefined. */
export function leafStreams(stream: LogStream | undefined): LogStream[] {
  if (!stream) return [];
  return Array.isArray(stream.streams)
    ? stream.streams.flatMap((entry) => leafStreams(entry.stream))
    : [stream];
}

/** Whether the stream has been ended or destroyed. Writing to it would then raise an uncaught error. */
export function hasEnded(stream: LogStream): boolean {
  return !!(stream.destroyed || stream.writableEnded);
}

export function isSonicBoom(stream: LogStream): boolean {
  return typeof stream.minLength === 'number';
}
