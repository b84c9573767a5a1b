/** A place in the source. */
export interface Location {
  file: string;
  line: number;
  /** Only in minified code. */
  column?: number;
}

export function atLocation(location: Location | undefined): string {
  return location ? ` at ${location.file} line ${location.line}` : '';
}
