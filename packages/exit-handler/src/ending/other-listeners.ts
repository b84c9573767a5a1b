import { nextTurn, now, setTimeout } from '../process/clock.js';

// For this long, the listeners count as busy even with no sign of work. It is Sentry's default `shutdownTimeout`.
const MIN_WAIT_MS = 2000;
const POLL_MS = 50;

/** How many active resources there are of each kind, such as `TCPServerWrap` or `Timeout`. */
type ResourceCounts = Map<string, number>;

/**
 * Delays the exit while other code, such as Sentry, handles the same crash or signal as the exit handler. A listener
 * does not say when it has finished, so it counts as busy for MIN_WAIT_MS. After that it counts as busy if it has
 * closed a server, or while more resources of some kind are active than before it ran.
 */
export class OtherListeners {
  readonly #seenEvents = new Set<'crash' | 'signal'>();
  #waitAtLeastUntil = 0;
  #resourcesBefore: ResourceCounts | undefined;
  #haveClosedServer = false;

  /** Whether other code was listening when a crash or a signal came. */
  get wereCalled(): boolean {
    return this.#seenEvents.size > 0;
  }

  /** Call this just before the other listeners run. It counts the active resources, to tell later which are new. */
  startTracking(event: 'crash' | 'signal'): void {
    // Only the first crash and the first signal start a wait, so that repeats cannot prolong it.
    if (this.#seenEvents.has(event)) return;
    this.#seenEvents.add(event);
    this.#waitAtLeastUntil = now() + MIN_WAIT_MS;
    this.#resourcesBefore ??= activeResources();
  }

  /** Notes whether a listener has closed a server. Call this before the shutdown itself closes any servers. */
  async checkForClosedServers(): Promise<void> {
    // Wait, because `process.getActiveResourcesInfo` lists a closed server for one more turn of the event loop.
    await nextTurn();
    await nextTurn();
    const countServers = (counts?: ResourceCounts): number => counts?.get('TCPServerWrap') ?? 0;
    this.#haveClosedServer = countServers(activeResources()) < countServers(this.#resourcesBefore);
  }

  /** Resolves when the event loop is empty, when the listeners no longer count as busy, or after `milliseconds`. */
  async waitUntilFinished(milliseconds: number): Promise<void> {
    const end = now() + milliseconds;
    await new Promise<void>((resolve) => {
      const poll = (): void => {
        // The timer is unreferenced so that `beforeExit` can still fire, which proves that the listeners are done.
        if (now() < end && this.#mayBeWorking()) setTimeout(poll, POLL_MS).unref();
        else resolve();
      };
      process.once('beforeExit', () => resolve());
      poll();
    });
  }

  #mayBeWorking(): boolean {
    // A listener that has closed a server is probably waiting for its requests, which adds no new resource.
    if (this.#haveClosedServer || now() < this.#waitAtLeastUntil) return true;
    return [...activeResources()].some(([kind, count]) => count > (this.#resourcesBefore?.get(kind) ?? 0));
  }
}

function activeResources(): ResourceCounts {
  // Node creates these streams on first use. Do that before counting, or printing the crash would later add resources
  // that look like a listener's work.
  void [process.stdout, process.stderr];
  const counts: ResourceCounts = new Map();
  for (const kind of process.getActiveResourcesInfo()) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return counts;
}
