import { programName } from '../program.js';
import { strerror } from './errno.js';
import type { SystemState } from './exit-code.js';
import { atLocation, type Location } from './location.js';
import { describeStatus } from './wait-status.js';

/** What could not be done: `"open 'foo'"`, or parts to join. */
export type Action = string | readonly string[];

/** What `formatCant` says around the action. */
export interface CantContext extends SystemState {
  /** Defaults to the main script's base name. */
  program?: string;
  location?: Location;
}

/** The line of Perl's Cant module: `PROGRAM: Unable to PARTS[: REASON] at FILE line N\n`. */
export function formatCant(parts: Action, context: CantContext = {}): string {
  const reason = strerror(context.errno) || describeStatus(context.status);
  const text = unableTo(parts, reason && `: ${reason}`) + atLocation(context.location);
  return `${withProgram(context.program ?? programName(), text)}\n`;
}

/** Applies Cant's three newline signals. `aside` stays even where a last newline drops the reason. */
export function unableTo(action: Action, reason: string, aside: string = ''): string {
  const parts = [action].flat().map(String);
  const lead = parts[0]?.startsWith('\n') ? '\n' : '';
  const silenced = parts.at(-1)?.endsWith('\n');
  const text = parts.join('').slice(lead.length, silenced ? -1 : undefined);
  // A newline inside the first part draws the reason up to the end of that line.
  const lineBreak = parts[0]?.slice(lead.length).indexOf('\n') ?? -1;
  const end = lineBreak < 0 ? text.length : lineBreak;
  return `${lead}Unable to ${text.slice(0, end)}${aside}${silenced ? '' : reason}${text.slice(end)}`;
}

export function withProgram(program: string, text: string): string {
  return text.startsWith('\n') ? `\n${program}: ${text.slice(1)}` : `${program}: ${text}`;
}
