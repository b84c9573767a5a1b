/** When a backtrace is shown. `bugs` means for a TypeError or the like, unless its cause is a system error. */
export type BacktraceMode = 'bugs' | 'always' | 'never';

/** How an error's text is laid out. */
export interface RenderStyle {
  /** The name at the start of the line, or an empty string for none. */
  program: string;
  colorize?: boolean;
  /** Cuts nothing, and shows every frame. */
  verbose?: boolean;
  backtrace?: BacktraceMode;
  /** Puts the rest of the message and the `key=value` pairs on the error's first line. */
  singleLine?: boolean;
  /** True for a log record. Its later lines are indented, and properties that are `false` or binary are left out. */
  isLog?: boolean;
  /** True when a time and level precede the line. People search such output, so it gets pairs like `code=ENOENT`. */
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
