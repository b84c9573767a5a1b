import { workingDirectory } from '../host.js';
import { createSources, processStart, type Sources } from './sources.js';

/**
 * A function that takes a log record's pid and time, and returns access to the source files for that record's stack.
 * Files that have changed since the code ran are refused. Returns undefined if it is unknown when the code ran.
 */
export type SourcesForRecord = (pid: unknown, time: number | undefined) => Sources | undefined;

/** Returns a `SourcesForRecord` that reads only files under the working directory. */
export function createSourcesForRecord(): SourcesForRecord {
  const root = workingDirectory();
  if (root === undefined) return () => undefined;
  const sourcesAt = createSources(root);
  const started = processStart();
  const ownPid = process.pid;
  return (pid, time) => {
    // This process runs the code that it loaded at startup, so for its own records any file changed since is refused.
    const ranAt = pid === ownPid ? Math.min(started, time ?? started) : time;
    return ranAt === undefined ? undefined : sourcesAt(ranAt);
  };
}
