/** The field in which the exit handler says how its process ended. It is stored in logs: see docs/stored-fields.md. */
export const ENDING = 'cantEnding';

/** That field's value. A member that has nothing to say is absent. */
export interface EndingField {
  cause: 'signal' | 'crash' | 'exit' | 'shutdown' | 'natural' | 'brokenPipe';
  signal?: string;
  exitCode?: number;
  durationMs: number;
  secondSignal?: true;
  /** Set when it crashed while it was ending for another cause. */
  crashed?: true;
  requestsCut?: string[];
  moreRequestsCut?: number;
  connectionsCut?: number;
  workersLeft?: number;
  hooksFailed?: string[];
  hooksHung?: string[];
  hooksSkipped?: string[];
  stillOpen?: string[];
}
