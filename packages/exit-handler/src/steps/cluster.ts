import type { ChildProcess } from 'node:child_process';
import { builtin } from '../process/builtin.js';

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

/** A worker exits at once when its primary has gone, even in mid-hook. */
export function stopWorkers(signal: NodeJS.Signals): Promise<unknown> | undefined {
  const running = hasChildren() ? workers() : [];
  if (running.length === 0) return undefined;
  const exits = running.map((child) => new Promise((resolve) => child.once('exit', resolve)));
  // On Windows `kill` ends a process outright, and the console has already sent it the Ctrl-C.
  if (process.platform !== 'win32') for (const child of running) child.kill(signal);
  return Promise.all(exits);
}

function hasChildren(): boolean {
  return process.getActiveResourcesInfo().includes('ProcessWrap');
}

function workers(): ChildProcess[] {
  const cluster = builtin('cluster') as unknown as typeof import('node:cluster').default;
  return Object.values(cluster.workers ?? {}).flatMap((worker) =>
    worker && !worker.isDead() ? [worker.process] : [],
  );
}
