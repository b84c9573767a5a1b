import type { Server as HttpServer } from 'node:http';
import type { Http2Session } from 'node:http2';
import type { Server } from 'node:net';
import { builtin } from '../process/builtin.js';
import { sleep } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import { Connections } from './connections.js';
import { followRequest } from './failed-request.js';

// A client that is about to reuse a connection gets an answer that closes it, and not a reset.
const QUIET_MS = 200;

/** Closes a server at an ending, and each of its connections as that goes idle. */
export class WatchedServer {
  readonly connections: Connections;
  readonly #server: Server & Partial<Pick<HttpServer, 'closeIdleConnections' | 'closeAllConnections'>>;
  /** Set once it has stopped accepting. */
  #closed: Promise<unknown> | undefined;

  constructor(server: Server) {
    this.#server = server;
    this.connections = new Connections(server, (request) => {
      followRequest(request);
      if (this.#closed) request.makeLast();
    });
  }

  stopAccepting(): void {
    const server = this.#server;
    this.#closed = new Promise((resolve) => server.once('close', resolve));
    // HTTP's own `close` also drops each connection that looks idle, even one with a response still to send.
    if (server.listening) builtin('net').Server.prototype.close.call(server);
    for (const request of this.connections.requests) request.makeLast();
    for (const session of this.connections.sessions.keys()) session.close();
    // Its TLS handshake was under way.
    server.on('session', (session: Http2Session) => session.close());
  }

  /** Waits until no more connections are left than `mayStay` gives. False if the deadline comes first. */
  async drain(deadline: Deadline, mayStay: (connections: Connections) => number): Promise<boolean> {
    const { connections } = this;
    while ((await this.count()) > mayStay(connections)) {
      const idle = connections.idleSockets;
      if (!(await deadline.race(Promise.race([this.#closed, sleep(QUIET_MS)])))) return false;
      for (const socket of connections.idleSockets) if (idle.has(socket)) socket.destroy();
      // Those that were open before we were given the server.
      if (connections.sockets.size === 0) this.#server.closeIdleConnections?.();
    }
    return true;
  }

  count(): Promise<number> {
    return new Promise((resolve) => this.#server.getConnections((_error, count) => resolve(count)));
  }

  cut(): void {
    for (const socket of this.connections.sockets.keys()) socket.destroy();
    this.#server.closeAllConnections?.();
  }
}
