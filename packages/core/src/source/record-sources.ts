import { workingDirectory } from '../host.js';
import { createSources, processStart, type Sources } from './sources.js';

/** Gives the files behind a record's stack as they were when it was logged, from its `pid` and its time. */
export type RecordSources = (pid: unknown, time: number | undefined) => Sources | undefined;

export function createRecordSources(): RecordSources {
  const root = workingDirectory();
  if (root === undefined) return () => undefined;
  const sourcesAt = createSources(root);
  const started = processStart();
  const ownPid = process.pid;
  return (pid, time) => {
    // This process goes on running the code that it loaded, whatever has been built since.
    const asOf = pid === ownPid ? Math.min(started, time ?? started) : time;
    return asOf === undefined ? undefined : sourcesAt(asOf);
  };
}
