import type { Logger } from '../options.js';

/** What pino's destinations have in common: sonic-boom, thread-stream, multistream and Node's own. */
export interface LogStream {
  write: unknown;
  end?(): unknown;
  on?(event: string, listener: () => void): unknown;
  flush?(callback: () => void): unknown;
  flushSync?(): unknown;
  destroyed?: boolean;
  /** thread-stream's. */
  worker?: unknown;
  /** multistream's. */
  streams?: { stream: LogStream }[];
}

/** Each copy of pino has its own symbols, so they go by description. A child logger inherits them. */
export function pinoInternal(logger: Logger, name: 'stream' | 'errorKey'): unknown {
  for (let owner: object | null = logger; owner; owner = Object.getPrototypeOf(owner)) {
    const symbol = Object.getOwnPropertySymbols(owner).find(
      ({ description }) => description === `pino.${name}`,
    );
    if (symbol) return Reflect.get(logger, symbol);
  }
  return undefined;
}

/** The stream that the logger writes to, if it is pino's. */
export function rootStream(logger: Logger): LogStream | undefined {
  return pinoInternal(logger, 'stream') as LogStream | undefined;
}

export function leafStreams(stream: LogStream | undefined): LogStream[] {
  if (!stream) return [];
  return Array.isArray(stream.streams)
    ? stream.streams.flatMap((entry) => leafStreams(entry.stream))
    : [stream];
}
