import { atLocation, type Location } from './location.js';

/** Where in its input a program was, which Perl knows as `$.`. */
export interface InputPosition {
  name: string;
  line: number;
}

/** The text of `die` and `warn`. */
export function dieText(message: string, location?: Location, input?: InputPosition): string {
  if (message.endsWith('\n')) return message;
  return `${message}${atLocation(location)}${input ? `, <${input.name}> line ${input.line}` : ''}.\n`;
}

/** A line of Carp's backtrace. `from` is where the function was called, not where it is. */
export function calledAt(name: string | undefined, from: Location): string {
  return `\t${name ?? '__ANON__'}() called${atLocation(from)}\n`;
}
