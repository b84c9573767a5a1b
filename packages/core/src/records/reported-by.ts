/** The field in which the exit handler signs its `fatal` record. It is stored in logs: see docs/stored-fields.md. */
export const REPORTED_BY = 'cantReportedBy';

/** The same in every thread of a process. The pid alone would not do: in containers it is always 1. */
export function processMark(): string {
  return `${process.pid}@${performance.timeOrigin}`;
}
