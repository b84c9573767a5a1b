/** A position in a source file. */
export interface Location {
  file: string;
  line: number;
  /** Set only for minified code. */
  column?: number;
}

/** Returns ` at FILE line N`, or an empty string for no location. */
export function atLocation(location: Location | undefined): string {
  return location ? ` at ${location.file} line ${location.line}` : '';
}
