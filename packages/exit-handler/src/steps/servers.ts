import type { Server } from 'node:net';
import type { Deadline } from '../process/deadline.js';
import { WatchedServer } from './watched-server.js';

export class Servers {
  readonly #watched = new Map<Server, WatchedServer>();
  readonly #report: (why: string) => void;

  constructor(report: (why: string) => void) {
    this.#report = report;
  }

  add(server: Server): void {
    if (!this.#watched.has(server)) this.#watched.set(server, new WatchedServer(server));
  }

  release(): void {
    for (const watched of this.#watched.values()) watched.release();
    this.#watched.clear();
  }

  async drain(deadline: Deadline): Promise<void> {
    const counts = await Promise.all([...this.#watched.values()].map((watched) => watched.drain(deadline)));
    const cut = counts.reduce((sum, count) => sum + count, 0);
    if (cut > 0)
      this.#report(`${cut === 1 ? '1 connection was' : `${cut} connections were`} cut at the timeout`);
  }
}
