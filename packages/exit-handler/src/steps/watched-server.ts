import type { Server as HttpServer, IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Session } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { builtin } from '../process/builtin.js';
import { sleep } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';

// A client that is about to reuse a connection gets an answer that closes it, and not a reset.
const QUIET_MS = 200;
// A `request` listener would miss `Expect: 100-continue`, and would change how an HTTP/2 server behaves.
const REQUEST_CHANNEL = 'http.server.request.start';

interface Connection {
  responses: Set<ServerResponse>;
  /** Any more than this, and a request is arriving. */
  bytesWhenIdle: number;
}

interface RequestStart {
  server: unknown;
  socket: Socket;
  request: IncomingMessage;
  response: ServerResponse;
}

/** Follows a server's connections, so that an ending can close each as it goes idle. */
export class WatchedServer {
  readonly #server: Server & Partial<Pick<HttpServer, 'closeIdleConnections' | 'closeAllConnections'>>;
  readonly #connections = new Map<Socket, Connection>();
  readonly #sessions = new Set<Http2Session>();
  #isDraining = false;

  constructor(server: Server) {
    this.#server = server;
    server.on('connection', this.#track).on('secureConnection', this.#track).on('session', this.#onSession);
    builtin('diagnostics_channel').subscribe(REQUEST_CHANNEL, this.#onRequest);
  }

  release(): void {
    const server = this.#server;
    server
      .off('connection', this.#track)
      .off('secureConnection', this.#track)
      .off('session', this.#onSession);
    builtin('diagnostics_channel').unsubscribe(REQUEST_CHANNEL, this.#onRequest);
  }

  /** Gives the number of connections that it had to cut. */
  async drain(deadline: Deadline): Promise<number> {
    const server = this.#server;
    this.#isDraining = true;
    const closed = new Promise((resolve) => server.once('close', resolve));
    // HTTP's own `close` also drops each connection that looks idle, even one with a response still to send.
    if (server.listening) builtin('net').Server.prototype.close.call(server);
    for (const { responses } of this.#connections.values()) responses.forEach(makeLast);
    for (const session of this.#sessions) session.close();

    while ((await this.#count()) > 0) {
      const idle = this.#idleSockets();
      if (!(await deadline.race(Promise.race([closed, sleep(QUIET_MS)])))) return this.#cut();
      for (const socket of this.#idleSockets()) if (idle.has(socket)) socket.destroy();
      // Those that were open before we were given the server.
      if (this.#connections.size === 0) server.closeIdleConnections?.();
    }
    return 0;
  }

  readonly #track = (socket: Socket): Connection => {
    const connection = { responses: new Set<ServerResponse>(), bytesWhenIdle: 0 };
    this.#connections.set(socket, connection);
    socket.once('close', () => this.#connections.delete(socket));
    return connection;
  };

  readonly #onSession = (session: Http2Session): void => {
    this.#sessions.add(session.once('close', () => this.#sessions.delete(session)));
    if (this.#isDraining) session.close();
  };

  readonly #onRequest = (message: unknown): void => {
    const { server, socket, request, response } = message as RequestStart;
    if (server !== this.#server) return;
    const connection = this.#connections.get(socket) ?? this.#track(socket);
    const noteBytes = (): void => {
      connection.bytesWhenIdle = socket.bytesRead;
    };
    connection.responses.add(response);
    response.once('close', () => {
      connection.responses.delete(response);
      noteBytes();
      // Node reads, and throws away, the rest of a body that the answer did not wait for.
      if (!request.complete) request.once('end', noteBytes);
    });
    if (this.#isDraining) makeLast(response);
  };

  #idleSockets(): Set<Socket> {
    const idle = [...this.#connections].filter(
      ([socket, { responses, bytesWhenIdle }]) => responses.size === 0 && socket.bytesRead === bytesWhenIdle,
    );
    return new Set(idle.map(([socket]) => socket));
  }

  #count(): Promise<number> {
    return new Promise((resolve) => this.#server.getConnections((_error, count) => resolve(count)));
  }

  async #cut(): Promise<number> {
    const count = await this.#count();
    for (const socket of this.#connections.keys()) socket.destroy();
    this.#server.closeAllConnections?.();
    return count;
  }
}

function makeLast(response: ServerResponse): void {
  if (!response.headersSent) response.setHeader('Connection', 'close');
}
