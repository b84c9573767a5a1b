/** When a backtrace is shown. `bugs` means when the root cause is a programming error, such as a TypeError. */
export type BacktraceMode = 'bugs' | 'always' | 'never';

/** The layout of an error's text: a first line, the message's other lines, properties as `key=value`, a backtrace. */
export interface RenderStyle {
  /** The name at the start of the first line, or an empty string for none. */
  program: string;
  colorize?: boolean;
  /** Prints long messages and properties in full, and a backtrace that includes the frames of libraries and Node. */
  verbose?: boolean;
  backtrace?: BacktraceMode;
  /** Puts the message's other lines and the properties on the first line. */
  singleLine?: boolean;
  /** True for a log record. Lines after the first are indented, and `false` or binary properties need `verbose`. */
  isLog?: boolean;
  /** True when a time and level precede the first line. Adds a system error's name, as `code=ENOENT`, for searching. */
  hasHeader?: boolean;
}

/** Colours for the parts of a text. */
export type Palette = Record<'bold' | 'red' | 'dim', (text: string) => string>;

const PLAIN: Palette = { bold: (text) => text, red: (text) => text, dim: (text) => text };
const COLORS: Palette = {
  bold: (text) => `\x1b[1m${text}\x1b[22m`,
  red: (text) => `\x1b[31m${text}\x1b[39m`,
  dim: (text) => `\x1b[2m${text}\x1b[22m`,
};

/** Returns functions that add ANSI colours, or that return their text unchanged if `colorize` is off. */
export function paletteOf({ colorize }: RenderStyle): Palette {
  return colorize ? COLORS : PLAIN;
}
