import type { Server } from 'node:net';
import type { DrainableServer } from '../options.js';
import { now } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import type { EndingFailures } from '../report/ending-failures.js';
import type { Connections } from './connections.js';
import type { ServedRequest } from './requests.js';
import { WatchedServer } from './watched-server.js';

export class Servers {
  readonly #watched = new Map<Server, WatchedServer>();
  readonly #failures: EndingFailures;

  constructor(failures: EndingFailures) {
    this.#failures = failures;
  }

  get requests(): ServedRequest[] {
    return this.#all.flatMap(({ connections }) => connections.requests);
  }

  add(drainable: DrainableServer): void {
    const server = drainable as Server;
    if (!this.#watched.has(server)) this.#watched.set(server, new WatchedServer(server));
  }

  release(): void {
    for (const { connections } of this.#all) connections.release();
    this.#watched.clear();
  }

  /**
   * Stops accepting, and waits for the requests. It may be a cleanup hook that closes a WebSocket or an event stream,
   * so the first is not waited for, and the second only for half of the time.
   */
  finishRequests(deadline: Deadline): Promise<void> {
    const halfway = now() + deadline.remaining / 2;
    for (const server of this.#all) server.stopAccepting();
    return this.#drain(deadline, (open) => open.upgradedCount + (now() < halfway ? 0 : open.streamingCount));
  }

  /** Waits for what `finishRequests` has left open. */
  finishConnections(deadline: Deadline): Promise<void> {
    return this.#drain(deadline, () => 0);
  }

  get hasLongLivedConnections(): boolean {
    return this.#all.some(({ connections }) => connections.upgradedCount + connections.streamingCount > 0);
  }

  get #all(): WatchedServer[] {
    return [...this.#watched.values()];
  }

  /** At the deadline, it cuts all that is left. */
  async #drain(deadline: Deadline, mayStay: (connections: Connections) => number): Promise<void> {
    const results = await Promise.all(this.#all.map((server) => server.drain(deadline, mayStay)));
    if (results.every(Boolean)) return;
    const counts = await Promise.all(this.#all.map((server) => server.count()));
    const count = counts.reduce((sum, one) => sum + one, 0);
    if (count > 0) this.#failures.connectionsTimedOut(count, this.requests);
    for (const server of this.#all) server.cut();
    this.release();
  }
}
