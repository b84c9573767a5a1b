import type { Location } from '../rules/location.js';
import { locationOf, parseFrames, type StackFrame } from '../stack/frames.js';
import { analyze } from './analyze.js';
import { checkedContext, type DiagnoseContext } from './context.js';
import { type ExitInfo, exitInfoOfChain } from './exit-info.js';
import type { Fact } from './facts/collector.js';
import { gatherFacts } from './facts/facts.js';
import { errorLinesOfStderr } from './facts/output-lines.js';

/**
 * What went wrong, as plain data: the parts of the sentence `Unable to ACTION: NOTE: OPERATION: REASON`, and more. No
 * text is shortened or escaped, and secrets are guaranteed to be replaced by `***` only in `facts`.
 */
export interface Diagnosis extends ExitInfo {
  /** What could not be done, such as `load the config`. May be undefined only if just a log message was given. */
  action?: string;
  /** What else the log message and the errors' messages say, joined by semicolons: `will retry; Bad settings`. */
  note?: string;
  /**
   * The low-level call that failed, such as `open '/a'` during the action `load the config`. Undefined if `action` or
   * `note` already names the call's file, address or command. With no other action, the call itself becomes `action`.
   */
  operation?: string;
  /** Why it failed, such as `No such file or directory`. */
  reason?: string;
  /** The first location in the application's code, or else in a library's. */
  location?: Location;
  /** One line of a failed child process's stderr: one that looks like an error message, or else the last. */
  stderr?: string;
  /** Whether this looks like a fault in the code, such as a TypeError that has no errno behind it. */
  bug: boolean;
  /** The frames of the error, then those of each cause. */
  frames: Frame[];
  /** The lines of the errors' messages that are not part of the sentence. */
  details: string[];
  /** The errors' properties that the sentence does not show. Codes, HTTP statuses and request ids come first. */
  facts: Fact[];
}

/** One call in a stack trace. */
export interface Frame extends Location, Pick<StackFrame, 'name' | 'origin'> {}

/**
 * Returns the parts of an error's sentence, its exit code and its facts as plain data, for your own formatting. Accepts
 * any thrown value or serialized error, and a `context` such as its log message. Never throws or changes its arguments.
 *
 * @example
 * const error = await readFile('/etc/app.json').catch((thrown) => thrown);
 * const { action, reason, exitCode } = diagnose(error);
 * // "open '/etc/app.json'", 'No such file or directory', 2
 */
export function diagnose(error: unknown, context?: DiagnoseContext): Diagnosis {
  const analysis = analyze(error, checkedContext(context));
  const { chain, links, site, details, isBug } = analysis;
  const { action, aside, clauses, reason } = analysis.sentence;
  const messageTexts = clauses.filter(({ isOperation }) => !isOperation).map(({ text }) => text);
  const frames = links.flatMap(({ error }) => parseFrames(error.frames));
  return {
    action,
    note: [aside, ...messageTexts].filter(Boolean).join('; ') || undefined,
    operation: clauses.find(({ isOperation }) => isOperation)?.text,
    reason,
    ...exitInfoOfChain(chain),
    location: site.location ?? locationOf(site.libraryFrame),
    // The outermost error that has any stderr supplies the line.
    stderr: links.flatMap(({ parsed }) => errorLinesOfStderr(parsed.stderr ?? ''))[0],
    bug: isBug,
    frames: frames.map(({ file, line, name, origin }) => ({ file, line, name, origin })),
    details,
    facts: gatherFacts(analysis, links, { isThorough: true }).map(({ key, value }) => ({ key, value })),
  };
}
