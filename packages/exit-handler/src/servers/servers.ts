import type { Server } from 'node:net';
import type { DrainableServer } from '../options.js';
import { now } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import type { EndingFailures } from '../report/ending-failures.js';
import type { Connections } from './connections.js';
import type { ServedRequest } from './requests.js';
import { WatchedServer } from './watched-server.js';

/** Holds the servers that were passed to the exit handler, and closes them together when the process shuts down. */
export class Servers {
  readonly #watched = new Map<Server, WatchedServer>();
  readonly #failures: EndingFailures;

  /** `failures` is told about any connections that have to be destroyed at a deadline. */
  constructor(failures: EndingFailures) {
    this.#failures = failures;
  }

  get isEmpty(): boolean {
    return this.#watched.size === 0;
  }

  get listeningCount(): number {
    return [...this.#watched.keys()].filter((server) => server.listening).length;
  }

  /** The requests in flight, on all the servers. */
  get requests(): ServedRequest[] {
    return this.#all.flatMap(({ connections }) => connections.requests);
  }

  add(drainable: DrainableServer): void {
    const server = drainable as Server;
    if (!this.#watched.has(server)) this.#watched.set(server, new WatchedServer(server));
  }

  /** Stops watching the servers, and removes our listeners from them. */
  release(): void {
    for (const { connections } of this.#all) connections.release();
    this.#watched.clear();
  }

  /**
   * Stops accepting connections, and waits for the requests in flight. If the deadline comes first, destroys every
   * connection. Does not wait for WebSockets, and waits for server-sent event streams only until halfway to the
   * deadline, because the user's cleanup callbacks, which run after this, may be what closes those two kinds.
   */
  finishRequests(deadline: Deadline): Promise<void> {
    const halfway = now() + deadline.remaining / 2;
    for (const server of this.#all) server.stopAccepting();
    return this.#drain(deadline, (open) => open.upgradedCount + (now() < halfway ? 0 : open.streamingCount));
  }

  /** Waits for the WebSockets and event streams that `finishRequests` has left open. Destroys them at the deadline. */
  finishConnections(deadline: Deadline): Promise<void> {
    return this.#drain(deadline, () => 0);
  }

  /** Whether any WebSocket or server-sent event stream is open. */
  get hasLongLivedConnections(): boolean {
    return this.#all.some(({ connections }) => connections.upgradedCount + connections.streamingCount > 0);
  }

  get #all(): WatchedServer[] {
    return [...this.#watched.values()];
  }

  /** Waits until each server has at most `allowedToStay` connections. At the deadline, destroys all connections. */
  async #drain(deadline: Deadline, allowedToStay: (connections: Connections) => number): Promise<void> {
    const results = await Promise.all(
      this.#all.map((server) => server.closeWhenIdle(deadline, allowedToStay)),
    );
    if (results.every(Boolean)) return;
    const counts = await Promise.all(this.#all.map((server) => server.countConnections()));
    const count = counts.reduce((sum, serverCount) => sum + serverCount, 0);
    if (count > 0) this.#failures.connectionsTimedOut(count, this.requests);
    for (const server of this.#all) server.destroyConnections();
    this.release();
  }
}
