// @cant/exit-handler prints a crash on stderr, and also logs it. If @cant/pino-transport writes to the same place as
// stderr, the crash would show twice. So the exit handler marks the record with REPORTED_BY. A transport in the same
// process formats a marked record but does not print it. The transport posts the formatted text on a BroadcastChannel
// whose name is the field's value, and the exit handler prints that text in place of its own. Because the exit handler
// always does the printing, the crash shows once even if the transport is slow or dead.

/** The field that marks a record as the exit handler's, and holds `processIdentity()`. See docs/stored-fields.md. */
export const REPORTED_BY = 'cantReportedBy';

/** Returns an id for this process, the same in all its threads. In containers the pid alone is often 1. */
export function processIdentity(): string {
  return `${process.pid}@${performance.timeOrigin}`;
}
