import type { IncomingMessage, ServerResponse } from 'node:http';
import type { IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import { safeGet } from '@cant/core/internal';
import { disableKeepAlive, sentHeaders } from '../process/undocumented.js';

/** An HTTP/1 or HTTP/2 request that a server is handling, with what a graceful shutdown needs to know and do. */
export interface ServedRequest {
  readonly method: string;
  readonly url: string;
  /** Whether the response needs no more work: it has been ended, or destroyed without an answer. */
  readonly isAnswered: boolean;
  /** Whether the response is a stream of server-sent events, which may never end. */
  readonly isEventStream: boolean;
  /** Whether the request's body is read from `source`, which may be a stream or a socket. */
  readsBodyFrom(source: unknown): boolean;
  /** Calls `listener` just before the application's listeners for the end of the request's body. */
  beforeBodyEnd(listener: () => void): void;
  /** Tells the client to send no further request on this connection. */
  closeConnectionAfterResponse(): void;
  /** Aborts the request without answering it. */
  abort(): void;
}

// Matches `text/event-stream` as a header's value, or as the `Content-Type` line in a response's raw header text.
const EVENT_STREAM = /(?:^|\ncontent-type: )text\/event-stream/i;

export class Http1Request implements ServedRequest {
  readonly #request: IncomingMessage & { originalUrl?: string };
  readonly #response: ServerResponse;

  constructor(request: IncomingMessage, response: ServerResponse) {
    this.#request = request;
    this.#response = response;
  }

  get method(): string {
    return String(this.#request.method);
  }

  /** The URL as the client sent it. An Express router removes its prefix from `url`, and keeps `originalUrl`. */
  get url(): string {
    return String(this.#request.originalUrl ?? this.#request.url);
  }

  get isAnswered(): boolean {
    return this.#response.writableEnded || this.#response.destroyed;
  }

  get isEventStream(): boolean {
    return EVENT_STREAM.test(String(this.#response.getHeader('content-type') ?? sentHeaders(this.#response)));
  }

  readsBodyFrom(source: unknown): boolean {
    return source === this.#request || (source === this.#request.socket && !this.#request.complete);
  }

  beforeBodyEnd(listener: () => void): void {
    this.#request.prependListener('end', listener);
  }

  closeConnectionAfterResponse(): void {
    const response = this.#response;
    if (response.headersSent) return;
    disableKeepAlive(response);
    // A `Connection` header that the application has already set would take precedence.
    if (response.hasHeader('Connection')) response.setHeader('Connection', 'close');
  }

  abort(): void {
    this.#response.destroy();
  }
}

export class Http2Request implements ServedRequest {
  readonly method: string;
  readonly url: string;
  readonly #stream: ServerHttp2Stream;

  constructor(stream: ServerHttp2Stream, headers: IncomingHttpHeaders) {
    this.method = String(headers[':method']);
    this.url = headers[':path'] ?? '';
    this.#stream = stream;
  }

  get isAnswered(): boolean {
    return this.#stream.writableEnded || this.#stream.destroyed;
  }

  get isEventStream(): boolean {
    const headers = Object.entries(this.#stream.sentHeaders ?? {});
    return EVENT_STREAM.test(String(headers.find(([name]) => /^content-type$/i.test(name))?.[1]));
  }

  readsBodyFrom(source: unknown): boolean {
    // `source` may also be an `Http2ServerRequest`, which wraps the stream.
    return source === this.#stream || safeGet(source, 'stream') === this.#stream;
  }

  beforeBodyEnd(listener: () => void): void {
    this.#stream.prependListener('end', listener);
  }

  /** Does nothing. The shutdown closes each HTTP/2 session, and that tells the client to send no further request. */
  closeConnectionAfterResponse(): void {}

  /** Closes with CANCEL, because any other error code makes the stream emit an `error` that nobody listens for. */
  abort(): void {
    this.#stream.close(process.getBuiltinModule('http2').constants.NGHTTP2_CANCEL);
  }
}
