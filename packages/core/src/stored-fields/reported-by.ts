// The exit handler prints a crash on stderr, and also logs it. If our transport writes to the same place as stderr, the
// crash would show twice. So the handler marks the record with REPORTED_BY, and a transport in the same process does
// not print a marked record. It posts the text on a BroadcastChannel named `processIdentity()`, and the handler prints that
// text in place of its own. The handler always prints, so the crash shows once even if the transport is slow or dead.

/** The field that marks a record as the exit handler's. It is stored in logs: see docs/stored-fields.md. */
export const REPORTED_BY = 'cantReportedBy';

/** Returns an id for this process, the same in all its threads. In containers the pid alone is often 1. */
export function processIdentity(): string {
  return `${process.pid}@${performance.timeOrigin}`;
}
