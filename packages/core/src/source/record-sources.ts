import { workingDirectory } from '../host.js';
import { createSources, processStart, type Sources } from './sources.js';

/** Returns the source files as they were when a record was logged, or undefined if that time is unknown. */
export type RecordSources = (pid: unknown, time: number | undefined) => Sources | undefined;

/** Returns a `RecordSources` that reads only files under the working directory. */
export function createRecordSources(): RecordSources {
  const root = workingDirectory();
  if (root === undefined) return () => undefined;
  const sourcesAt = createSources(root);
  const started = processStart();
  const ownPid = process.pid;
  return (pid, time) => {
    // A record from this process refers to the code loaded at startup, even if the files have been rebuilt since.
    const asOf = pid === ownPid ? Math.min(started, time ?? started) : time;
    return asOf === undefined ? undefined : sourcesAt(asOf);
  };
}
