import type { Server } from 'node:net';
import type { DrainableServer } from '../options.js';
import { now } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import type { EndingFailures } from '../report/ending-failures.js';
import type { Connections } from './connections.js';
import type { ServedRequest } from './requests.js';
import { WatchedServer } from './watched-server.js';

/** Every server that was passed to the handler. An ending drains them together. */
export class Servers {
  readonly #watched = new Map<Server, WatchedServer>();
  readonly #failures: EndingFailures;

  constructor(failures: EndingFailures) {
    this.#failures = failures;
  }

  get isEmpty(): boolean {
    return this.#watched.size === 0;
  }

  get listeningCount(): number {
    return [...this.#watched.keys()].filter((server) => server.listening).length;
  }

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
   * Stops accepting connections, and waits for the requests in flight. A cleanup hook, which runs later, may be what
   * closes a WebSocket or an event stream. So this does not wait for WebSockets, and gives event streams half the time.
   */
  finishRequests(deadline: Deadline): Promise<void> {
    const halfway = now() + deadline.remaining / 2;
    for (const server of this.#all) server.stopAccepting();
    return this.#drain(deadline, (open) => open.upgradedCount + (now() < halfway ? 0 : open.streamingCount));
  }

  /** Waits for the WebSockets and event streams that `finishRequests` has left open. */
  finishConnections(deadline: Deadline): Promise<void> {
    return this.#drain(deadline, () => 0);
  }

  get hasLongLivedConnections(): boolean {
    return this.#all.some(({ connections }) => connections.upgradedCount + connections.streamingCount > 0);
  }

  get #all(): WatchedServer[] {
    return [...this.#watched.values()];
  }

  /** Waits until each server has at most `allowedToStay` connections. At the deadline, destroys all connections. */
  async #drain(deadline: Deadline, allowedToStay: (connections: Connections) => number): Promise<void> {
    const results = await Promise.all(this.#all.map((server) => server.drain(deadline, allowedToStay)));
    if (results.every(Boolean)) return;
    const counts = await Promise.all(this.#all.map((server) => server.countConnections()));
    const count = counts.reduce((sum, one) => sum + one, 0);
    if (count > 0) this.#failures.connectionsTimedOut(count, this.requests);
    for (const server of this.#all) server.destroyConnections();
    this.release();
  }
}
