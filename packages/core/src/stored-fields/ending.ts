/** The log field in which @cant/exit-handler says how its process ended. See docs/stored-fields.md. */
export const ENDING = 'cantEnding';

/** The value of the `cantEnding` field. A flag, count or list is absent when it would be false, zero or empty. */
export interface EndingField {
  /**
   * What started the shutdown. `exit` is a call to `process.exit`, `shutdown` is a call to the exit handler's
   * `shutdown` method, `natural` is an empty event loop, and `brokenPipe` is a closed stdout.
   */
  cause: 'signal' | 'crash' | 'exit' | 'shutdown' | 'natural' | 'brokenPipe';
  signal?: string;
  /** Absent if the process dies by a signal. */
  exitCode?: number;
  /** The time from the start of the shutdown to this record. */
  durationMs: number;
  /** Set when a second signal interrupted the shutdown. */
  secondSignal?: true;
  /** Set when the process crashed while it was ending for another cause. */
  crashed?: true;
  /** How many errors went uncaught after the first. Only the first has a `fatal` record. */
  moreCrashes?: number;
  /** Up to 20 requests that were closed unfinished, each as `METHOD /path`. */
  requestsCut?: string[];
  /** How many unfinished requests did not fit in `requestsCut`. */
  moreRequestsCut?: number;
  /** How many connections remained at the shutdown's timeout. */
  connectionsCut?: number;
  /** How many cluster workers remained at the timeout. */
  workersLeft?: number;
  /** The shutdown hooks that threw, each as `NAME at FILE line N`. */
  hooksFailed?: string[];
  /** The hooks that were still running at the timeout. */
  hooksHung?: string[];
  /** The hooks that were still running when something else, such as `process.exit`, ended the wait. */
  hooksSkipped?: string[];
  /** Descriptions of the sockets, servers and child processes that were open at the timeout. */
  stillOpen?: string[];
}
