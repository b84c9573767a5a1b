import { nextTurn, now, setTimeout } from '../process/clock.js';

// What Sentry allows itself for sending a crash.
const AT_LEAST_MS = 2000;
const LOOK_EVERY_MS = 50;

type Counts = Map<string, number>;

/**
 * The time that a crash's other listeners get. None of them says when it has finished, so this goes by what
 * keeps the event loop alive. Make it before they are called.
 */
export class OtherListeners {
  readonly #crashedAt = now();
  readonly #before: Counts = activeResources();
  #isDrainingServer = false;

  /** Call it before any server is closed by us or by a hook. A closed one is listed for one more turn. */
  async noticeClosedServers(): Promise<void> {
    await nextTurn();
    await nextTurn();
    const servers = (counts: Counts): number => counts.get('TCPServerWrap') ?? 0;
    this.#isDrainingServer = servers(activeResources()) < servers(this.#before);
  }

  /** Nothing of ours may keep the loop alive meanwhile, since its running dry is the surest sign. */
  async finished(milliseconds: number): Promise<void> {
    const end = now() + milliseconds;
    await new Promise<void>((resolve) => {
      const look = (): void => {
        if (now() < end && this.#mayBeWorking()) setTimeout(look, LOOK_EVERY_MS).unref();
        else resolve();
      };
      process.once('beforeExit', () => resolve());
      look();
    });
  }

  #mayBeWorking(): boolean {
    if (this.#isDrainingServer || now() < this.#crashedAt + AT_LEAST_MS) return true;
    return [...activeResources()].some(([kind, count]) => count > (this.#before.get(kind) ?? 0));
  }
}

function activeResources(): Counts {
  // These two are listed from their first use on, which may be the crash's own line.
  void [process.stdout, process.stderr];
  const counts: Counts = new Map();
  for (const kind of process.getActiveResourcesInfo()) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return counts;
}
