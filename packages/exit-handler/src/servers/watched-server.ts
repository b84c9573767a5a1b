import type { Server as HttpServer } from 'node:http';
import type { Http2Session } from 'node:http2';
import type { Server } from 'node:net';
import { sleep } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import { Connections } from './connections.js';
import { setCurrentRequest } from './failed-request.js';

// A connection is closed only after it has been idle this long, so that a client that is just about to reuse it gets
// a response with `Connection: close`, and not a reset.
const IDLE_MS = 200;

/** Tracks one server's connections, so that the server can be closed gracefully when the process shuts down. */
export class WatchedServer {
  readonly connections: Connections;
  readonly #server: Server & Partial<Pick<HttpServer, 'closeIdleConnections' | 'closeAllConnections'>>;
  /** Resolves at the server's `close` event. Undefined until `stopAccepting` is called. */
  #closed: Promise<unknown> | undefined;

  constructor(server: Server) {
    this.#server = server;
    this.connections = new Connections(server, (request) => {
      setCurrentRequest(request);
      if (this.#closed) request.closeConnectionAfterResponse();
    });
  }

  /** Stops listening, and tells the connected clients to send no further request. */
  stopAccepting(): void {
    const server = this.#server;
    this.#closed = new Promise((resolve) => server.once('close', resolve));
    // Avoid `http.Server`'s own `close`, which also drops connections that look idle but have a response to send.
    if (server.listening) process.getBuiltinModule('net').Server.prototype.close.call(server);
    for (const request of this.connections.requests) request.closeConnectionAfterResponse();
    for (const session of this.connections.sessions.keys()) session.close();
    // Close later HTTP/2 sessions too, since a connection that is still in its TLS handshake has no session yet.
    server.on('session', (session: Http2Session) => session.close());
  }

  /**
   * Closes each connection once it is idle, and resolves to true when at most `allowedToStay(connections)` are left.
   * Resolves to false if the deadline comes first. Call `stopAccepting` before this.
   */
  async closeWhenIdle(
    deadline: Deadline,
    allowedToStay: (connections: Connections) => number,
  ): Promise<boolean> {
    const { connections } = this;
    while ((await this.countConnections()) > allowedToStay(connections)) {
      const idleBeforeWait = connections.idleSockets;
      // Wait for the tracked sockets too, since `close` ignores those passed in by `server.emit('connection', socket)`.
      const allClosed = Promise.all([this.#closed, connections.allClosed()]);
      if (!(await deadline.race(Promise.race([allClosed, sleep(IDLE_MS)])))) return false;
      for (const socket of connections.idleSockets) if (idleBeforeWait.has(socket)) socket.destroy();
      // Once the tracked sockets are gone, let Node close any idle connection that opened before we had the server.
      if (connections.sockets.size === 0) this.#server.closeIdleConnections?.();
    }
    return true;
  }

  /**
   * Counts the open connections, as the higher of Node's count and ours. Node's `getConnections` misses a socket that
   * was passed in by `server.emit('connection', socket)`, and we miss one that was open before we were watching.
   */
  async countConnections(): Promise<number> {
    const accepted = await new Promise<number>((resolve) =>
      this.#server.getConnections((_error, count) => resolve(count ?? 0)),
    );
    return Math.max(accepted, this.connections.openCount);
  }

  destroyConnections(): void {
    for (const socket of this.connections.sockets.keys()) socket.destroy();
    this.#server.closeAllConnections?.();
  }
}
