import type { IncomingMessage, ServerResponse } from 'node:http';
import type { IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import { builtin } from '../process/builtin.js';
import { sentHeaders } from '../process/undocumented.js';

/** A request that is being served, whichever its protocol. */
export interface ServedRequest {
  readonly method: string;
  readonly url: string;
  readonly isAnswered: boolean;
  /** Server-sent events, which may never end. */
  readonly isEventStream: boolean;
  /** Tells the client to send no more on this connection. */
  makeLast(): void;
  cut(): void;
}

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

  /** An Express router takes its own prefix off `url`. */
  get url(): string {
    return String(this.#request.originalUrl ?? this.#request.url);
  }

  get isAnswered(): boolean {
    return this.#response.writableEnded || this.#response.destroyed;
  }

  get isEventStream(): boolean {
    return EVENT_STREAM.test(String(this.#response.getHeader('content-type') ?? sentHeaders(this.#response)));
  }

  makeLast(): void {
    if (!this.#response.headersSent) this.#response.setHeader('Connection', 'close');
  }

  cut(): void {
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

  /** The session's GOAWAY does that. */
  makeLast(): void {}

  /** With any other code, the stream would emit an error that nobody listens for. */
  cut(): void {
    this.#stream.close(builtin('http2').constants.NGHTTP2_CANCEL);
  }
}
