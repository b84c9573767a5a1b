import { workingDirectory } from '../host.js';
import { createSources, processStart, type Sources } from './sources.js';

/**
 * Takes a log record's pid and time, and returns an object that applies source maps to stack frames and reads their
 * lines of source. The object treats a file that has changed since the record's code ran as missing. Returns undefined
 * for another process's record that has no time.
 */
export type SourcesForRecord = (pid: unknown, time: number | undefined) => Sources | undefined;

/** Returns a `SourcesForRecord` that reads only files under the working directory, or none if that is unknown. */
export function createSourcesForRecord(): SourcesForRecord {
  const root = workingDirectory();
  if (root === undefined) return () => undefined;
  const sourcesAt = createSources(root);
  const started = processStart();
  const ownPid = process.pid;
  return (pid, time) => {
    // This process runs the code that it loaded at startup, so its own records count as no later than that.
    const ranAt = pid === ownPid ? Math.min(started, time ?? started) : time;
    return ranAt === undefined ? undefined : sourcesAt(ranAt);
  };
}
