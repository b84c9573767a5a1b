import type { Location } from '../rules/location.js';
import { locationOf, parseFrames, type StackFrame } from '../stack/frames.js';
import { checkedContext, type DiagnoseContext } from './context.js';
import { examine } from './examine.js';
import { gatherFacts } from './facts/facts.js';
import { stderrLines } from './facts/output-lines.js';
import type { Fact } from './facts/sheet.js';
import { type Outcome, outcomeOf } from './outcome.js';

/** What went wrong, as plain data. Nothing is cut or escaped, and only the facts are sure to be masked. */
export interface Diagnosis extends Outcome {
  /** What follows "Unable to". Absent where nothing names one, and nothing was thrown. */
  action?: string;
  /** The words of the log message and the wrappers that are in no other member. */
  note?: string;
  /** What the error says was tried, such as `open '/a'`, unless the action says that. */
  operation?: string;
  reason?: string;
  /** In the user's code, else in a library's. */
  location?: Location;
  /** The line of a failed child's stderr that says what is wrong. */
  stderr?: string;
  /** Whether this looks like a fault in the code, such as a TypeError with no system cause. */
  bug: boolean;
  /** The frames of the error, then those of each cause. */
  frames: Frame[];
  /** The lines of its messages that the sentence left out. */
  details: string[];
  /** What else it knows, the most searched for first. */
  facts: Fact[];
}

/** One call in a stack trace. */
export interface Frame extends Location, Pick<StackFrame, 'name' | 'origin'> {}

/** Explains any thrown value or serialized error. It never throws, and never changes its argument. */
export function diagnose(error: unknown, context?: DiagnoseContext): Diagnosis {
  const finding = examine(error, checkedContext(context));
  const { chain, links, place, details, bug } = finding;
  const { action, aside, clauses, reason } = finding.sentence;
  const words = clauses.filter(({ isOperation }) => !isOperation).map(({ text }) => text);
  const frames = links.flatMap(({ cause }) => parseFrames(cause.frames));
  return {
    action,
    note: [aside, ...words].filter(Boolean).join('; ') || undefined,
    operation: clauses.find(({ isOperation }) => isOperation)?.text,
    reason,
    ...outcomeOf(chain),
    location: place.location ?? locationOf(place.from),
    stderr: links.flatMap(({ reading }) => stderrLines(reading.stderr ?? ''))[0],
    bug,
    frames: frames.map(({ file, line, name, origin }) => ({ file, line, name, origin })),
    details,
    facts: gatherFacts(finding, links, { isThorough: true }).map(({ key, value }) => ({ key, value })),
  };
}
