import type { ChildProcess } from 'node:child_process';
import type { Cluster } from 'node:cluster';
import { withDeadline } from '../process/deadline.js';

/**
 * Calls `listener` if the process has cluster workers, and again when it forks one. A process that forks nothing never
 * loads `node:cluster`. Returns a function that stops watching.
 */
export function onClusterWorkers(listener: () => void): () => void {
  const notifyIfWorkers = (): void => {
    if (workers().length > 0) listener();
  };
  const onChild = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    // A cluster worker has an IPC channel. The check is deferred, since Node publishes a child before spawning it.
    void Promise.resolve().then(() => child.channel && notifyIfWorkers());
  };
  if (hasChildren()) notifyIfWorkers();
  const channel = process.getBuiltinModule('diagnostics_channel').channel('child_process');
  channel.subscribe(onChild);
  return () => void channel.unsubscribe(onChild);
}

/**
 * Sends `signal`, or else SIGTERM, to a cluster's workers, and returns how many still run after `milliseconds`.
 * The primary has to wait, because a worker exits as soon as its primary does, even in the middle of a hook.
 */
export async function stopWorkers(signal: NodeJS.Signals | undefined, milliseconds: number): Promise<number> {
  const running = hasChildren() ? workers() : [];
  // On Windows `kill` allows no cleanup, so no signal is sent. We wait only after a signal such as Ctrl-C, which the
  // console sends to the workers too.
  const isWindows = process.platform === 'win32';
  if (running.length === 0 || (isWindows && !signal)) return 0;
  let stillRunning = running.length;
  const exits = running.map(
    (child) => new Promise((resolve) => child.once('exit', () => resolve(stillRunning--))),
  );
  if (!isWindows) for (const child of running) child.kill(signal ?? 'SIGTERM');
  await withDeadline(milliseconds, (deadline) => deadline.race(Promise.all(exits)));
  return stillRunning;
}

/** Whether this is a cluster's worker. The IPC check comes first so that other processes never load `node:cluster`. */
export function isClusterWorker(): boolean {
  return process.connected === true && cluster().isWorker;
}

function hasChildren(): boolean {
  return process.getActiveResourcesInfo().includes('ProcessWrap');
}

function workers(): ChildProcess[] {
  return Object.values(cluster().workers ?? {}).flatMap((worker) =>
    worker && !worker.isDead() ? [worker.process] : [],
  );
}

function cluster(): Cluster {
  return process.getBuiltinModule('cluster') as unknown as Cluster;
}
