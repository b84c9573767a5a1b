import { createSources, processStart, type Sources, workingDirectory } from '@cant/core/internal';
import type { LogRecord } from './record.js';

/** Makes a function that gives the files behind a record's stack, as they were when it was logged. */
export function createRecordSources(): (record: LogRecord, time: number | undefined) => Sources | undefined {
  const root = workingDirectory();
  if (root === undefined) return () => undefined;
  const sourcesAt = createSources(root);
  const started = processStart();
  return (record, time) => {
    // This process goes on running the code that it loaded, whatever has been built since.
    const asOf = record.pid === process.pid ? Math.min(started, time ?? started) : time;
    return asOf === undefined ? undefined : sourcesAt(asOf);
  };
}
