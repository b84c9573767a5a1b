import { atLocation, type Location } from './location.js';

/** The file that a program was reading, and the line that it had reached (Perl's `$.`). */
export interface InputPosition {
  name: string;
  line: number;
}

/**
 * Returns the text that Perl's `die` and `warn` print: `MESSAGE at FILE line N.`, or the message alone if it ends in a
 * newline. `input` adds `, <NAME> line M` before the full stop.
 */
export function dieText(message: string, location?: Location, input?: InputPosition): string {
  if (message.endsWith('\n')) return message;
  return `${message}${atLocation(location)}${input ? `, <${input.name}> line ${input.line}` : ''}.\n`;
}

/** Returns one line of a backtrace in the format of Perl's Carp. `callSite` is where the function `name` was called. */
export function calledAt(name: string | undefined, callSite: Location): string {
  // `__ANON__` is Perl's name for an anonymous function.
  return `\t${name ?? '__ANON__'}() called${atLocation(callSite)}\n`;
}
