import { programName } from '../program.js';
import { strerror } from './errno.js';
import type { SystemState } from './exit-code.js';
import { atLocation, type Location } from './location.js';
import { describeStatus } from './wait-status.js';

/** What could not be done, worded to follow "Unable to", such as `"open 'foo'"`. An array's items are concatenated. */
export type Action = string | readonly string[];

/** The values for `formatCant`. The reason in its line is the description of `errno`, or else of `status`. */
export interface CantContext extends SystemState {
  /** Defaults to the main script's base name. */
  program?: string;
  location?: Location;
}

/**
 * Returns `PROGRAM: Unable to ACTION: REASON at FILE line N\n` for plain values, without creating an error.
 *
 * @example
 * formatCant("open 'foo'", { program: 'app', errno: 'ENOENT', location: { file: 'app.js', line: 3 } });
 * // "app: Unable to open 'foo': No such file or directory at app.js line 3\n"
 */
export function formatCant(action: Action, context: CantContext = {}): string {
  const reason = strerror(context.errno) || describeStatus(context.status);
  const text = unableTo(action, reason && `: ${reason}`) + atLocation(context.location);
  return `${withProgram(context.program ?? programName(), text)}\n`;
}

/**
 * Returns a text such as `Unable to save (attempt 2): Permission denied`. `reason` must include its colon, and `aside`
 * its space and parentheses. As in Perl's Cant module, newlines in the action change the layout:
 * - A newline at the start of the action moves in front of `Unable to`.
 * - A newline at the end of the action drops the reason, but not the aside.
 * - A newline inside the action (in an array, inside its first item) puts the aside and the reason before that newline.
 */
export function unableTo(action: Action, reason: string, aside: string = ''): string {
  const parts = [action].flat().map(String);
  const leadingNewline = parts[0]?.startsWith('\n') ? '\n' : '';
  const dropsReason = parts.at(-1)?.endsWith('\n');
  const text = parts.join('').slice(leadingNewline.length, dropsReason ? -1 : undefined);
  const lineBreak = parts[0]?.slice(leadingNewline.length).indexOf('\n') ?? -1;
  const end = lineBreak < 0 ? text.length : lineBreak;
  return `${leadingNewline}Unable to ${text.slice(0, end)}${aside}${dropsReason ? '' : reason}${text.slice(end)}`;
}

/** Returns `PROGRAM: TEXT`. A newline at the start of the text moves in front of the program's name. */
export function withProgram(program: string, text: string): string {
  return text.startsWith('\n') ? `\n${program}: ${text.slice(1)}` : `${program}: ${text}`;
}
