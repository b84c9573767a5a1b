/** The field in which the exit handler says how its process ended. It is stored in logs: see docs/stored-fields.md. */
export const ENDING = 'cantEnding';

/** The value of the `cantEnding` field. An optional member is absent when it would be false, zero or empty. */
export interface EndingField {
  cause: 'signal' | 'crash' | 'exit' | 'shutdown' | 'natural' | 'brokenPipe';
  signal?: string;
  exitCode?: number;
  durationMs: number;
  secondSignal?: true;
  /** Set when the process crashed while it was ending for another cause. */
  crashed?: true;
  /** How many errors went uncaught after the first. Only the first has a `fatal` record. */
  moreCrashes?: number;
  requestsCut?: string[];
  moreRequestsCut?: number;
  connectionsCut?: number;
  workersLeft?: number;
  hooksFailed?: string[];
  hooksHung?: string[];
  hooksSkipped?: string[];
  stillOpen?: string[];
}
