import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Session, IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { isUpgraded } from '../process/undocumented.js';
import { Http1Request, Http2Request, type ServedRequest } from './requests.js';

// HTTP/1 requests are observed on this diagnostics channel. A `request` listener would miss the requests that go to a
// `checkContinue` listener, and would change how an HTTP/2 server behaves.
const REQUEST_CHANNEL = 'http.server.request.start';

interface SocketState {
  requests: Set<ServedRequest>;
  /** The socket's `bytesRead` after its last request. A higher count means that a new request is arriving. */
  bytesWhenIdle: number;
}

/** The message that Node publishes on REQUEST_CHANNEL. */
interface RequestStart {
  server: unknown;
  socket: Socket;
  request: IncomingMessage;
  response: ServerResponse;
}

/** Keeps track of one server's sockets, HTTP/2 sessions and requests, so that a shutdown can wait for them. */
export class Connections {
  readonly sockets: Map<Socket, SocketState> = new Map();
  readonly sessions: Map<Http2Session, Set<ServedRequest>> = new Map();
  readonly #server: Server;
  readonly #onRequest: (request: ServedRequest) => void;
  #onAllClosed: (() => void) | undefined;

  /** `onRequest` is called with each request, just before the application's request handler. */
  constructor(server: Server, onRequest: (request: ServedRequest) => void) {
    this.#server = server;
    this.#onRequest = onRequest;
    server
      .on('connection', this.#trackSocket)
      .on('secureConnection', this.#trackSocket)
      .on('session', this.#trackSession);
    process.getBuiltinModule('diagnostics_channel').subscribe(REQUEST_CHANNEL, this.#trackRequest);
  }

  /** Stops tracking new connections and HTTP/1 requests. */
  release(): void {
    this.#server
      .off('connection', this.#trackSocket)
      .off('secureConnection', this.#trackSocket)
      .off('session', this.#trackSession);
    process.getBuiltinModule('diagnostics_channel').unsubscribe(REQUEST_CHANNEL, this.#trackRequest);
  }

  /** The requests in flight. */
  get requests(): ServedRequest[] {
    return this.#requestsByConnection.flat();
  }

  /** How many tracked connections are open. */
  get openCount(): number {
    const open = [...this.sockets.keys()].filter((socket) => !socket.destroyed);
    const encrypted = open.filter((socket) => 'encrypted' in socket).length;
    // A TLS connection is tracked twice, as a plain and an encrypted socket, so adding the two counts would double it.
    return Math.max(encrypted, open.length - encrypted);
  }

  /** Resolves when no tracked socket is left. A new call leaves the previous call's promise pending for ever. */
  allClosed(): Promise<void> {
    return new Promise((resolve) => {
      this.#onAllClosed = resolve;
      if (this.sockets.size === 0) resolve();
    });
  }

  /** The sockets with no request in flight or arriving. A WebSocket never counts as idle. */
  get idleSockets(): Set<Socket> {
    const idle = [...this.sockets].filter(
      ([socket, { requests, bytesWhenIdle }]) =>
        requests.size === 0 && socket.bytesRead === bytesWhenIdle && !isUpgraded(socket),
    );
    return new Set(idle.map(([socket]) => socket));
  }

  /** How many connections have switched from HTTP to another protocol, such as WebSocket. */
  get upgradedCount(): number {
    return [...this.sockets.keys()].filter((socket) => isUpgraded(socket) && !socket.destroyed).length;
  }

  /** How many connections carry only responses that are server-sent events. */
  get streamingCount(): number {
    const isStreaming = (requests: ServedRequest[]): boolean =>
      requests.length > 0 && requests.every((request) => request.isEventStream && !request.isAnswered);
    return this.#requestsByConnection.filter(isStreaming).length;
  }

  get #requestsByConnection(): ServedRequest[][] {
    const ofSockets = [...this.sockets.values()].map(({ requests }) => requests);
    return [...ofSockets, ...this.sessions.values()].map((requests) => [...requests]);
  }

  readonly #trackSocket = (socket: Socket): SocketState => {
    const state = { requests: new Set<ServedRequest>(), bytesWhenIdle: 0 };
    this.sockets.set(socket, state);
    socket.once('close', () => {
      this.sockets.delete(socket);
      if (this.sockets.size === 0) this.#onAllClosed?.();
    });
    return state;
  };

  readonly #trackSession = (session: Http2Session): void => {
    const requests = new Set<ServedRequest>();
    this.sessions.set(session, requests);
    session.once('close', () => this.sessions.delete(session));
    session.prependListener('stream', (stream: ServerHttp2Stream, headers: IncomingHttpHeaders) => {
      const served = new Http2Request(stream, headers);
      requests.add(served);
      stream.once('close', () => requests.delete(served));
      this.#onRequest(served);
    });
  };

  readonly #trackRequest = (message: unknown): void => {
    const { server, socket, request, response } = message as RequestStart;
    if (server !== this.#server) return;
    const state = this.sockets.get(socket) ?? this.#trackSocket(socket);
    const served = new Http1Request(request, response);
    const markIdle = (): void => {
      state.bytesWhenIdle = socket.bytesRead;
    };
    state.requests.add(served);
    response.once('close', () => {
      state.requests.delete(served);
      markIdle();
      // Node goes on to read and discard any unread body. Those bytes must not look like a new request.
      if (!request.complete) request.once('end', markIdle);
    });
    this.#onRequest(served);
  };
}
