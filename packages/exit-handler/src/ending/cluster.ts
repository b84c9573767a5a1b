import type { ChildProcess } from 'node:child_process';
import type { Cluster } from 'node:cluster';
import { builtin } from '../process/builtin.js';
import { withDeadline } from '../process/deadline.js';

/** Calls back when the process has cluster workers, without loading `cluster` in one that forks nothing. */
export function onClusterWorkers(listener: () => void): () => void {
  const look = (): void => {
    if (workers().length > 0) listener();
  };
  const onChild = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    // It is announced before it is started.
    void Promise.resolve().then(() => child.channel && look());
  };
  if (hasChildren()) look();
  const channel = builtin('diagnostics_channel').channel('child_process');
  channel.subscribe(onChild);
  return () => void channel.unsubscribe(onChild);
}

/**
 * Passes the signal on, or SIGTERM if the ending has none, and gives how many workers outlast `milliseconds`.
 * A worker exits at once when its primary has gone, even in mid-hook.
 */
export async function stopWorkers(signal: NodeJS.Signals | undefined, milliseconds: number): Promise<number> {
  const running = hasChildren() ? workers() : [];
  // There `kill` ends a process outright, so only a Ctrl-C, which the console has sent to all, stops a worker well.
  const isWindows = process.platform === 'win32';
  if (running.length === 0 || (isWindows && !signal)) return 0;
  let left = running.length;
  const exits = running.map((child) => new Promise((resolve) => child.once('exit', () => resolve(left--))));
  if (!isWindows) for (const child of running) child.kill(signal ?? 'SIGTERM');
  await withDeadline(milliseconds, (deadline) => deadline.race(Promise.all(exits)));
  return left;
}

/** Its primary will pass on a signal that it may have had already, as when systemd signals the whole group. */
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
  return builtin('cluster') as unknown as Cluster;
}
