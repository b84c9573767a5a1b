import type { ChildProcess } from 'node:child_process';
import type { Cluster } from 'node:cluster';
import { withDeadline } from '../process/deadline.js';

/**
 * Calls `listener` now if this process has cluster workers, and again each time it forks a worker. Returns a function
 * that stops watching.
 */
export function onClusterWorkers(listener: () => void): () => void {
  const notifyIfWorkers = (): void => {
    if (liveWorkers().length > 0) listener();
  };
  const onChild = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    // Only a child with an IPC channel can be a worker. Check later, because Node announces a child before spawning it.
    void Promise.resolve().then(() => child.channel && notifyIfWorkers());
  };
  // Check for children first, to avoid loading `node:cluster` in a process that has none.
  if (hasChildren()) notifyIfWorkers();
  const newChildren = process.getBuiltinModule('diagnostics_channel').channel('child_process');
  newChildren.subscribe(onChild);
  return () => void newChildren.unsubscribe(onChild);
}

/**
 * Sends a cluster's workers `receivedSignal`, or else SIGTERM, and waits for them to exit. On Windows it sends nothing.
 * Resolves to the number that are late, still running after `milliseconds`. The primary has to wait, because Node ends
 * a worker as soon as its primary exits, even if the worker is still cleaning up.
 */
export async function stopWorkers(
  receivedSignal: NodeJS.Signals | undefined,
  milliseconds: number,
): Promise<number> {
  const running = hasChildren() ? liveWorkers() : [];
  // On Windows `child.kill` allows no cleanup, but the console sends a signal such as Ctrl-C to the workers too.
  // Without such a signal, nothing has asked them to stop, so we do not wait and none counts as late.
  const isWindows = process.platform === 'win32';
  if (running.length === 0 || (isWindows && !receivedSignal)) return 0;
  let stillRunning = running.length;
  const exits = running.map(
    (child) => new Promise((resolve) => child.once('exit', () => resolve(stillRunning--))),
  );
  if (!isWindows) for (const child of running) child.kill(receivedSignal ?? 'SIGTERM');
  await withDeadline(milliseconds, (deadline) => deadline.race(Promise.all(exits)));
  return stillRunning;
}

/** Whether this is a cluster's worker. Avoids loading `node:cluster` in a process with no IPC channel. */
export function isClusterWorker(): boolean {
  return process.connected === true && cluster().isWorker;
}

function hasChildren(): boolean {
  return process.getActiveResourcesInfo().includes('ProcessWrap');
}

function liveWorkers(): ChildProcess[] {
  return Object.values(cluster().workers ?? {}).flatMap((worker) =>
    worker && !worker.isDead() ? [worker.process] : [],
  );
}

function cluster(): Cluster {
  return process.getBuiltinModule('cluster') as unknown as Cluster;
}
