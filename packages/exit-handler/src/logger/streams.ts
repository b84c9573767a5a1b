import type { Worker } from 'node:worker_threads';
import { pinoSetting } from '@cant/core/internal';
import type { Logger } from '../options.js';

/** What pino's destinations have in common: sonic-boom, thread-stream, multistream and Node's own. */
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
  /** sonic-boom's. Our own transport has `sync` too. */
  sync?: boolean;
  fd?: number;
  minLength?: number;
  /** thread-stream's. */
  worker?: Worker;
  /** multistream's. */
  streams?: { stream: LogStream }[];
}

/** The stream that the logger writes to, if it is pino's. */
export function rootStream(logger: Logger): LogStream | undefined {
  return pinoSetting(logger, 'stream') as LogStream | undefined;
}

export function leafStreams(stream: LogStream | undefined): LogStream[] {
  if (!stream) return [];
  return Array.isArray(stream.streams)
    ? stream.streams.flatMap((entry) => leafStreams(entry.stream))
    : [stream];
}

/** A hook may have ended it, and a write would then raise an error that nobody catches. */
export function hasEnded(stream: LogStream): boolean {
  return !!(stream.destroyed || stream.writableEnded);
}

export function isSonicBoom(stream: LogStream): boolean {
  return typeof stream.minLength === 'number';
}
