import { atLocation, type Location } from './location.js';

/** The file that a program was reading, and the line that it had reached (Perl's `$.`). */
export interface InputPosition {
  name: string;
  line: number;
}

/** Returns the text of `die` and `warn`: `MESSAGE at FILE line N.`, or the message alone if it ends in a newline. */
export function dieText(message: string, location?: Location, input?: InputPosition): string {
  if (message.endsWith('\n')) return message;
  return `${message}${atLocation(location)}${input ? `, <${input.name}> line ${input.line}` : ''}.\n`;
}

/** Returns one line of a backtrace in the format of Perl's Carp. `callSite` is where the function `name` was called. */
export function calledAt(name: string | undefined, callSite: Location): string {
  return `\t${name ?? '__ANON__'}() called${atLocation(callSite)}\n`;
}
